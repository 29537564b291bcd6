#include "core/route/carrying.h"

#include "core/problem/lifting.h"
#include "core/route/steps.h"

namespace bentscope {

void Carried::reach(const RouteStep& step, Waypoint reached) {
    steps.push_back(step);
    if (step.n <= kLargestQuick) waypoints.push_back(reached);
    function = std::move(reached.function);
}

Carried firstFunction(const Route& route, const Starts& starts, std::uint64_t number,
                      const Goal& aim, Random& random) {
    RouteStep step = route.steps.front();
    if (!step.family)
        step.startIndex = static_cast<std::uint32_t>(number % starts.functions().size());
    const Goal wanted = route.repair() ? Goal{{{Property::Bent}}} : aim;
    Carried carried;
    carried.reach(step, {step.family ? drawFrom(*step.family, step.n, wanted, random)
                                     : starts.functions()[*step.startIndex]});
    return carried;
}

Carried functionOfLeg(const Route& route, const Leg& leg, const std::optional<Carried>& base) {
    Carried carried = base.value_or(Carried());
    carried.keepsGroup = true;
    RouteStep step = route.steps[base ? route.repair().value() : 0];
    // A start has the linear function of its group already.
    const Row added = leg.held.value().added ^ (base ? leg.settings().method.addedLinear : 0);
    TruthTable f = functionOf(leg.settings(), *leg.held);
    Waypoint searched{added == 0 ? f : f ^ TruthTable::linear(step.n, added), leg.held->symmetry};
    if (const auto* tabu = std::get_if<TabuState>(&leg.held->genome)) searched.pool = tabu->pool;
    if (base) step.changedRows = distanceBetween(base->function, searched.function);
    // A repair that changed nothing was no search.
    if (step.changedRows != 0U) carried.reach(step, std::move(searched));
    if (added != 0) carried.reach({StepKind::Affine, step.n}, {std::move(f)});
    return carried;
}

void carryOn(Carried& carried, const Route& route, std::size_t index, Random& random) {
    for (const RouteStep& next : std::span(route.steps).subspan(index + 1)) {
        for (RouteStep& step : carried.steps)
            if (!step.nonlinearity)
                step.nonlinearity = nonlinearityFromPeak(step.n, peakOf(walsh(carried.function)));
        if (next.method) return;
        std::optional<TruthTable> f = takeStep(next, carried.function, random);
        if (!f) continue;
        carried.reach(next, {std::move(*f)});
        carried.keepsGroup = carried.keepsGroup && next.kind == StepKind::Lift;
    }
}

void giveOutcome(Candidate& candidate, Carried carried) {
    const int n = carried.function.variables();
    candidate.route = std::move(carried.steps);
    candidate.waypoints = std::move(carried.waypoints);
    if (candidate.waypoints.size() == candidate.route.size()) candidate.waypoints.pop_back();
    for (RouteStep& step : candidate.route)
        step.nonlinearity = step.nonlinearity.value_or(candidate.nonlinearity);
    if (!lastMethodOf(candidate.route)) candidate.genome = Bitstring();
    if (candidate.isMadeInSteps() || n > kLargestQuick)
        candidate.function = std::move(carried.function);
    candidate.symmetry = carried.keepsGroup ? lifted(candidate.symmetry, n) : Symmetry();
}

}  // namespace bentscope
