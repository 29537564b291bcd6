#pragma once

#include <unordered_map>

#include "core/kernel/digest.h"
#include "core/kernel/gate.h"
#include "core/support/random.h"

namespace bentscope {

/// A tree in a `Forest`. The terminals are the first ones, in their order.
enum class TreeId : std::uint32_t {};

/// Past an operator's arity, each repeats the one before it. That spares branches on the arity,
/// which cannot be predicted.
using Children = std::array<TreeId, 3>;

/// The root of a tree in a `Forest`, in one cache line.
struct alignas(64) Root {
    /// Stands for the tree, symbol by symbol.
    Digest digest = 0;
    /// The `sizeBit` of each subtree.
    std::uint64_t sizes = 0;
    Children children{};
    std::uint32_t size = 1;
    /// Where each child starts in prefix order; `size` if there is none.
    std::array<std::uint32_t, 3> starts{1, 1, 1};
    Op op = Op::Terminal;
    std::uint8_t height = 0;
    /// These two are the evaluator's: the work that has gone into the tree's table since it was
    /// last kept, and where it is kept now.
    mutable std::uint32_t spent = 0;
    mutable Operand table{};
};

constexpr std::uint64_t sizeBit(std::uint32_t size) {
    return std::uint64_t{1} << (size % 64);
}

/// Trees that never change and share their subtrees, so a child costs only the nodes in which it
/// differs from its parents. A node always comes after its children.
class Forest {
public:
    /// `room` is the number of nodes to reserve.
    explicit Forest(int terminals, std::size_t room = 0);

    /// Valid until the forest next changes.
    const Root& operator[](TreeId tree) const { return roots_[static_cast<std::size_t>(tree)]; }
    std::span<const Root> nodes() const { return roots_; }
    std::span<const Root> terminals() const { return nodes().first(terminals_); }

    TreeId join(Op op, TreeId a, TreeId b, TreeId c) {
        const auto tree = static_cast<TreeId>(roots_.size());
        Root& root = roots_.emplace_back();
        const Root& first = (*this)[a];
        const Root& second = (*this)[b];
        const Root& third = (*this)[c];
        const auto arity = static_cast<std::uint32_t>(arityOf(op));
        const std::uint32_t secondStart = 1 + first.size;
        const std::uint32_t thirdStart = secondStart + second.size * (arity / 2);
        root.size = thirdStart + third.size * ((arity - 1) / 2);
        root.starts = {1, secondStart, thirdStart};
        root.sizes = first.sizes | second.sizes | third.sizes | sizeBit(root.size);
        root.digest = scramble((first.digest + static_cast<Digest>(op)) * 0xd1342543de82ef95 +
                               second.digest * 0xaf251af3b0f025b5 + std::rotl(third.digest, 29));
        root.children = {a, b, c};
        root.op = op;
        root.height =
            static_cast<std::uint8_t>(1 + std::max({first.height, second.height, third.height}));
        return tree;
    }

    /// As `join`, for an operator of one or two terminals. Half of the operators of a random
    /// tree are such, and there are few different ones, so each is made only once.
    TreeId joinTerminals(Op op, TreeId a, TreeId b) {
        const std::size_t pair =
            static_cast<std::size_t>(a) * terminals_ + static_cast<std::size_t>(b);
        // A forest holds one set of operators, so their remainders differ.
        TreeId& known =
            twigs_[pair * kOperatorCount + static_cast<std::size_t>(op) % kOperatorCount];
        if (known == TreeId{}) known = join(op, a, b, b);
        return known;
    }

    /// Equal subtrees of the trees added share their nodes. Throws for a tree with a constant.
    TreeId add(TreeView tree);
    Tree flatten(TreeId tree) const;

    /// Whether enough nodes have been added for `keepOnly` to pay.
    bool isCrowded() const { return roots_.size() >= crowdedAt_; }
    /// Drops the nodes that none of these trees has, and renumbers them.
    void keepOnly(std::span<TreeId> trees);

private:
    void appendTo(Tree& flat, TreeId tree) const;

    std::size_t terminals_;
    std::vector<Root> roots_;
    /// What `joinTerminals` and `add` have made since the last renumbering.
    std::vector<TreeId> twigs_;
    std::unordered_map<Digest, TreeId> added_;
    /// For `keepOnly`: the new number of each node, and the old number of each that stays.
    std::vector<TreeId> places_;
    std::vector<std::uint32_t> staying_;
    std::size_t crowdedAt_ = 0;
};

}  // namespace bentscope
