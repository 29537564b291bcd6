#pragma once

#include "core/kernel/forest.h"
#include "core/methods/evolution/breeding.h"

namespace bentscope {

/// What random trees are made of, and how large they may get.
struct TreeRules {
    int terminals = 0;
    int maxDepth = 0;
    int initialDepth = 0;
    /// The depth of a subtree that mutation builds, where the tree has that much room.
    int mutationDepth = 0;
    std::uint32_t maxNodes = ~std::uint32_t{0};
    /// The chance that an operator is the sum outright, before the even draw among all seven.
    double xorBias = 0;
    OperatorSet operators = kBooleanOperators;
};

/// A member of the first population: full or grown, 50/50, with an operator at the root.
TreeId growTree(Forest& forest, const TreeRules& rules, Random& random);

/// The same, as a tree of its own.
Tree randomTree(const TreeRules& rules, Random& random);

/// The first values of `Variation`.
inline constexpr int kTreeCrossoverCount = 5;

/// The paper's operators on the trees of a forest. One whose result would break the rules tries
/// five times, then gives the first parent. Nodes are drawn by their number in prefix order.
class TreeVariation {
public:
    TreeVariation(Forest& forest, const TreeRules& rules)
        : forest_(forest), rules_(rules), path_(rules.maxDepth + 1) {}

    TreeId cross(Variation kind, TreeId first, TreeId second, Random& random);
    TreeId mutate(TreeId tree, Random& random);

    /// These call the two above, and then tell what they did.
    TreeId cross(Variation kind, TreeId first, TreeId second, Random& random, Change& change);
    TreeId mutate(TreeId tree, Random& random, Change& change);

private:
    /// A node on the way down from the root, and which of its children comes next.
    struct Turn {
        TreeId node;
        std::uint32_t child;
    };

    /// A position that two trees share: its number in the first, and the subtree of each.
    struct Position {
        std::uint32_t index;
        TreeId own;
        TreeId other;
    };

    /// A subtree by its number in prefix order, among those of one size, or among all for 0.
    struct Pick {
        std::uint32_t number = 0;
        std::uint32_t size = 0;
    };

    TreeId mixUniformly(TreeId first, TreeId second, Random& random);
    TreeId mixChildren(Op op, TreeId first, TreeId second, Random& random);

    /// Each of these moves the cut in the first parent, and gives what is to go there.
    std::optional<TreeId> chooseDonor(Variation kind, TreeId first, TreeId second, Random& random);
    TreeId sharedPoint(TreeId first, TreeId second, bool sameArity, Random& random);

    TreeId anyDonor(TreeId tree, Random& random);
    std::optional<TreeId> donorOfSize(TreeId tree, std::uint32_t size, Random& random);
    std::optional<TreeId> counterpartOfCut(TreeId second, bool sameArity) const;

    void cutAt(TreeId tree, std::uint32_t index);
    TreeId cut() const { return path_[depth_].node; }
    bool fits(TreeId donor) const;
    TreeId graft(TreeId donor);

    void flagGraft(TreeView before, Change& change) const;
    /// The node of this tree at the end of the path to the cut.
    std::size_t placeOfCut(TreeView tree) const;
    std::size_t placeOfDonor(TreeView tree) const;

    Forest& forest_;
    TreeRules rules_;
    /// From the root to the cut, which is at `depth_`.
    std::vector<Turn> path_;
    int depth_ = 0;
    std::vector<Position> shared_;
    std::vector<TreeId> candidates_;
    /// These two are only for telling what was done.
    Pick donor_;
    bool grafted_ = false;
};

}  // namespace bentscope
