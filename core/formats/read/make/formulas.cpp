
#include "core/boolean/anf.h"
#include "core/formats/read/phases.h"
#include "core/formats/read/type/expression.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

// The parser gives operators after their arguments. Unlike a tree's, their depth has no limit, and
// a long sum is as deep as it is long.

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

/// Terminal i is the variable x(i+1).
TruthTable evaluatePostfix(std::span<const Node> steps, int n) {
    // Its stacks are kept, because a file may have a million short formulas.
    thread_local PostfixEvaluator evaluator;
    return evaluator.evaluate(steps, n);
}

/// Empty if it is too deep to keep.
Tree treeOfPostfix(std::span<const Node> steps) {
    Tree tree(steps.size());
    Node* end = tree.data() + tree.size();
    return takeSubtree(steps, end, 0) ? tree : Tree();
}

struct Formula {
    const Cell* cell;
    Entry* entry;
    /// Its steps among those of the file.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// The file lists its variables.
    bool declared = false;
    int n = 0;
};

/// Which variable each name stands for, in the formulas whose variables the file does not list.
class Numbering {
public:
    void note(Source& source, const Formula& formula, std::span<const Step> steps, bool isPrefix) {
        if (formula.cell->type.evidence == Evidence::Clear) hasProduct_ = true;
        if (first_.empty()) first_ = formula.cell->text;
        bool hasZero = false;
        int highest = 0;
        for (const auto& [op, variable] : steps) {
            if (op != Op::Terminal) continue;
            const bool bare = variable.index == Variable::kNoIndex;
            if (std::exchange(bare_, bare) == !bare)
                source.fail(formula.cell->text,
                            "variables with and without numbers are mixed: write all as x1, x2, "
                            "... or all as a, b, ...");
            if (variable.stem == 'f' && !bare)
                source.fail(formula.cell->text,
                            "a formula cannot refer to another function; write it out in full");
            // ECF and DEAP count from 0, whichever terminals a tree happens to use.
            const bool isEcf =
                variable.stem == 'v' && !bare && formula.cell->type.kind == Kind::Tree;
            fromZero_ |= isEcf || variable.stem == kArgumentStem;
            presumedZero_ |= isEcf && !isPrefix;
            hasZero |= variable.index == 0;
            highest = std::max<int>(highest, variable.index);
            int& last = highest_[variable.stem];
            last = std::max<int>(last, variable.index);
        }
        fromZero_ |= hasZero;
        int& reach = hasZero ? reachWithZero_ : reachWithout_;
        reach = std::max(reach, highest);
    }

    /// After the last `note`. Warns if the names left a choice.
    void settle(Source& source) {
        if (highest_.empty()) return;
        std::vector<char> stems;
        std::ranges::copy(std::views::keys(highest_), std::back_inserter(stems));
        // Letters count from a, but x, y, z do not mean 26 variables, nor a, b, x, y 25.
        const char first = stems.front() > 'm' ? std::min(stems.front(), 'x') : 'a';
        const bool byAlphabet = *bare_ && (first == 'a' || first == 'x') &&
                                stems.back() - first < std::ssize(stems) + 6;
        const bool hasGaps = !byAlphabet || stems.back() - first > std::ssize(stems);
        if (*bare_ && hasGaps && !hasProduct_)
            source.fail(first_,
                        "these letters may stand for anything; write variables as x1, x2, ... or "
                        "declare them, as in f(p,q,r) =");
        int taken = 0;
        for (const auto& [stem, highest] : highest_) {
            offsets_[stem] = byAlphabet ? stem - first : taken;
            taken += *bare_ ? 1 : highest + (fromZero_ ? 1 : 0);
        }
        if (*bare_ ? !byAlphabet || first != 'a' : stems.size() > 1)
            source.warn(fmt::format(
                "numbered the variables in the order {}; write them as x1, x2, ... for another",
                fmt::join(stems, ", ")));
        else if (*bare_ && hasGaps)
            source.warn(
                fmt::format("counted the letters from a, so that {} is x{}; write them as x1, x2, "
                            "... for another numbering",
                            stems.back(), stems.back() - first + 1));
        if (presumedZero_ && reachWithZero_ < 0)
            source.warn(
                "numbered the variables from v0, as ECF does; write them as x1, x2, ... to count "
                "from 1");
        if (reachWithZero_ > 0 && reachWithout_ == reachWithZero_ + 1 && offsets_['v'] == 0 &&
            !highest_.contains('v'))
            source.warn(
                "numbered all formulas from 0, because some are; if the others count from 1, give "
                "them a file of their own");
    }

    int positionOf(Variable variable) const {
        return offsets_[variable.stem] + (*bare_ ? 0 : variable.index - (fromZero_ ? 0 : 1));
    }

private:
    std::map<char, int> highest_;
    std::array<int, 128> offsets_{};
    std::optional<bool> bare_;
    std::string_view first_;
    bool hasProduct_ = false;
    bool fromZero_ = false;
    bool presumedZero_ = false;
    /// The highest index in the formulas that have a variable 0, and in the others.
    int reachWithZero_ = -1;
    int reachWithout_ = -1;
};

/// Whether the formula is over the variables that are listed for it. Others of their kind are a
/// fault.
bool isDeclared(const Source& source, const Cell& cell, std::span<const Step> steps) {
    if (cell.declaration == nullptr || cell.declaration->variables.empty()) return false;
    const std::vector<Variable>& listed = cell.declaration->variables;
    const auto isListed = [&](Step step) { return std::ranges::count(listed, step.variable) > 0; };
    if (std::ranges::count_if(steps, isListed) ==
        std::ranges::count(steps, Op::Terminal, &Step::op))
        return true;
    if (std::ranges::any_of(steps, isListed))
        source.fail(cell.text,
                    "this formula has a variable that is not among those that the file declares");
    return false;
}

