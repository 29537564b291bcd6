#include "core/tree/postfix.h"

#include <array>
#include <optional>

#include "core/boolean/anf.h"
#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

/// Sums of monomials stay lists of terms, so that an ANF costs one transform however long it is.
class PostfixEvaluator {
public:
    TruthTable evaluate(std::span<const Node> steps, int n) {
        n_ = n;
        stack_.clear();
        terms_.clear();
        for (const Node step : steps) apply(step);
        return pop();
    }

private:
    /// The sum of its terms, which reach to those of the next value, and of its table.
    struct Value {
        std::size_t firstTerm;
        std::optional<TruthTable> table;
    };

    void apply(Node step) {
        if (arityOf(step.op) == 0) {
            stack_.push_back({terms_.size(), {}});
            if (step.op != Op::Zero)
                terms_.push_back(step.op == Op::One ? 0 : Row{1} << step.terminal);
        } else if (step.op == Op::Not) {
            terms_.push_back(0);
        } else if (step.op == Op::Xor) {
            auto table = std::move(stack_.back().table);
            stack_.pop_back();
            if (table)
                stack_.back().table =
                    stack_.back().table ? *stack_.back().table ^ *table : std::move(*table);
        } else if (step.op == Op::And && areMonomials()) {
            terms_.end()[-2] |= terms_.back();
            terms_.pop_back();
            stack_.pop_back();
        } else {
            std::array<TruthTable, 3> operands;
            for (int i = arityOf(step.op); i-- > 0;) operands[i] = pop();
            stack_.push_back(
                {terms_.size(), applyOp(step.op, std::span(operands).first(arityOf(step.op)))});
        }
    }

    bool areMonomials() const {
        const Value& left = stack_.end()[-2];
        return !left.table && !stack_.back().table && left.firstTerm + 2 == terms_.size() &&
               stack_.back().firstTerm + 1 == terms_.size();
    }

    TruthTable pop() {
        Value value = std::move(stack_.back());
        stack_.pop_back();
        if (value.table && value.firstTerm == terms_.size()) return std::move(*value.table);
        TruthTable coefficients(n_);
        for (; terms_.size() > value.firstTerm; terms_.pop_back()) coefficients.flip(terms_.back());
        return value.table ? moebius(coefficients) ^ *value.table : moebius(coefficients);
    }

    int n_ = 0;
    std::vector<Value> stack_;
    std::vector<Row> terms_;
};

/// Takes the last subtree off the steps, into the nodes before `end`. False if it is too deep to
/// keep.
bool takeSubtree(std::span<const Node>& steps, Node*& end, int depth) {
    if (depth > kMaxTreeNesting) return false;
    const Node step = steps.back();
    steps = steps.first(steps.size() - 1);
    for (int i = 0; i < arityOf(step.op); ++i)
        if (!takeSubtree(steps, end, depth + 1)) return false;
    *--end = step;
    closeNode(end);
    return true;
}

}  // namespace

TruthTable evaluatePostfix(std::span<const Node> steps, int n) {
    // Its stacks are kept, because a file may have a million short formulas.
    thread_local PostfixEvaluator evaluator;
    return evaluator.evaluate(steps, n);
}

Tree treeOfPostfix(std::span<const Node> steps) {
    Tree tree(steps.size());
    Node* end = tree.data() + tree.size();
    return takeSubtree(steps, end, 0) ? tree : Tree();
}

}  // namespace bentscope
