#include "core/problem/formula_check.h"

#include "core/boolean/analysis.h"
#include "core/classes/invariants.h"
#include "core/construction/formula/formula_text.h"

namespace bentscope {
namespace {

constexpr std::size_t kLongestSimplified = 60;

bool isTraceOfBoth(TreeView formula) {
    return formula.front().op == Op::Trace && mentions(formula, FieldSymbol::Y);
}

Tree copyOf(TreeView tree) {
    return {tree.begin(), tree.end()};
}

/// The tree with `part` in the place of the subtree at `index`.
Tree withSubtree(TreeView tree, std::size_t index, TreeView part) {
    Tree result = copyOf(tree.first(index));
    result.insert(result.end(), part.begin(), part.end());
    std::ranges::copy(tree.subspan(index + tree[index].size), std::back_inserter(result));
    for (std::size_t i = index; i-- > 0;) closeNode(&result[i]);
    return result;
}

/// Tries shorter formulas, and lets their tables decide. With 1/0 = 0 few of the usual laws hold,
/// and under a trace many others do.
class FormulaShrinker {
public:
    FormulaShrinker(const Tree& formula, const Control& control) : control_(control) {
        // n = 6 comes first: it is as cheap as n = 4, and tells more apart.
        for (const int n : {6, 4, 8, 10, 12, 14}) {
            FormulaEvaluator& evaluator = evaluators_.emplace_back(n / 2);
            tables_.push_back(evaluator(formula));
        }
    }

    std::optional<Tree> shorter(const Tree& formula) {
        if (auto found = hoisted(formula, 0, 1)) return found;
        if (auto found = rebuilt(formula)) return found;
        return hoisted(formula, 0, formula.size() <= 30 ? 3 : 2);
    }

private:
    bool agrees(const Tree& formula) {
        if (!isTraceOfBoth(formula)) return false;
        for (std::size_t i = 0; i < tables_.size(); ++i)
            if (evaluators_[i](formula) != tables_[i]) return false;
        return true;
    }

    /// Puts an argument in the place of its operator, up to `times` times, from node `first` on.
    /// Twice cancels the x of x + y + x.
    std::optional<Tree> hoisted(const Tree& formula, std::size_t first, int times) {
        control_.check();
        for (std::size_t index = first; index < formula.size(); ++index) {
            for (const std::size_t child : childrenOf(formula, index)) {
                Tree edited = withSubtree(formula, index, subtreeAt(formula, child));
                if (agrees(edited)) return edited;
                if (times == 1) continue;
                if (auto found = hoisted(edited, index, times - 1)) return found;
            }
        }
        return std::nullopt;
    }

    /// Replaces a subtree by one of its parts or a leaf, or by an operator on those.
    std::optional<Tree> rebuilt(const Tree& formula) {
        for (std::size_t index = 1; index < formula.size(); ++index) {
            control_.check();
            for (const Tree& part : smallerFrom(subtreeAt(formula, index)))
                if (Tree edited = withSubtree(formula, index, part); agrees(edited)) return edited;
        }
        return std::nullopt;
    }

    static std::vector<Tree> smallerFrom(TreeView tree) {
        std::vector<Tree> parts{{leaf(Op::Zero)},
                                {leaf(FieldSymbol::One)},
                                {leaf(FieldSymbol::X)},
                                {leaf(FieldSymbol::Y)}};
        for (std::size_t i = 1; i < tree.size(); ++i)
            if (Tree part = copyOf(subtreeAt(tree, i)); std::ranges::count(parts, part) == 0)
                parts.push_back(std::move(part));
        std::vector<Tree> smaller = parts;
        for (int i = 0; i < kOperatorCount; ++i) {
            const Node node{kFieldOperators[i]};
            for (const Tree& a : parts) {
                if (arityOf(node.op) == 1) smaller.push_back(joined(node, {&a, 1}));
                for (const Tree& b : parts)
                    if (arityOf(node.op) == 2 && a.size() + b.size() + 1 < tree.size())
                        smaller.push_back(joined(node, std::array{a, b}));
            }
        }
        std::erase_if(smaller, [&](const Tree& part) { return part.size() >= tree.size(); });
        std::ranges::stable_sort(smaller, {}, &Tree::size);
        return smaller;
    }

