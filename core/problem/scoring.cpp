#include "core/problem/scoring.h"

#include "core/goal/bounds.h"
#include "core/problem/lifting.h"

namespace bentscope {
namespace {

/// Whether the goal wants the nonlinearity high, and nothing else at its best.
bool wantsNonlinearity(const Goal& goal) {
    const Clause* extreme = goal.extreme();
    return (goal.asks(Property::Nonlinearity) || goal.target()) &&
           !goal.most(Property::Nonlinearity) && !goal.isTradeOff() &&
           (extreme == nullptr || *extreme == Clause{Property::Nonlinearity, Relation::Max});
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

}  // namespace

std::optional<Target> scoredTarget(const Problem& problem) {
    const bool isPapers = scoresMirror(problem.fitness) || problem.fitness == Fitness::Nonlinearity;
    return isPapers ? problem.goal.target() : std::nullopt;
}

std::vector<Clause> clausesBeyondTarget(const Problem& problem) {
    std::vector<Clause> clauses = problem.goal.clauses;
    std::erase_if(clauses, [&](const Clause& clause) {
        return clause == clauseOf(problem.target()) ||
               (clause.property == Property::Degree && clause.relation == Relation::AtLeast);
    });
    return clauses;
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
                (clause.property == Property::Nonlinearity || clause == Clause{Property::Bent}));
    });
    std::ranges::stable_sort(goal.clauses, {}, [](const Clause& clause) {
        return std::pair(clause.isExtreme(), rowOf(clause.property).dearAbove.has_value());
    });
    return goal.clauses;
}

double optimumOf(const Problem& problem) {
    if (problem.searchedN() != problem.n()) return optimumOf(lowered(problem));
    if (!scoredTarget(problem)) return optimumOfGoal(problem);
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

Fitness fitnessByClauses(const Goal& goal) {
    const bool dear = std::ranges::any_of(goal.clauses, [](const Clause& clause) {
        return rowOf(clause.property).dearAbove.has_value();
    });
    return wantsNonlinearity(goal) && !goal.target() && !dear ? Fitness::Peaks : Fitness::Clauses;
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

void requireFitting(const Problem& problem) {
    const Fitness fitness = problem.fitness;
    const std::optional<Target> target = scoredTarget(problem);
    if (problem.optimum && fitness != Fitness::Own)
        throw Error("{} goes with a fitness of your own", setting("optimum"));
    if (!target && problem.constructs())
        throw Error("constructions and formulas take one of the paper's fitnesses");
    if (!target && scoresMirror(fitness))
        throw Error("{} needs a goal that is self-dual or anti-self-dual; {} follows any goal",
                    nameOf(fitness), setting("fitness", "clauses"));
    if (target && !goTogether(*target, fitness))
        throw Error(
            "the {} target does not go with the {} fitness: bent goes with nonlinearity, and the "
            "dual targets with fit1 or fit2",
            nameOf(*target), nameOf(fitness));
    if (!target && (fitness == Fitness::Peaks || fitness == Fitness::Nonlinearity) &&
        !wantsNonlinearity(problem.goal))
        throw Error("the {} fitness needs a goal of high nonlinearity; {} follows any goal",
                    nameOf(fitness), setting("fitness", "clauses"));
    if (fitness == Fitness::Own && problem.goal.extreme() != nullptr)
        throw Error(
            "a fitness of your own is what is maximised, so the goal can have no max or min");
}

}  // namespace bentscope