int sizeOfFormula(Source& source, const Formula& formula, int highest) {
    const Declaration* const stated = formula.cell->declaration;
    int n = std::max(1, highest);
    if (source.options.n || (stated != nullptr && stated->firm)) {
        n = source.options.n ? *source.options.n : stated->n;
    } else if (stated != nullptr && stated->n != n) {
        const bool holds = stated->n > n && stated->n <= kMaxVariables;
        n = holds ? stated->n : n;
        if (source.reading.warnings.size() < 8)
            source.warn(fmt::format("a remark says n = {}, which was {}; ‹n› decides", stated->n,
                                    holds ? "taken as the size" : "not the size of the formulas"));
    }
    if (highest > n)
        source.fail(formula.cell->text, fmt::format("this formula has {}, but n is given as {}",
                                                    counted(highest, "variable"), n));
    source.reserve(formula.cell->text, n);
    return n;
}

/// Nothing shows a formula's size, or a cut between two factors, but the other lines.
void warnOfLines(Source& source, const std::vector<Formula>& formulas) {
    if (formulas.size() < 2 || source.options.n || source.options.layout) return;
    const bool bare = std::ranges::all_of(formulas | std::views::drop(1), [&](const Formula& each) {
        const Cell& cell = *each.cell;
        return cell.label.empty() && cell.width == 1 && !cell.apart && !cell.sized &&
               cell.section == formulas[0].cell->section && !hasAnyOf(cell.text, "*(") &&
               cell.type.kind == Kind::Anf;
    });
    const std::size_t width = formulas[0].cell->text.size();
    const bool full = std::all_of(formulas.begin(), formulas.end() - 1, [&](const Formula& each) {
        return each.cell->text.size() == width;
    });
    if (bare && full && width >= 32 && formulas.back().cell->text.size() < width &&
        !contains(formulas[0].cell->text, "*"))
        source.warn(
            "read each line as a function; if they are one formula cut at a fixed width, give "
            "‹layout joined›");
    const int largest = std::ranges::max(formulas, {}, &Formula::n).n;
    if (std::ranges::any_of(formulas, [&](const Formula& each) {
            return each.n < largest && each.cell->declaration == nullptr;
        }))
        source.warn(fmt::format(
            "the formulas differ in size, each having the n of its highest variable; ‹n {}› gives "
            "them all one size{}",
            largest, bare ? ", and ‹layout joined› reads the lines as one formula" : ""));
}

}  // namespace

void makeFormulas(Source& source, const Cells& cells, std::vector<Entry>& entries) {
    std::vector<Step> all;
    std::vector<Formula> formulas;
    const auto stepsOf = [&](const Formula& formula) {
        return std::span(all).subspan(formula.begin, formula.end - formula.begin);
    };
    static const Pattern kList(R"((?is)\(a\).*\n\W*\(b\)|\(i\).*\n\W*\(ii\))");
    bool isList = false;
    Numbering numbering;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const Cell& cell = cells[i];
        if (!isFormula(cell.type.kind)) continue;
        Formula& formula = formulas.emplace_back(Formula{&cell, &entries[i], all.size()});
        const Expression found = parseExpression(cell.text, all);
        if (found.fault) source.fail(found.fault->place, found.fault->cause);
        // Only a written + is in doubt, and not ⊕.
        if (!found.doubt.empty() &&
            (!contains(found.doubt, "+") || contains(source.asWritten(cell.text), "+")))
            source.warn(found.doubt);
        if (cell.role == Role::Abridged)
            source.warn(
                "read the formula as it stands, though its label says that it may have only one "
                "term of each orbit");
        formula.end = all.size();
        if (const std::string_view mark = cell.label;
            mark.size() == 3 && mark[0] == '(' && isLetter(mark[1]) &&
            !hasAnyOf(cell.text, "23456789") && !mentionsVariable(cell.text)) {
            isList = isList || kList.occursIn(source.text);
            if (!isList)
                source.fail(mark, "this may be a factor or a list's mark: add * or remove it");
            source.warn("took the first bracket of each line for a list's mark, and not a factor");
        }
        formula.declared = isDeclared(source, cell, stepsOf(formula));
        if (!formula.declared) numbering.note(source, formula, stepsOf(formula), found.prefix);
    }
    numbering.settle(source);
    for (Formula& formula : formulas) {
        int highest = 0;
        for (auto& [op, variable] : stepsOf(formula)) {
            if (op != Op::Terminal) continue;
            const auto* const listed =
                formula.declared ? &formula.cell->declaration->variables : nullptr;
            const auto position =
                listed != nullptr
                    ? static_cast<int>(std::ranges::find(*listed, variable) - listed->begin())
                    : numbering.positionOf(variable);
            highest = std::max(highest, position + 1);
            variable.index = static_cast<std::int8_t>(position);
        }
        formula.n = sizeOfFormula(source, formula, highest);
    }
    warnOfLines(source, formulas);
    std::vector<Node> nodes;
    for (const Formula& formula : formulas) {
        nodes.clear();
        for (const auto& [op, variable] : stepsOf(formula))
            nodes.push_back(leaf(op, op == Op::Terminal ? variable.index : 0));
        formula.entry->function = evaluatePostfix(nodes, formula.n);
        if (formula.cell->type.kind == Kind::Tree) formula.entry->genome = treeOfPostfix(nodes);
    }
    source.namesVariables |= !formulas.empty();
}

}  // namespace bentscope::read
