#include "core/search/request.h"

#include <set>

#include "core/methods/method.h"

namespace bentscope {
namespace {

/// The clauses that `target`, `min_degree` and `outside` are short for.
std::vector<Clause> clausesOfKeys(std::optional<Target> target, int minDegree, Outside outside) {
    std::vector<Clause> clauses;
    if (target) clauses.push_back(clauseOf(*target));
    if (minDegree != 0) clauses.push_back({Property::Degree, Relation::AtLeast, 1.0 * minDegree});
    if (outside != Outside::Nothing) clauses.push_back({Property::OutsideMaioranaMcFarland});
    return clauses;
}

/// A goal as it is written: by those three keys if they say all of it, so that every release reads
/// it, and else as a goal.
Request stating(const Problem& problem) {
    const Goal& goal = problem.goal;
    const Outside outside = goal.asks(Property::OutsideMaioranaMcFarland)
                                ? Outside::MaioranaMcFarland
                                : Outside::Nothing;
    if (std::ranges::is_permutation(goal.clauses,
                                    clausesOfKeys(problem.target(), problem.minDegree(), outside)))
        return {.target = problem.target(), .minDegree = problem.minDegree(), .outside = outside};
    return {.goal = goal.clauses.empty() ? std::nullopt : std::optional(goal)};
}

/// The paper's fitnesses keep the goals that they were made for.
Fitness usualFitnessFor(Problem problem) {
    if (problem.ownFitness) return Fitness::Own;
    std::erase(problem.goal.clauses, Clause{Property::RotationSymmetric});
    const std::optional<Target> target = stating(problem).target;
    return target ? usualFitness(*target) : fitnessByClauses(problem.goal);
}

}  // namespace

Problem problemOf(const Request& request) {
    if (request.minDegree < 0) throw Error("the minimum degree cannot be negative");
    Problem problem{.subject = OneFunction{request.n, request.liftFrom},
                    .goal = request.goal.value_or(Goal()),
                    .count = request.count,
                    .distinct = request.distinct,
                    .ownFitness = request.ownFitness,
                    .fitnessName = request.fitnessName,
                    .optimum = request.optimum,
                    .starts = request.starts,
                    .within = request.within};
    int minDegree = request.minDegree;
    if (request.construction) problem.subject = *request.construction;
    if (const std::set sizes(request.formulaSizes.begin(), request.formulaSizes.end());
        !sizes.empty()) {
        if (request.construction) throw Error("formulas have no seed functions");
        problem.subject = TraceFormula{{sizes.begin(), sizes.end()}};
        // Quadratic formulas are well known, and evolution would stop at one.
        if (minDegree == 0 && problem.n() > 4) minDegree = 3;
    }
    if (problem.constructs() && (request.goal || request.liftFrom))
        throw Error("constructions and formulas take a target, and no goal or lift");
    if (problem.constructs() && !request.starts.empty())
        throw Error("constructions and formulas take no {}", setting("start"));
    std::optional<Target> target = request.target;
    if (!target && !request.goal && !request.ownFitness && request.fitness != Fitness::Own)
        target = usualTarget(request.fitness.value_or(Fitness()));
    for (const Clause& clause : clausesOfKeys(target, minDegree, request.outside))
        problem.goal.add(clause);
    // What is written as keys is read back in their order.
    if (const Request keys = stating(problem); keys.target)
        problem.goal.clauses = clausesOfKeys(keys.target, keys.minDegree, keys.outside);
    problem.fitness = request.fitness.value_or(usualFitnessFor(problem));
    requireSound(problem);
    return problem;
}

Request statedIn(const Settings& settings) {
    const auto& [problem, method, budget, seed] = settings;
    Request request = stating(problem);
    request.n = problem.n();
    request.method = method.kind();
    request.fitness = problem.fitness;
    request.preset = method.preset;
    request.seed = seed;
    request.budget = budget.evaluations;
    request.population = method.population;
    request.maxDepth = method.maxDepth;
    request.mutation = method.mutation;
    request.symmetry = method.symmetry;
    request.group = method.group;
    if (method.addedLinear != 0) request.addedLinear = method.addedLinear;
    request.count = problem.count;
    request.distinct = problem.distinct;
    if (problem.rule()) request.construction = *problem.rule();
    if (problem.formula()) request.formulaSizes = problem.formula()->sizes;
    if ((method.row().lifts && !method.takesRoutes()) || problem.searchedN() != problem.n())
        request.liftFrom = problem.searchedN();
    if (const auto* tabu = std::get_if<TabuParameters>(&method.parameters)) {
        request.maxOrbits = tabu->maxOrbits;
        request.stepsPerOrbit = tabu->stepsPerOrbit;
        request.poolTries = tabu->poolTries;
    }
    request.optimum = problem.optimum;
    request.starts = problem.starts;
    request.within = problem.within;
    request.ownFitness = problem.ownFitness;
    request.fitnessName = problem.fitnessName;
    return request;
}

}  // namespace bentscope
