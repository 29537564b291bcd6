#include "core/search/request.h"

#include <set>

#include "core/problem/lifting.h"
#include "core/route/route.h"
#include "core/search/limits.h"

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

/// A lift would leave such a group.
bool namesGroup(const Request& request) {
    return request.symmetry == SymmetryKind::Rotation || !request.group.empty();
}

/// Whether the method could lift a find from that size, with no word from the user.
bool mayLift(const MethodRow& row, const Request& request, const Problem& problem, int from) {
    return row.lifts && !request.liftFrom && problem.fitness != Fitness::Own &&
           !namesGroup(request) && problem.starts.empty() &&
           problem.goal.asks(Property::Nonlinearity) && canLiftFrom(from, problem);
}

Problem suitedTo(const MethodRow& row, const Request& request, Problem problem) {
    if (row.followsMirror && !request.fitness && !request.ownFitness)
        problem.fitness = usualFitness(problem.target());
    if (auto* function = std::get_if<OneFunction>(&problem.subject))
        if (function->liftFrom == function->n) function->liftFrom.reset();
    return problem;
}

std::string_view obstacleToStart(const MethodRow& row, const Request& request) {
    if (!row.takesStart)
        return "cannot start from a function, which has no one formula to vary; tabu search, "
               "bitstrings and projection can";
    if (request.symmetry == SymmetryKind::Auto || request.symmetry == SymmetryKind::Evolved)
        return "cannot start from a function under a drawn group, which would not fix it";
    return isPublished(request.preset) ? "can take a start only with the fast preset" : "";
}

/// Why the method cannot serve the request, to follow its name; empty if it can.
std::string_view obstacleTo(const MethodRow& row, const Request& request, const Problem& problem) {
    if (problem.constructs() && &row != &kTreeMethod)
        return "cannot make constructions or formulas, which are trees";
    if (problem.goal.asks(Property::Gates) && !row.hasGates)
        return "cannot count gates, as trees and Cartesian GP can";
    if (problem.goal.asks(Property::Gates) &&
        (namesGroup(request) ||
         request.symmetry.value_or(SymmetryKind::None) != SymmetryKind::None))
        return "cannot count gates under a symmetry, where they do not compute the function";
    if (!problem.starts.empty())
        if (const std::string_view obstacle = obstacleToStart(row, request); !obstacle.empty())
            return obstacle;
    if (request.symmetry == SymmetryKind::Evolved && !row.evolvesSymmetry)
        return "cannot evolve a symmetry, as tabu search can";
    if (row.refusal != nullptr)
        if (const std::string_view refusal = row.refusal(lowered(problem)); !refusal.empty())
            return refusal;
    static_assert(kMaxGroupVariables == 16);
    const bool drawsGroups = row.evolvesSymmetry && problem.starts.empty() &&
                             !namesGroup(request) && request.symmetry != SymmetryKind::None;
    if (drawsGroups && problem.searchedN() > 16 &&
        !mayLift(row, request, problem, 16 - problem.n() % 2))
        return "draws groups for up to 16 variables, and reaches more only by a lift from there, "
               "from a start or with no symmetry";
    if (request.addedLinear.value_or(0) != 0 && !followsWithLinearAdded(row, problem))
        return "cannot follow this goal with a linear function added to what the group fixes";
    if (row.followsMirror && !scoredTarget(problem)) return "takes only the paper's fitnesses";
    if (!row.followsMirror && scoredTarget(problem) && problem.goal.extreme() != nullptr)
        return "can follow a max or min only with the clauses fitness";
    if (isPublished(request.preset) && problem.goal.isTradeOff())
        return "can follow several max or min only with the fast preset";
    return isPublished(request.preset) && !row.inPaper
               ? "is not in the paper: it takes the fast preset"
               : "";
}

bool tunesTabu(const Request& request) {
    return request.maxOrbits || request.stepsPerOrbit || request.poolTries;
}

std::string_view unusedBy(const MethodRow& row, const Request& request) {
    if (tunesTabu(request) && &row != &kTabuMethod)
        return "cannot use the orbits, steps or pool tries of tabu search";
    const bool given = request.population || request.maxDepth || request.mutation;
    return given && !row.breeds ? "has no population, depth or mutation" : "";
}

