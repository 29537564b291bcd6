#include "core/goal/bounds.h"
#include "core/methods/method.h"
#include "core/methods/projection/projection.h"

namespace bentscope {
namespace {

std::string_view projectionRefusal(const Problem& problem) {
    const Clause* extreme = problem.goal.extreme();
    if (!problem.goal.target()) return "finds only bent functions";
    if (extreme != nullptr && *extreme != Clause{Property::Degree, Relation::Max})
        return "follows no max or min but that of the degree";
    Goal stronger = problem.goal;
    stronger.add(clauseOf(kUsualTarget));
    return !isDual(problem.target()) && !whyImpossible(problem.goal, problem.n()) &&
                   whyImpossible(stronger, problem.n())
               ? "finds self-dual functions, and none of those meets this goal"
               : "";
}

/// What it finds is of high degree and has no other structure, so it offers nothing else.
std::string_view projectionBeyondTrees(const Problem& problem) {
    const Goal& goal = problem.goal;
    if (!projectionRefusal(problem).empty() || (!isDual(problem.target()) && problem.n() < 8) ||
        goal.asks(Property::Homogeneous) || goal.asks(Property::HyperBent) ||
        goal.asks(Property::Rayleigh) || 2 * goal.rangeOf(Property::Degree).high < problem.n() ||
        problem.ownFitness)
        return "";
    if (goal.asks(Property::OutsideMaioranaMcFarland)) return "leave the Maiorana-McFarland class";
    if (problem.minDegree() > 2 || goal.extreme() != nullptr ||
        goal.least(Property::AlgebraicImmunity) > 2)
        return "reach a degree above 2";
    return wantsClasses(problem) ? "reach more than a few classes" : "";
}

void tuneProjection(Settings& settings, std::optional<int> /*maxDepth*/) {
    const bool drawn = settings.method.symmetry == SymmetryKind::Auto;
    auto& own = std::get<ProjectionParameters>(settings.method.parameters);
    settings.budget = {};
    // Many symmetries have no solution, so each gets only a short try.
    settings.method.patience = drawn ? 1500 : 4000;
    own.stepLength = 0.3;
    // Here maps with a factor such as 7, 31 or 127 in their order lead to no high degree.
    if (drawn && settings.n() >= 18)
        own.draw = {.mapOrder = 32 * 9 * 5, .mostOrbits = rowCount(settings.n() / 2) * 8 / 5};
}

std::unique_ptr<Attempt> beginProjection(const Settings& settings, Random random,
                                         ScoreCache /*cache*/, const Control& control) {
    std::optional<Symmetry> group = fixedGroupOf(settings);
    // Rotation alone leaves too many orbits from n = 12.
    if (!group || (settings.method.symmetry == SymmetryKind::Rotation && settings.n() >= 12)) {
        const GroupFamily family(settings.n(), Maps::Commuting, group.value_or(Symmetry()),
                                 std::get<ProjectionParameters>(settings.method.parameters).draw);
        group = family.draw(random, control).symmetry;
    }
    return std::make_unique<Projection>(settings, *group, random, control);
}

}  // namespace

constinit const MethodRow kProjectionMethod{
    .noun = "projection search",
    .meaning = "Reflect a real vector in the mirror, which reaches high degrees.",
    .parameters = ProjectionParameters(),
    .followsMirror = true,
    .studyBudget = 100'000'000,
    .beyondTrees = projectionBeyondTrees,
    .refusal = projectionRefusal,
    .usualSymmetry =
        [](const Problem& problem) {
            if (problem.goal.asks(Property::RotationSymmetric)) return SymmetryKind::Rotation;
            return problem.n() > 8 ? SymmetryKind::Auto : SymmetryKind::None;
        },
    .tune = tuneProjection,
    .requireValid =
        [](const Settings& settings) {
            if (!std::ranges::all_of(settings.method.group, &LinearMap::isOrthogonal))
                throw Error(
                    "projection search needs a group of orthogonal maps, and this is not one");
        },
    .bytesNeeded = [](const Settings& settings) { return 40.0 * rowCount(settings.n()); },
    .begin = beginProjection};

}  // namespace bentscope
