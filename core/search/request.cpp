#include "core/search/request.h"

#include <set>

#include "core/methods/method.h"
#include "core/problem/lifting.h"
#include "core/search/limits.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// The problem, but for what depends on the method: its lift, and perhaps its fitness.
Problem problemOf(const Request& request) {
    if (request.minDegree < 0) throw Error("the minimum degree cannot be negative");
    Problem problem{.subject = OneFunction{request.n, request.liftFrom},
                    .goal = request.goal.value_or(Goal()),
                    .count = request.count,
                    .distinct = request.distinct,
                    .ownFitness = request.ownFitness,
                    .optimum = request.optimum};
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
    std::optional<Target> target = request.target;
    if (!target && !request.goal && !request.ownFitness && request.fitness != Fitness::Own)
        target = usualTarget(request.fitness.value_or(Fitness()));
    for (const Clause& clause : shortGoal(target, minDegree, request.outside).clauses)
        problem.goal.add(clause);
    // A short goal is stored as its three settings, which give its clauses in one order.
    if (problem.hasShortGoal())
        problem.goal = shortGoal(problem.target(), problem.minDegree(), problem.outside());
    problem.fitness = request.fitness.value_or(usualFitness(problem));
    requireSound(problem);
    return problem;
}

/// A lift would leave such a group.
bool namesGroup(const Request& request) {
    return request.symmetry == SymmetryKind::Rotation || !request.group.empty();
}

Problem suitedTo(const MethodRow& row, const Request& request, Problem problem) {
    if (row.followsMirror && !request.fitness && !request.ownFitness)
        problem.fitness = usualFitness(problem.target());
    if (auto* function = std::get_if<OneFunction>(&problem.subject)) {
        if (row.lifts && !request.liftFrom && !namesGroup(request))
            function->liftFrom = usualLift(problem);
        if (function->liftFrom == function->n) function->liftFrom.reset();
    }
    return problem;
}

/// Why the method cannot serve the request, to follow its name; empty if it can.
std::string_view obstacleTo(const MethodRow& row, const Request& request, const Problem& problem) {
    if (problem.constructs() && row.genome != GenomeKind::Tree)
        return "cannot make constructions or formulas, which are trees";
    if (request.symmetry == SymmetryKind::Evolved && !row.evolvesSymmetry)
        return "cannot evolve a symmetry, as tabu search can";
    if (row.refusal != nullptr)
        if (const std::string_view refusal = row.refusal(lowered(problem)); !refusal.empty())
            return refusal;
    // These steer by the values of the rows or the terms, which a linear function changes.
    const Goal& goal = problem.goal;
    const bool needsRows = isDual(problem.target()) || goal.asks(Property::Rayleigh) ||
                           goal.asks(Property::Homogeneous);
    if (request.addedLinear.value_or(0) != 0 && (row.followsMirror || (!row.breeds && needsRows)))
        return "cannot follow this goal with a linear function added to what the group fixes";
    if (row.followsMirror && !problem.followsTarget()) return "takes only the paper's fitnesses";
    if (!row.followsMirror && problem.followsTarget() && problem.goal.extreme() != nullptr)
        return "can follow a max or min only with the clauses fitness";
    return isPublished(request.preset) && !row.inPaper
               ? "is not in the paper: it takes the fast preset"
               : "";
}

std::string_view unusedBy(const MethodRow& row, const Request& request) {
    const bool given = request.population || request.maxDepth || request.mutation;
    return given && !row.hasMutation ? "has no population, depth or mutation" : "";
}

