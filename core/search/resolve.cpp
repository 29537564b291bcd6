#include "core/methods/method.h"
#include "core/problem/lifting.h"
#include "core/problem/problem.h"
#include "core/search/limits.h"
#include "core/search/request.h"

namespace bentscope {
namespace {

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
    if (problem.constructs() && &row != &kTreeMethod)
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
    if (row.followsMirror && !scoredTarget(problem)) return "takes only the paper's fitnesses";
    if (!row.followsMirror && scoredTarget(problem) && problem.goal.extreme() != nullptr)
        return "can follow a max or min only with the clauses fitness";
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
    if (auto* trees = std::get_if<TreeParameters>(&method.parameters))
        trees->initialDepth = trees->mutationDepth = method.maxDepth;
}

/// Whether the run was stored when `fast` gave trees for a dual target a population of 50. Only
/// those were ever without a bias to XOR.
bool hasFormerTuning(const Settings& stored) {
    const auto* trees = std::get_if<TreeParameters>(&stored.method.parameters);
    return !isPublished(stored.method.preset) && !stored.problem.constructs() && trees != nullptr &&
           trees->xorBias == 0;
}

Settings settingsFor(const Request& request, const Problem& problem) {
    const MethodRow& row =
        rowOf(request.method ? *request.method : chooseMethod(request, problem).first);
    Settings settings{.problem = suitedTo(row, request, problem),
                      .seed = request.seed ? *request.seed : freshSeed()};
    MethodSettings& method = settings.method;
    method.parameters = row.parameters;
    method.preset = request.preset;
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

Settings complete(const Request& request) {
    return settingsFor(request, problemOf(request));
}

Settings resolve(const Request& request) {
    const Problem problem = problemOf(request);
    // A goal with no answer is the first thing to say, whatever the method.
    requireAnswer(problem);
    Settings settings = settingsFor(request, problem);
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
    if (settings.method.row().lifts && request.liftFrom == usualLift(settings.problem) &&
        !namesGroup(request))
        request.liftFrom.reset();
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

std::string methodNote(const Request& request) {
    return request.method ? "" : chooseMethod(request, problemOf(request)).second;
}

}  // namespace bentscope
