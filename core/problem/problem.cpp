#include "core/problem/problem.h"

#include "core/classes/atlas.h"
#include "core/construction/formula/formula_text.h"
#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "core/problem/scoring.h"

namespace bentscope {
namespace {

void requireEven(std::string_view what, int n, int low, int high) {
    requireWithin(what, n, low, high);
    if (n % 2 != 0) throw Error("{} must be even: no function of {} variables is bent", what, n);
}

void requireSound(const OneFunction& function, const Problem& problem) {
    requireWithin("n", function.n, 2, kMaxSearchVariables);
    if (problem.goal.target()) requireEven("n", function.n, 2, kMaxSearchVariables);
    const auto starts = problem.starts.functions();
    if (problem.within && starts.empty())
        throw Error("{} goes with {}", setting("within"), setting("start"));
    if (!starts.empty() && problem.goal.asks(Property::Gates))
        throw Error("a search from a {} changes rows, so it has no gates to count",
                    setting("start"));
    if (!starts.empty() && starts.front().variables() != function.n)
        throw Error("the start has {} variables, and {} is {}", starts.front().variables(),
                    setting("n"), function.n);
    if (problem.searchedN() != function.n && (!starts.empty() || problem.goal.isTradeOff()))
        throw Error("{} does not go with {}", setting("lift_from"),
                    starts.empty() ? "several max or min" : setting("start"));
    if (problem.count != 1 && problem.goal.isTradeOff())
        throw Error("several max or min give a front of functions, so they take no {}",
                    setting("count"));
    requireLiftable(problem);
}

void requireSound(const ConstructionSettings& rule, const Problem& problem) {
    requireEven("the size of the seeds", rule.from, 2, kMaxConstructedVariables - 2);
    if (rule.second != 0)
        requireEven("the size of the second family", rule.second, 4, kMaxConstructedVariables - 2);
    if (rule.variables() > kMaxConstructedVariables)
        throw Error(
            "a construction is evolved for up to {} variables, not {}; it can then be applied to "
            "larger seeds",
            kMaxConstructedVariables, rule.variables());
    if (!isDual(problem.target()))
        throw Error(
            "constructions take the self-dual or the anti-self-dual target, with fit1 or fit2");
    if (problem.goal.clauses.size() > 1)
        throw Error("constructions take no minimum degree or class to leave");
}

void requireSound(const TraceFormula& formula, const Problem& problem) {
    for (const int n : formula.sizes)
        requireEven("a size that formulas are scored on", n, 4, kMaxFormulaSize);
    if (mirrorSign(problem.target()) >= 0) return;
    // The proof is in docs/constructions.md.
    if (std::ranges::any_of(formula.sizes, [](int n) { return n % 4 == 0; }))
        throw Error(
            "no trace of a formula in x, y and 1 is anti-self-dual at an n divisible by 4; score "
            "it on 6,10");
    if (formula.sizes.size() > 2)
        throw Error(
            "a find must hold at two other sizes, and an anti-self-dual formula has only 6, 10, "
            "14 and 18; score it on 6,10");
}

/// The rotation-symmetric functions of one degree, on one side of Maiorana-McFarland.
struct RotationCount {
    int n;
    int degree;
    bool maioranaMcFarland;
    std::uint64_t classes;
    std::uint64_t functions;
};

/// What `census --symmetry rotation` and `classify` give. Where anti-self-dual ones exist, at n = 2
/// and 6, their counts are the same.
constexpr auto kRotationCounts = std::to_array<RotationCount>({{2, 2, true, 1, 2},
                                                               {4, 2, true, 1, 4},
                                                               {6, 2, true, 2, 4},
                                                               {8, 2, true, 1, 8},
                                                               {8, 3, true, 1, 8},
                                                               {8, 4, true, 2, 48},
                                                               {8, 4, false, 2, 64}});

/// Rothaus's classes: one is quadratic, and n = 6 adds three cubic ones.
std::optional<std::uint64_t> bentInAll(const Problem& problem) {
    const int n = problem.n();
    const bool rotation = problem.goal.asks(Property::RotationSymmetric);
    if (wantsClasses(problem) && n <= 6) return n < 6 ? 1 : problem.minDegree() > 2 ? 3 : 4;
    if (n == 2) return rotation ? 4 : 8;
    if (n == 4) return rotation ? 8 : 896;
    return std::nullopt;
}

/// As functions or as classes, whichever the problem asks for. Further clauses may leave fewer.
/// Empty where the number is not known, or is more than any search may ask.
std::optional<std::uint64_t> solutionsInAll(const Problem& problem) {
    if (!problem.goal.target()) return std::nullopt;
    if (!isDual(problem.target())) return bentInAll(problem);
    if (problem.n() > kMaxAtlasVariables) return std::nullopt;
    std::uint64_t count = 0;
    const auto add = [&](int degree, bool inside, std::uint64_t classes, std::uint64_t functions) {
        if (degree < problem.minDegree()) return;
        if (inside && problem.goal.asks(Property::OutsideMaioranaMcFarland)) return;
        count += wantsClasses(problem) ? classes : functions;
    };
    if (problem.goal.asks(Property::RotationSymmetric)) {
        for (const auto& [n, degree, inside, classes, functions] : kRotationCounts)
            if (n == problem.n()) add(degree, inside, classes, functions);
        return count;
    }
    const Atlas& atlas = atlasOf(problem.n());
    for (const AtlasEntry& entry : atlas.entries)
        add(entry.degree, atlas.isMaioranaMcFarland(entry), 1, atlas.sizeOf(entry));
    return count;
}

}  // namespace

void Starts::set(std::vector<TruthTable> functions) {
    functions_ = std::make_shared<const std::vector<TruthTable>>(std::move(functions));
    if (empty()) throw Error("there is no function to start from");
    const int n = functions_->front().variables();
    for (std::size_t i = 0; i < functions_->size(); ++i)
        if (const int other = (*functions_)[i].variables(); other != n)
            throw Error(
                "the starts must have one size: number 0 has {} variables, and number {} has {}", n,
                i, other);
    requireWithin("the number of variables of a start", n, 2, kMaxSearchVariables);
    // Each result and checkpoint holds them all.
    requireWithin(fmt::format("the number of starts of {} variables", n), functions_->size(),
                  std::size_t{1}, std::min<std::size_t>(100'000, rowCount(27 - n)));
}

int Problem::n() const {
    return std::visit(Cases{[](const OneFunction& function) { return function.n; },
                            [](const ConstructionSettings& rule) { return rule.variables(); },
                            [](const TraceFormula& formula) { return formula.sizes.back(); }},
                      subject);
}

int Problem::searchedN() const {
    const auto* function = std::get_if<OneFunction>(&subject);
    return function != nullptr ? function->liftFrom.value_or(function->n) : n();
}

int Problem::minDegree() const {
    return static_cast<int>(std::max(0.0, goal.rangeOf(Property::Degree).low));
}

void requireSound(const Problem& problem) {
    std::visit([&](const auto& subject) { requireSound(subject, problem); }, problem.subject);
    requireFitting(problem);
    requireWithin("the count", problem.count, 1, 1'000'000);
    const int n = problem.n();
    if (wantsClasses(problem) && n > kMaxClassVariables)
        throw Error("classes are told apart up to n = {}, not {}", kMaxClassVariables, n);
    for (const Clause& clause : problem.goal.clauses)
        if (const PropertyRow& row = rowOf(clause.property); n > row.maxVariables)
            throw Error("the {} test goes up to n = {}, not {}", row.label, row.maxVariables, n);
}

bool wantsClasses(const Problem& problem) {
    return problem.distinct == Distinct::Classes && problem.count > 1;
}

std::vector<int> usualFormulaSizes(std::optional<Target> target) {
    return target == Target::AntiSelfDual ? std::vector{6, 10} : std::vector{6, 8, 10};
}

std::string sizesText(std::span<const int> sizes) {
    return fmt::format("{}", fmt::join(sizes, ","));
}

std::vector<int> parseSizes(std::string_view text) {
    std::vector<int> sizes;
    for (auto token = takeToken(text, ", "); !token.empty() || sizes.empty();
         token = takeToken(text, ", ")) {
        const auto size = numberIn(token);
        if (!size)
            throw Error("the sizes must be a list such as 6,8; \"{}\" is not a number", token);
        sizes.push_back(*size);
    }
    return sizes;
}

std::vector<std::string> terminalNames(const Problem& problem) {
    static constexpr auto kSymbols = namesOf(FieldSymbol{});
    return std::visit(Cases{[](const OneFunction& function) { return variableNames(function.n); },
                            [](const ConstructionSettings& rule) { return terminalNames(rule); },
                            [](const TraceFormula&) {
                                return std::vector<std::string>(kSymbols.begin(), kSymbols.end());
                            }},
                      problem.subject);
}

std::string treeText(TreeView tree, const Problem& problem) {
    return problem.formula() ? formulaText(tree) : treeText(tree, terminalNames(problem));
}

Tree parseTree(std::string_view text, const Problem& problem) {
    return problem.formula() ? parseFormula(text) : parseTree(text, terminalNames(problem));
}

void requireAnswer(const Problem& problem) {
    if (const auto reason = whyImpossible(problem.goal, problem.n())) throw Error("{}", *reason);
    if (problem.count == 1) return;
    if (const auto existing = solutionsInAll(problem);
        existing && std::cmp_less(*existing, problem.count))
        throw Error("there {} only {}, fewer than the {} asked for", existing == 1 ? "is" : "are",
                    counted(*existing, wantsClasses(problem) ? "such class" : "such function"),
                    grouped(problem.count));
}

}  // namespace bentscope
