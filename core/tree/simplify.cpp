#include "core/tree/simplify.h"

#include "core/support/lists.h"

namespace bentscope {
namespace {

Tree negated(const Tree& tree) {
    switch (tree.front().op) {
        case Op::Not: return {tree.begin() + 1, tree.end()};
        case Op::Zero: return {leaf(Op::One)};
        case Op::One: return {leaf(Op::Zero)};
        default: return joined({Op::Not}, {&tree, 1});
    }
}

bool isZero(const TruthTable& f) {
    return std::ranges::all_of(f.words(), [](Word word) { return word == 0; });
}

class Pruner {
public:
    Pruner(TreeView tree, std::span<const TruthTable> terminals, const Control& control)
        : dead(tree.size()), tree_(tree), terminals_(terminals), control_(control) {}

    /// A tree that agrees with the subtree at `index`, whose table is `value`, on the rows in
    /// `care`. `value` becomes the table of the result.
    Tree prune(std::size_t index, const TruthTable& care, TruthTable& value) {
        if (control_.isOver()) return {leaf(Op::Zero)};
        for (const Op constant : {Op::Zero, Op::One}) {
            if (!isZero((constant == Op::One ? ~value : value) & care)) continue;
            bury(index);
            value = constant == Op::One ? ~TruthTable(value.variables())
                                        : TruthTable(value.variables());
            return {leaf(constant)};
        }
        if (tree_[index].size == 1) return {tree_[index]};

        const std::vector<std::size_t> children = childrenOf(tree_, index);
        std::vector<TruthTable> values = mapped(children, [&](std::size_t child) {
            return evaluate(subtreeAt(tree_, child), terminals_);
        });
        for (std::size_t i = 0; i < children.size(); ++i) {
            const bool opposite = isZero((~values[i] ^ value) & care);
            if (!opposite && !isZero((values[i] ^ value) & care)) continue;
            for (const std::size_t other : children)
                if (other != children[i]) bury(other);
            const Tree kept = prune(children[i], care, values[i]);
            value = opposite ? ~values[i] : values[i];
            return opposite ? negated(kept) : kept;
        }

        // One argument at a time: each may change on rows where, as the others now stand, it is not
        // heard.
        const Op op = tree_[index].op;
        std::vector<Tree> arguments;
        for (std::size_t i = 0; i < children.size(); ++i) {
            values[i] = ~values[i];
            const TruthTable heard = care & (applyOp(op, values) ^ value);
            values[i] = ~values[i];
            arguments.push_back(prune(children[i], heard, values[i]));
        }
        value = applyOp(op, values);
        return withoutConstants(op, arguments);
    }

    std::vector<bool> dead;

private:
    void bury(std::size_t index) {
        std::fill_n(dead.begin() + static_cast<std::ptrdiff_t>(index), tree_[index].size, true);
    }

    /// An IF with a constant branch is an AND or an OR.
    static Tree withoutConstants(Op op, const std::vector<Tree>& arguments) {
        if (op != Op::If) return joined({op}, arguments);
        const Tree& condition = arguments[0];
        if (arguments[2].front().op == Op::Zero)
            return joined({Op::And}, std::array{condition, arguments[1]});
        if (arguments[1].front().op == Op::One)
            return joined({Op::Or}, std::array{condition, arguments[2]});
        if (arguments[1].front().op == Op::Zero)
            return joined({Op::And2}, std::array{arguments[2], condition});
        if (arguments[2].front().op == Op::One)
            return joined({Op::Or}, std::array{negated(condition), arguments[1]});
        return joined({op}, arguments);
    }

    TreeView tree_;
    std::span<const TruthTable> terminals_;
    const Control& control_;
};

}  // namespace

std::optional<Pruning> simplify(TreeView tree, std::span<const TruthTable> terminals,
                                const Control& control) {
    const TruthTable function = evaluate(tree, terminals);
    const TruthTable everywhere = ~TruthTable(function.variables());
    Pruning result{{tree.begin(), tree.end()}, {}};
    // A cut can leave its neighbours idle, so go round until nothing more falls.
    for (std::size_t before = tree.size() + 1; result.simplified.size() < before;) {
        before = result.simplified.size();
        Pruner pruner(result.simplified, terminals, control);
        TruthTable value = function;
        result.simplified = pruner.prune(0, everywhere, value);
        if (result.dead.empty()) result.dead = std::move(pruner.dead);
        if (control.isOver()) return std::nullopt;
    }
    if (evaluate(result.simplified, terminals) != function)
        throw std::logic_error("simplifying changed the function");
    return result;
}

}  // namespace bentscope
