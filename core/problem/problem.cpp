#include "core/problem/problem.h"

#include "core/classes/equivalence.h"
#include "core/construction/formula/formula_parser.h"
#include "core/construction/formula/formula_text.h"
#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "core/support/scanning.h"
#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

void requireEven(std::string_view what, int n, int low, int high) {
    requireWithin(what, n, low, high);
    if (n % 2 != 0) throw Error("{} must be even: no function of {} variables is bent", what, n);
}

void requireSound(const OneFunction& function, const Problem& problem) {
    requireWithin("n", function.n, 2, kMaxSearchVariables);
    if (problem.goal.target()) requireEven("n", function.n, 2, kMaxSearchVariables);
    requireLiftable(problem);
}

/// Whether the goal wants the nonlinearity high, and nothing else at its best.
bool wantsNonlinearity(const Goal& goal) {
    const Clause* extreme = goal.extreme();
    return (goal.asks(Property::Nonlinearity) || goal.target()) &&
           !goal.most(Property::Nonlinearity) &&
           (extreme == nullptr || *extreme == Clause{Property::Nonlinearity, Relation::Max});
}

void requireFitting(const Problem& problem) {
    const Fitness fitness = problem.fitness;
    if (problem.optimum && fitness != Fitness::Own)
        throw Error("{} goes with a fitness of your own", setting("optimum"));
    if (!problem.followsTarget() && problem.constructs())
        throw Error("constructions and formulas take one of the paper's fitnesses");
    if (problem.followsTarget() && !problem.goal.target())
        throw Error("{} needs a goal that is self-dual or anti-self-dual; {} follows any goal",
                    nameOf(fitness), setting("fitness", "clauses"));
    if (problem.followsTarget() && !goTogether(problem.target(), fitness))
        throw Error(
            "the {} target does not go with the {} fitness: bent goes with nonlinearity, and the "
            "dual targets with fit1 or fit2",
            nameOf(problem.target()), nameOf(fitness));
    if (!problem.followsTarget() &&
        (fitness == Fitness::Peaks || fitness == Fitness::Nonlinearity) &&
        !wantsNonlinearity(problem.goal))
        throw Error("the {} fitness needs a goal of high nonlinearity; {} follows any goal",
                    nameOf(fitness), setting("fitness", "clauses"));
    if (fitness == Fitness::Own && problem.goal.extreme() != nullptr)
        throw Error(
            "a fitness of your own is what is maximised, so the goal can have no max or min");
}

double optimumOfGoal(const Problem& problem) {
    // With a goal, no value of the user's fitness is a find by itself.
    if (problem.fitness == Fitness::Own)
        return problem.goal.clauses.empty() ? problem.optimum.value_or(Range().high) : Range().high;
    if (problem.fitness == Fitness::Clauses)
        return static_cast<double>(followedClauses(problem).size());
    const Range wanted = provedRange(Property::Nonlinearity, problem.goal, problem.n());
    return problem.goal.extreme() != nullptr ? wanted.high : wanted.low;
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

}  // namespace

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

bool Problem::hasShortGoal() const {
    return std::ranges::is_permutation(goal.clauses,
                                       shortGoal(target(), minDegree(), outside()).clauses);
}

bool Problem::followsTarget() const {
    return fitness == Fitness::Fit1 || fitness == Fitness::Fit2 ||
           (fitness == Fitness::Nonlinearity && goal.target());
}

Target Problem::target() const {
    return goal.target().value_or(Target::Bent);
}

Outside Problem::outside() const {
    return goal.asks(Property::OutsideMaioranaMcFarland) ? Outside::MaioranaMcFarland
                                                         : Outside::Nothing;
}

Goal shortGoal(std::optional<Target> target, int minDegree, Outside outside) {
    Goal goal;
    if (target) goal.add(clauseOf(*target));
    if (minDegree != 0) goal.add({Property::Degree, Relation::AtLeast, 1.0 * minDegree});
    if (outside != Outside::Nothing) goal.add({Property::OutsideMaioranaMcFarland});
    return goal;
}

std::vector<Clause> followedClauses(const Problem& problem) {
    Goal goal = problem.goal;
    if (goal.target()) goal.add(clauseOf(*goal.target()));
    const bool byNonlinearity =
        problem.fitness == Fitness::Peaks || problem.fitness == Fitness::Nonlinearity;
    std::erase_if(goal.clauses, [&](const Clause& clause) {
        // The best so far must meet every other clause, so a max or min leaves none for later.
        const int n = problem.goal.extreme() != nullptr ? 0 : problem.n();
        return n > rowOf(clause.property).dearAbove.value_or(n) ||
               (byNonlinearity &&
                (clause.property == Property::Nonlinearity || clause.property == Property::Bent));
    });
    std::ranges::stable_sort(goal.clauses, {}, [](const Clause& clause) {
        return std::pair(clause.isExtreme(), rowOf(clause.property).dearAbove.has_value());
    });
    return goal.clauses;
}

Fitness usualFitness(const Problem& problem) {
    if (problem.ownFitness) return Fitness::Own;
    Problem plain = problem;
    std::erase(plain.goal.clauses, Clause{Property::RotationSymmetric});
    if (plain.hasShortGoal()) return usualFitness(problem.target());
    const bool dear = std::ranges::any_of(problem.goal.clauses, [](const Clause& clause) {
        return rowOf(clause.property).dearAbove.has_value();
    });
    return wantsNonlinearity(problem.goal) && !problem.goal.target() && !dear ? Fitness::Peaks
                                                                              : Fitness::Clauses;
}

Fitness usualFitness(Target target) {
    return isDual(target) ? Fitness::Fit2 : Fitness::Nonlinearity;
}

Target usualTarget(Fitness fitness) {
    return fitness == Fitness::Nonlinearity || fitness == Fitness::Peaks ? Target::Bent
                                                                         : kUsualTarget;
}

bool goTogether(Target target, Fitness fitness) {
    return fitness == Fitness::Clauses || isDual(target) == isDual(usualTarget(fitness));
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

double optimumOf(const Problem& problem) {
    if (problem.searchedN() != problem.n()) return optimumOf(lowered(problem));
    if (!problem.followsTarget()) return optimumOfGoal(problem);
    const auto at = [&](int n) { return optimumOf(n, problem.fitness); };
    return std::visit(Cases{[&](const OneFunction& function) { return at(function.n); },
                            [&](const ConstructionSettings& rule) {
                                return kSeedFunctionSets * at(rule.variables());
                            },
                            [&](const TraceFormula& formula) {
                                double sum = 0;
                                for (const int n : formula.sizes) sum += at(n);
                                return sum;
                            }},
                      problem.subject);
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

}  // namespace bentscope