    const Control& control_;
    std::vector<FormulaEvaluator> evaluators_;
    std::vector<TruthTable> tables_;
};

Tree tidied(TreeView tree);

void listOperands(TreeView tree, Op op, std::vector<Tree>& operands) {
    if (tree.front().op != op) return operands.push_back(tidied(tree));
    for (const std::size_t child : childrenOf(tree, 0))
        listOperands(subtreeAt(tree, child), op, operands);
}

/// Writes sums and products as people do: with no inner brackets, in order, and 1 last.
Tree tidied(TreeView tree) {
    const Node& node = tree.front();
    std::vector<Tree> parts;
    if (node.op != Op::Add && node.op != Op::Multiply) {
        for (const std::size_t child : childrenOf(tree, 0))
            parts.push_back(tidied(subtreeAt(tree, child)));
        return joined(node, parts);
    }
    listOperands(tree, node.op, parts);
    std::ranges::sort(parts, {}, [](const Tree& part) {
        return std::tuple(part.front() == leaf(FieldSymbol::One), part.size(), formulaText(part));
    });
    Tree result = parts.front();
    for (const Tree& part : std::span(parts).subspan(1))
        result = joined(node, std::array{result, part});
    return result;
}

constexpr double kSecondsForMaiorana = 10;

SizeCheck checkAtSize(const Tree& formula, int n, Target target, const Control& control) {
    TruthTable f;
    try {
        f = functionOfFormula(formula, n);
    } catch (const Error& error) {
        return {.n = n, .fault = error.what()};
    }
    const Analysis analysis(std::move(f));
    SizeCheck check{.n = n,
                    .holds = analysis.meets(target),
                    .degree = analysis.degree,
                    .verdict = verdictOf(analysis)};
    try {
        if (analysis.bent())
            check.maioranaMcFarland =
                isMaioranaMcFarland(analysis.function, control.within(kSecondsForMaiorana));
    } catch (const Halted&) {
        control.check();
    }
    return check;
}

template <class Predicate>
std::vector<int> sizesWhere(const FormulaCheck& check, Predicate predicate) {
    std::vector<int> sizes;
    for (const SizeCheck& size : check.sizes)
        if (size.holds && predicate(size)) sizes.push_back(size.n);
    return sizes;
}

std::string whereText(const std::vector<int>& sizes) {
    const bool unbroken = sizes.back() - sizes.front() == 2 * (std::ssize(sizes) - 1);
    return unbroken && sizes.size() > 3
               ? fmt::format("every even n from {} to {}", sizes.front(), sizes.back())
               : fmt::format("n = {}", fmt::join(sizes, ", "));
}

std::string degreesText(const FormulaCheck& check) {
    std::vector<int> degrees;
    for (const SizeCheck& size : check.sizes)
        if (size.holds) degrees.push_back(size.degree);
    if (std::ranges::count(degrees, degrees.front()) == std::ssize(degrees))
        return fmt::format("Its degree there is {}.", degrees.front());
    if (sizesWhere(check, [](const SizeCheck& size) { return 2 * size.degree != size.n; }).empty())
        return "Its degree there is n/2, the highest possible.";
    return fmt::format("Its degrees there are {}.", fmt::join(degrees, ", "));
}

std::string classText(const FormulaCheck& check) {
    const auto where = [&](std::optional<bool> inside) {
        return sizesWhere(check,
                          [&](const SizeCheck& size) { return size.maioranaMcFarland == inside; });
    };
    if (where(true) == check.holdsAt()) return " It is Maiorana-McFarland there.";
    std::string text;
    for (const auto& [inside, words] :
         {std::pair<std::optional<bool>, std::string_view>{false, "is outside Maiorana-McFarland"},
          {true, "is inside that class"},
          {std::nullopt, "could not be placed in time"}})
        if (!where(inside).empty())
            text += fmt::format(" It {} at {}.",
                                text.empty() && inside == true ? "is Maiorana-McFarland" : words,
                                whereText(where(inside)));
    return text;
}

}  // namespace

Tree simplifyFormula(const Tree& formula, const Control& control) {
    if (!isTraceOfBoth(formula) || !isEvolvable(formula) || formula.size() > kLongestSimplified)
        return formula;
    FormulaShrinker shrinker(formula, control);
    Tree shortest = formula;
    while (auto shorter = shrinker.shorter(shortest)) shortest = tidied(*shorter);
    for (int n = 16; n <= kLastCheckedSize && shortest != formula; n += 2) {
        control.check();
        if (functionOfFormula(shortest, n) != functionOfFormula(formula, n)) return tidied(formula);
    }
    return tidied(shortest);
}

std::vector<int> FormulaCheck::holdsAt() const {
    return sizesWhere(*this, [](const SizeCheck&) { return true; });
}

FormulaCheck checkFormula(Tree formula, Target target, const Control& control) {
    FormulaCheck check{std::move(formula), target};
    for (int n = kFirstCheckedSize; n <= kLastCheckedSize; n += 2) {
        control.check();
        check.sizes.push_back(checkAtSize(check.formula, n, target, control));
    }
    return check;
}

std::string verdictOf(const FormulaCheck& check) {
    const std::vector<int> sizes = check.holdsAt();
    return sizes.empty() ? fmt::format("Checked: {} at no even n from {} to {}",
                                       nameOf(check.target), kFirstCheckedSize, kLastCheckedSize)
                         : fmt::format("Checked: {} at {}", nameOf(check.target), whereText(sizes));
}

std::string reasonFor(const FormulaCheck& check) {
    if (!check.holdsAt().empty())
        return fmt::format("{}{} Nothing is known past n = {}.", degreesText(check),
                           classText(check), kLastCheckedSize);
    const auto& sizes = check.sizes;
    if (std::ranges::none_of(sizes, &std::string::empty, &SizeCheck::fault))
        return fmt::format("It is a Boolean function at none of them. At n = {}, {}.",
                           sizes.front().n, sizes.front().fault);
    const auto bent = std::ranges::find_if(
        sizes, [](const SizeCheck& size) { return size.maioranaMcFarland.has_value(); });
    return bent == sizes.end()
               ? "It is not bent at any of them."
               : fmt::format("At n = {} its verdict is: {}.", bent->n, bent->verdict);
}

}  // namespace bentscope
