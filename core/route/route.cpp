#include "core/route/route.h"

#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "core/route/steps.h"

namespace bentscope {
namespace {

std::string drawText(const RouteStep& step) {
    constexpr auto kMembers =
        names("an affine function", "a quadratic function", "a Maiorana-McFarland function",
              "a function of Dillon's family", "a polynomial", "the trace of a power",
              "a symmetric function");
    return std::string(kMembers.at(static_cast<std::size_t>(step.family.value())));
}

std::string stepText(const RouteStep& step, int from) {
    switch (step.kind) {
        case StepKind::Start:
            return step.startIndex > 0U
                       ? fmt::format("it began with start function {}", *step.startIndex)
                       : "it began with the start function";
        case StepKind::Family:
            return fmt::format("{} of {} variables was drawn at random", drawText(step), step.n);
        case StepKind::Search:
            if (step.changedRows)
                return fmt::format("{} changed {}", rowOf(*step.method).noun,
                                   counted(*step.changedRows, "row"));
            return fmt::format("{} found a function of {} variables", rowOf(*step.method).noun,
                               step.n);
        case StepKind::Lift:
            return fmt::format("adding {} lifted it to {}", liftTerms(from, step.n), step.n);
        case StepKind::Sum:
            return fmt::format("adding {} of {} took it to {}",
                               step.family == DrawnFamily::Linear ? "the sum" : drawText(step),
                               counted(step.n - from, "further variable"), step.n);
        case StepKind::Join:
            return fmt::format("a join with an equivalent function took it to {}", step.n);
        case StepKind::Affine: break;
    }
    return "an affine change moved zeros of the spectrum into place";
}

}  // namespace

std::optional<std::size_t> Route::repair() const {
    for (std::size_t i = 1; i < steps.size(); ++i)
        if (steps[i].method) return i;
    return std::nullopt;
}

bool Route::hasPool(const Settings& whole) const {
    const MethodSettings& method = whole.method;
    const bool evolves = method.routing == Routing::OneMethod || fixesGroup(whole)
                             ? method.symmetry == SymmetryKind::Evolved
                             : manner == Manner::Usual;
    return evolves && steps.front().method && rowOf(*steps.front().method).evolvesSymmetry;
}

bool Route::learns(const Settings& whole) const {
    const bool breeds = steps.front().method && rowOf(*steps.front().method).breeds;
    // The aim of a trade-off changes from turn to turn.
    return (breeds || hasPool(whole)) && (repair() || !goal.isTradeOff());
}

Settings Route::settingsOfStep(const Settings& whole, std::size_t index, Goal wanted,
                               std::optional<TruthTable> from) const {
    const MethodRow& row = rowOf(steps[index].method.value());
    const bool isTheUsers = whole.method.routing == Routing::OneMethod;
    Settings settings{.problem = whole.problem};
    Problem& problem = settings.problem;
    problem.subject = OneFunction{steps[index].n};
    problem.goal = std::move(wanted);
    problem.starts = {};
    if (from) problem.starts.set({std::move(*from)});
    if (row.followsMirror)
        problem.fitness = Fitness::Fit2;
    else if (manner == Manner::ForTheTarget)
        problem.fitness = usualFitness(problem.target());
    else if (!isTheUsers || problem.goal.target() != whole.problem.goal.target())
        problem.fitness = problem.ownFitness ? Fitness::Own : fitnessByClauses(problem.goal);

    MethodSettings& method = settings.method;
    method = {.parameters = row.parameters};
    if (isTheUsers || fixesGroup(whole)) {
        method.symmetry = whole.method.symmetry;
        method.group = whole.method.group;
        method.addedLinear = whole.method.addedLinear;
    } else {
        method.symmetry =
            manner == Manner::WithoutSymmetry ? SymmetryKind::None : usualSymmetry(settings);
    }
    applyPreset(settings);
    // Many routes begin with a pool and share the work, as all do for a nonlinearity at odd n.
    // Above n = 10, where good groups are rare, those make shorter tries in more and larger groups.
    const bool isOneOfMany =
        steps.size() > 1 || (problem.n() % 2 != 0 && goal.asks(Property::Nonlinearity) &&
                             goal.rangeOf(Property::Resiliency).low < 2);
    if (auto* pool = std::get_if<TabuParameters>(&method.parameters);
        pool != nullptr && !isTheUsers && index == 0 && isOneOfMany && problem.n() > 10) {
        pool->maxOrbits = pool->maxOrbits * 4 / 5;
        pool->stepsPerOrbit = std::min(pool->stepsPerOrbit, 8U);
    }
    const auto* tabu = std::get_if<TabuParameters>(&whole.method.parameters);
    if (isTheUsers && (tabu == nullptr || tabu->areChosen)) {
        const int version = method.algorithm;
        method = whole.method;
        method.routing = Routing::None;
        method.algorithm = version;
    }
    return searchedFor(settings);
}

std::optional<Goal> Route::goalOfSource(const Goal& aim) const {
    // A repair costs some nonlinearity, and nobody knows how much.
    if (repair()) return Goal{{{Property::Nonlinearity, Relation::Max}}};
    // A search follows one max or min by itself, and needs no limit for it.
    std::optional<Goal> wanted = goalOfStep(steps, 0, goal.isTradeOff() ? aim : goal);
    if (!wanted) return std::nullopt;
    if (manner == Manner::ForTheTarget) return Goal{{clauseOf(wanted->target().value())}};
    if (rowOf(*steps.front().method).followsMirror)
        std::erase_if(wanted->clauses, [](const Clause& clause) {
            return clause.isExtreme() && clause != Clause{Property::Degree, Relation::Max};
        });
    if (wanted->clauses.empty()) wanted->add({Property::Nonlinearity, Relation::AtLeast, 0});
    return wanted;
}

Work Route::workOfTry() const {
    if (!repair()) return 0;
    // A bent function is 2^(n/2 - 1) flips from balance.
    const int n = steps[*repair()].n;
    return Work{goal.asks(Property::AbsoluteIndicator) ? 3U : 2U} * rowCount(n) *
           (bentAmplitude(n) / 2 + 400);
}

bool canLiftFrom(int from, const Problem& problem) {
    const int n = problem.n();
    return from >= 2 && from < n && (n - from) % 2 == 0 &&
           goalOfStep({{StepKind::Search, from}, {StepKind::Lift, n}}, 0, problem.goal);
}

Goal aimedPast(const Front& front, const Goal& goal, int n, Random& random) {
    const std::vector<Clause> extremes = goal.extremes();
    if (extremes.empty()) return goal;
    const std::size_t lead = random.below(extremes.size());
    const auto past = [&](const Measures& point, std::size_t i) {
        return point[i] + (rowOf(extremes[i].property).scale == Scale::Ratio ? 1e-9 : 1);
    };
    // The other measures must pass those of random points, or are left free. The leading one must
    // then pass every point that does.
    Measures limits(extremes.size(), Range().low);
    for (std::size_t i = 0; i < limits.size(); ++i)
        if (const std::size_t at = random.below(front.size() + 1); i != lead && at < front.size())
            limits[i] = past(front[at], i);
    const Measures others = limits;
    for (const Measures& point : front)
        if (covers(point, others)) limits[lead] = std::max(limits[lead], past(point, lead));

    Goal aim = goal;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const Clause& extreme = extremes[i];
        if (i != lead) std::erase(aim.clauses, extreme);
        if (limits[i] == Range().low) continue;
        const double bound = boundOf(extreme, goal, n);
        aim.add(extreme.relation == Relation::Max
                    ? Clause{extreme.property, Relation::AtLeast, std::min(limits[i], bound)}
                    : Clause{extreme.property, Relation::AtMost, std::max(-limits[i], bound)});
    }
    return aim;
}

RouteSteps routeOf(const Settings& settings, const Candidate& candidate) {
    if (!candidate.route.empty()) return candidate.route;
    const int from = settings.problem.searchedN();
    RouteSteps steps{{StepKind::Search, from, settings.method.kind()}};
    if (candidate.added != 0) steps.push_back({StepKind::Affine, from});
    if (from != settings.n()) steps.push_back({StepKind::Lift, settings.n()});
    return steps;
}

std::string routeText(const RouteSteps& steps) {
    std::string text;
    int from = 0;
    for (const RouteStep& step : steps) {
        text += (text.empty() ? "" : "; ") + stepText(step, std::exchange(from, step.n));
        if (step.nonlinearity && steps.size() > 1 && step.kind != StepKind::Affine)
            text += fmt::format(" (nonlinearity {})", *step.nonlinearity);
    }
    text.at(0) = static_cast<char>(std::toupper(text.front()));
    return text + (lastMethodOf(steps) ? "." : ". It is not the result of a search.");
}

}  // namespace bentscope