/// The method for a request that names none, with the reason if there is a choice.
std::pair<Method, std::string> chooseMethod(const Request& request, const Problem& problem) {
    if (!problem.constructs() && request.symmetry == SymmetryKind::Evolved)
        return {Method::Tabu, "Using tabu search, which evolves its symmetry."};
    if (!problem.constructs() && tunesTabu(request))
        return {Method::Tabu, "Using tabu search, whose settings were given."};
    if (!problem.starts.empty()) {
        const bool breeds = request.ownFitness || !unusedBy(kTabuMethod, request).empty();
        if (breeds)
            return {Method::Bitstring, "Using bitstrings, which take a start and these settings."};
        const Goal& goal = problem.goal;
        const bool asksShape = goal.asks(Property::Homogeneous) || goal.most(Property::Degree) ||
                               goal.asks(Property::RotationSymmetric);
        return {Method::Tabu,
                fmt::format("Using tabu search, which weighs every flip of a row of the start.{}",
                            asksShape ? " Flips seldom lead to a low degree, or to a homogeneous "
                                        "or rotation-symmetric function."
                                      : "")};
    }
    std::string note;
    if (request.goal)
        note = scoredTarget(problem) && clausesBeyondTarget(problem).empty()
                   ? "Using trees, the paper's method for this goal."
                   : "Using trees, which take any goal.";
    for (const Method method : valuesOf<Method>()) {
        const MethodRow& row = rowOf(method);
        if (problem.constructs() || row.beyondTrees == nullptr) continue;
        const std::string_view feat = row.beyondTrees(problem);
        if (feat.empty()) continue;
        std::string_view obstacle = unusedBy(row, request);
        if (obstacle.empty()) obstacle = obstacleTo(row, request, suitedTo(row, request, problem));
        if (obstacle.empty())
            return {method, fmt::format("Using {}, because trees seldom {}.", row.noun, feat)};
        note = fmt::format("Using trees, which seldom {}; {} does, but it {}.", feat, row.noun,
                           obstacle);
    }
    return {Method::Tree, note};
}

/// Whether the request says nothing that belongs to one method, and asks for more than trees or
/// projection are made for.
bool isOpenToAnyMethod(const Request& request, const Problem& problem) {
    const bool picksOne = request.method || request.fitness || request.ownFitness ||
                          request.liftFrom || tunesTabu(request) || isPublished(request.preset) ||
                          !unusedBy(kTabuMethod, request).empty() ||
                          (request.symmetry && !namesGroup(request));
    if (picksOne || problem.constructs()) return false;
    if (!problem.starts.empty() || !scoredTarget(problem)) return true;
    // The paper's goals keep their one method. But trees are poor under a group, and a high degree
    // at a large n may be beyond projection.
    const bool hasGroup = problem.goal.asks(Property::RotationSymmetric) || namesGroup(request);
    return problem.minDegree() <= 2 ? hasGroup : !hasGroup && problem.n() > kLargestQuick;
}

Routing routingFor(const MethodRow& row, const Request& request, const Problem& problem) {
    if (isOpenToAnyMethod(request, problem)) return Routing::AnyMethod;
    return !problem.starts.empty() || problem.goal.isTradeOff() ||
                   mayLift(row, request, problem, problem.n() - 2)
               ? Routing::OneMethod
               : Routing::None;
}

/// Whether the run was stored when `fast` gave trees for a dual target a population of 50. Only
/// those were ever without a bias to XOR.
bool hasFormerTuning(const Settings& stored) {
    const auto* trees = std::get_if<TreeParameters>(&stored.method.parameters);
    return !isPublished(stored.method.preset) && !stored.problem.constructs() && trees != nullptr &&
           trees->xorBias == 0;
}

