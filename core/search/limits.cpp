#include "core/search/limits.h"

#include "core/classes/equivalence.h"
#include "core/search/attempt_runner.h"
#include "core/support/machine.h"

namespace bentscope {

void requireBudget(Budget budget) {
    if (budget.evaluations == 0) throw Error("the budget must be at least 1 evaluation");
}

void requireValid(const Settings& settings) {
    const Problem& problem = settings.problem;
    const MethodSettings& method = settings.method;
    if (problem.formula() && isPublished(method.preset))
        throw Error("the paper evolved no formulas: they take the fast preset");
    if (problem.constructs() && (method.symmetry != SymmetryKind::None || problem.count != 1))
        throw Error("constructions and formulas are trees, with no symmetry or count");
    if ((method.symmetry == SymmetryKind::Given) == method.group.empty())
        throw Error("{} goes with {}, and only with that", setting("group"),
                    setting("symmetry", "given"));
    if (!method.group.empty() && std::ssize(method.group.front().columns) != problem.searchedN())
        throw Error("the given group acts on {} variables, and the search has {}",
                    method.group.front().columns.size(), problem.searchedN());
    if (method.addedLinear != 0 && method.group.empty())
        throw Error("{} goes with {}", setting("added_linear"), setting("group"));
    requireWithin(setting("added_linear"), method.addedLinear, Row{0},
                  rowCount(problem.searchedN()) - 1);
    requireWithin("the depth", method.maxDepth, 1, kMaxDepth);
    requireWithin("the mutation rate", method.mutation, 0.0, 1.0);
    requireBudget(settings.budget);
    const bool needsRoutes = !problem.starts.empty() || problem.goal.isTradeOff();
    if (needsRoutes && !method.takesRoutes())
        throw Error("a start, or several max or min, needs \"routes\"");
    // Each route is checked as it is listed.
    if (!method.takesRoutes()) method.row().requireValid(searchedFor(settings));
}

namespace {

void requireFixedStarts(const Settings& settings) {
    const auto starts = settings.problem.starts.functions();
    if (starts.empty() || settings.method.symmetry == SymmetryKind::None) return;
    const Orbits orbits(settings.n(), fixedGroupOf(settings).value());
    const TruthTable added = TruthTable::linear(settings.n(), settings.method.addedLinear);
    for (std::size_t i = 0; i < starts.size(); ++i)
        if (const TruthTable f = starts[i] ^ added; orbits.expand(orbits.genesOf(f)) != f)
            throw Error("the group must fix the result, and it does not fix start {}", i);
}

}  // namespace

void requireReachable(const Settings& settings) {
    requireFixedStarts(settings);
    Problem problem = searchedFor(settings).problem;
    const MethodSettings& method = settings.method;
    const auto requireGiven = [&](const std::string& step) {
        try {
            requireAnswer(problem);
        } catch (const Error& error) {
            throw Error("{}{}", step, error.what());
        }
    };
    // What rules out the smaller problem of a lift says nothing of the problem itself.
    const std::string lift =
        problem.n() == settings.n()
            ? ""
            : fmt::format(
                  "a lift from {0} variables cannot meet this goal, though {1} may: it needs "
                  "\"{2}\" at n = {0}, where ",
                  problem.n(), setting("lift_from", std::to_string(settings.n())),
                  goalText(problem.goal));
    if (problem != settings.problem) requireGiven(lift);
    // Nothing is known of rotation above this n, and the test takes a pass over the rows.
    constexpr int kLargestRotationFact = 20;
    const bool rotates = method.addedLinear == 0 && problem.n() <= kLargestRotationFact &&
                         rotatesVariables(method.group);
    if (method.symmetry == SymmetryKind::Rotation || rotates) {
        problem.goal.add({Property::RotationSymmetric});
        requireGiven(lift + (rotates ? "this group rotates the variables, and " : ""));
    }
    if (method.takesRoutes()) routesFor(settings);
}

void requireSeconds(std::optional<double> seconds) {
    if (seconds && *seconds <= 0) throw Error("{} must be more than 0", setting("seconds"));
}

void requireJobs(int jobs) {
    requireWithin("the number of jobs", jobs, 1, kMaxJobs);
}

void requireMemoryFor(const Settings& settings, int jobs) {
    requireJobs(jobs);
    const Problem& problem = settings.problem;
    const double rows = rowCount(problem.n());
    double each = 8 * rows + settings.method.row().bytesNeeded(searchedFor(settings));
    if (settings.method.symmetry != SymmetryKind::None) each += 8 * rows;
    if (settings.method.takesRoutes()) each += 48 * rows;
    if (needsVetting(problem)) each += 16 * rows;
    if (wantsClasses(problem)) each += kClassBytesPerRow * rows;
    requireMemory(each * (hasRestarts(settings) ? jobs : 1) + problem.count * rows,
                  "lower n, the population, the depth, the count or the number of jobs");
}

void requireReplayable(const Settings& settings) {
    if (isReplayable(settings)) return;
    throw Error("this run was made with {}: it can be opened, but not continued or replayed",
                settings.problem.fitness == Fitness::Own
                    ? "a fitness of the user's own, which a file cannot hold"
                    : fmt::format("version {} of the fast algorithm and this is version {}",
                                  settings.method.algorithm, kAlgorithmVersion));
}

bool isReplayable(const Settings& settings) {
    if (settings.problem.lacksCallable()) return false;
    const int version = settings.method.algorithm;
    return isPublished(settings.method.preset) || (version >= 1 && version <= kAlgorithmVersion);
}

bool hasRestarts(const Settings& settings) {
    return settings.method.patience != 0 || settings.method.row().givesUp ||
           settings.method.takesRoutes() || settings.problem.count > 1 ||
           needsVetting(settings.problem);
}

}  // namespace bentscope