/// The method for a request that names none, with the reason if there is a choice.
std::pair<Method, std::string> chooseMethod(const Request& request, const Problem& problem) {
    std::string note = !request.goal            ? ""
                       : problem.hasShortGoal() ? "Using trees, the paper's method for this goal."
                                                : "Using trees, which take any goal.";
    for (const Method method : valuesOf<Method>()) {
        const MethodRow& row = rowOf(method);
        if (problem.constructs() || row.beyondTrees == nullptr) continue;
        if (request.symmetry == SymmetryKind::Evolved && row.evolvesSymmetry)
            return {method, fmt::format("Using {}, which evolves its symmetry.", row.noun)};
        if (request.symmetry == SymmetryKind::Evolved) continue;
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

SymmetryKind usualSymmetry(const Settings& settings) {
    const auto usual = settings.method.row().usualSymmetry;
    if (usual != nullptr) return usual(lowered(settings.problem));
    return settings.problem.goal.asks(Property::RotationSymmetric) ? SymmetryKind::Rotation
                                                                   : SymmetryKind::None;
}

/// Fixed for good: a `paper` run gives the same result in every release.
void applyPaper(Settings& settings, std::optional<int> maxDepth) {
    MethodSettings& method = settings.method;
    settings.budget = {kPaperBudget};
    method.population = 500;
    method.mutation = 0.5;
    method.maxDepth =
        maxDepth.value_or(settings.problem.rule() ? 5 : std::max(5, settings.n() - 5));
    method.tuning.initialDepth = method.tuning.mutationDepth = method.maxDepth;
}

/// Whether the run was stored when `fast` gave trees for a dual target a population of 50. Only
/// those were ever without a bias to XOR.
bool hasFormerTuning(const Settings& stored) {
    return !isPublished(stored.method.preset) && stored.method.kind == Method::Tree &&
           !stored.problem.constructs() && stored.method.tuning.xorBias == 0;
}

}  // namespace

Settings complete(const Request& request) {
    Settings settings{.problem = problemOf(request),
                      .seed = request.seed ? *request.seed : freshSeed()};
    MethodSettings& method = settings.method;
    method.kind = request.method ? *request.method : chooseMethod(request, settings.problem).first;
    method.preset = request.preset;
    const MethodRow& row = method.row();
    settings.problem = suitedTo(row, request, std::move(settings.problem));
    if (const auto obstacle = obstacleTo(row, request, settings.problem); !obstacle.empty())
        throw Error("{} {}", row.noun, obstacle);
    method.group = request.group;
    method.addedLinear = request.addedLinear.value_or(0);
    method.symmetry = request.symmetry.value_or(request.group.empty() ? usualSymmetry(settings)
                                                                      : SymmetryKind::Given);
    Settings searched = searchedFor(settings);
    applyPaper(searched, request.maxDepth);
    if (!isPublished(method.preset)) row.tune(searched, request.maxDepth);
    method = searched.method;
    settings.budget = searched.budget;
    if (request.budget) settings.budget = {request.budget};
    method.population = request.population.value_or(method.population);
    // A larger population than the preset's needs longer before a restart.
    if (std::uint64_t& patience = method.tuning.patience; patience != 0)
        patience = std::max(patience, 20 * static_cast<std::uint64_t>(method.population));
    method.mutation = request.mutation.value_or(method.mutation);
    return settings;
}

Settings resolve(const Request& request) {
    // A goal with no answer is the first thing to say, whatever the method.
    requireAnswer(problemOf(request));
    Settings settings = complete(request);
    if (request.fitness == Fitness::Own && !request.ownFitness)
        throw Error("a fitness of your own is a function, which only Python can give");
    const MethodRow& row = settings.method.row();
    if (const auto unused = unusedBy(row, request); !unused.empty())
        throw Error("{} {}", row.noun, unused);
    requireValid(settings);
    requireAnswer(settings);
    requireMemoryFor(settings, 1);
    return settings;
}

Request statedIn(const Settings& settings) {
    const auto& [problem, method, budget, seed] = settings;
    const bool isShort = problem.hasShortGoal();
    const bool mayLift = method.row().lifts || problem.searchedN() != problem.n();
    return {
        .n = problem.n(),
        .method = method.kind,
        .goal =
            isShort || problem.goal.clauses.empty() ? std::nullopt : std::optional(problem.goal),
        .target = isShort ? problem.goal.target() : std::nullopt,
        .fitness = problem.fitness,
        .preset = method.preset,
        .seed = seed,
        .budget = budget.evaluations,
        .population = method.population,
        .maxDepth = method.maxDepth,
        .mutation = method.mutation,
        .minDegree = isShort ? problem.minDegree() : 0,
        .symmetry = method.symmetry,
        .group = method.group,
        .addedLinear = method.addedLinear != 0 ? std::optional(method.addedLinear) : std::nullopt,
        .count = problem.count,
        .distinct = problem.distinct,
        .outside = isShort ? problem.outside() : Outside::Nothing,
        .construction = problem.rule() ? std::optional(*problem.rule()) : std::nullopt,
        .formulaSizes = problem.formula() ? problem.formula()->sizes : std::vector<int>(),
        .liftFrom = mayLift ? std::optional(problem.searchedN()) : std::nullopt,
        .optimum = problem.optimum,
        .ownFitness = problem.ownFitness};
}

Request requestFor(const Settings& settings) {
    const Request stated = statedIn(settings);
    Request request = stated;
    if (request.symmetry == usualSymmetry(settings)) request.symmetry.reset();
    if (settings.method.row().lifts && request.liftFrom == usualLift(settings.problem) &&
        !namesGroup(request))
        request.liftFrom.reset();
    const auto eachTuned = [](auto visit) {
        std::apply([&](auto... member) { (visit(member), ...); },
                   std::tuple(&Request::budget, &Request::population, &Request::maxDepth,
                              &Request::mutation));
    };
    eachTuned([&](auto member) { (request.*member).reset(); });
    Request usual = statedIn(complete(request));
    if (hasFormerTuning(settings)) usual.population = 50;
    eachTuned([&](auto member) {
        if (stated.*member != usual.*member) request.*member = stated.*member;
    });
    return request;
}

std::string methodNote(const Request& request) {
    return request.method ? "" : chooseMethod(request, problemOf(request)).second;
}

}  // namespace bentscope