Settings settingsFor(const Request& request, const Problem& problem,
                     std::optional<Routing> stored) {
    const MethodRow& row =
        rowOf(request.method ? *request.method : chooseMethod(request, problem).first);
    Settings settings{.problem = suitedTo(row, request, problem),
                      .seed = request.seed ? *request.seed : freshSeed()};
    MethodSettings& method = settings.method;
    method.parameters = row.parameters;
    method.preset = request.preset;
    method.routing = stored ? *stored : routingFor(row, request, problem);
    if (const auto obstacle = obstacleTo(row, request, settings.problem);
        !obstacle.empty() && stored.value_or(Routing::None) == Routing::None)
        throw Error("{} {}", row.noun, obstacle);
    // What routes give is held against the whole goal, whatever steers each search on them.
    if (method.takesRoutes()) settings.problem.fitness = problem.fitness;
    method.group = request.group;
    method.addedLinear = request.addedLinear.value_or(0);
    method.symmetry = request.symmetry.value_or(request.group.empty() ? usualSymmetry(settings)
                                                                      : SymmetryKind::Given);
    applyPreset(settings, request.maxDepth);
    if (method.takesRoutes()) method.algorithm = kRoutesVersion;
    if (request.budget) settings.budget = {request.budget};
    method.population = request.population.value_or(method.population);
    // A larger population than the preset's needs longer before a restart.
    if (std::uint64_t& patience = method.patience; patience != 0)
        patience = std::max(patience, 20 * static_cast<std::uint64_t>(method.population));
    method.mutation = request.mutation.value_or(method.mutation);
    if (auto* tabu = std::get_if<TabuParameters>(&method.parameters)) {
        const TabuParameters usual = *tabu;
        tabu->maxOrbits = request.maxOrbits.value_or(usual.maxOrbits);
        tabu->stepsPerOrbit = request.stepsPerOrbit.value_or(usual.stepsPerOrbit);
        tabu->poolTries = request.poolTries.value_or(usual.poolTries);
        tabu->areChosen = *tabu != usual;
    }
    return settings;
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

Settings complete(const Request& request, std::optional<Routing> stored) {
    return settingsFor(request, problemOf(request), stored);
}

Settings resolve(const Request& request) {
    const Problem problem = problemOf(request);
    // A goal with no answer is the first thing to say, whatever the method.
    requireAnswer(problem);
    Settings settings = settingsFor(request, problem, std::nullopt);
    if (request.fitness == Fitness::Own && !request.ownFitness)
        throw Error("a fitness of your own is a function, which only Python can give");
    const MethodRow& row = settings.method.row();
    if (const auto unused = unusedBy(row, request); !unused.empty())
        throw Error("{} {}", row.noun, unused);
    requireValid(settings);
    requireReachable(settings);
    requireMemoryFor(settings, 1);
    return settings;
}

Request requestFor(const Settings& settings) {
    const Request stated = statedIn(settings);
    Request request = stated;
    if (request.symmetry == usualSymmetry(settings)) request.symmetry.reset();
    // A lift must be ruled out only where one would be tried.
    if (request.liftFrom == settings.n()) {
        request.liftFrom.reset();
        if (mayLift(settings.method.row(), request, settings.problem, settings.n() - 2))
            request.liftFrom = settings.n();
    }
    if (settings.method.routing == Routing::AnyMethod) {
        request.method.reset();
        request.fitness.reset();
    }
    const auto eachTuned = [](auto visit) {
        std::apply([&](auto... member) { (visit(member), ...); },
                   std::tuple(&Request::budget, &Request::population, &Request::maxDepth,
                              &Request::mutation, &Request::maxOrbits, &Request::stepsPerOrbit,
                              &Request::poolTries));
    };
    eachTuned([&](auto member) { (request.*member).reset(); });
    Request usual = statedIn(complete(request));
    if (hasFormerTuning(settings)) usual.population = 50;
    eachTuned([&](auto member) {
        if (stated.*member != usual.*member) request.*member = stated.*member;
    });
    return request;
}

bool isRetuningOf(const Settings& now, const Settings& stored) {
    // A stored run may have had its lift, its method and its budget picked for it.
    Request request = requestFor(stored);
    const bool hadUsualBudget = request.budget == studyBudgetOf(stored);
    const auto gives = [&] {
        Settings retuned = complete(request);
        if (hadUsualBudget && now.budget.evaluations == studyBudgetOf(now))
            retuned.budget = now.budget;
        return retuned == now;
    };
    if (now == stored || gives()) return true;
    if (stored.method.takesRoutes()) return false;
    if (stored.method.row().lifts) request.liftFrom.reset();
    if (now.method.routing != Routing::AnyMethod) return gives();
    // Above that size, more goals can now be lifted, and so begin with another method.
    if (now.method.kind() != stored.method.kind() && now.n() <= kMaxGroupVariables) return false;
    request.method.reset();
    request.fitness.reset();
    return gives();
}

std::uint64_t studyBudgetOf(const Settings& settings) {
    std::uint64_t budget = settings.method.row().studyBudget;
    if (settings.method.routing != Routing::AnyMethod) return budget;
    for (const Route& route : routesFor(settings))
        if (const std::optional<Method> method = lastMethodOf(route.steps))
            budget = std::max(budget, rowOf(*method).studyBudget);
    return budget;
}

std::string methodNote(const Request& request) {
    if (request.method) return {};
    const Problem problem = problemOf(request);
    const auto [method, note] = chooseMethod(request, problem);
    if (!isOpenToAnyMethod(request, problem) || !problem.starts.empty()) return note;
    return fmt::format("Using {} first, and then other routes in turn.", rowOf(method).noun);
}

}  // namespace bentscope
