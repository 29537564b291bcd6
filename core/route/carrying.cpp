#include "core/route/carrying.h"

#include "core/problem/lifting.h"
#include "core/route/steps.h"

namespace bentscope {

Carried firstFunction(const Route& route, const Starts& starts, std::uint64_t number,
                      const Goal& aim, Random& random) {
    RouteStep step = route.steps.front();
    if (step.family) {
        const Goal wanted = route.repair() ? Goal{{{Property::Bent}}} : aim;
        return {drawFrom(*step.family, step.n, wanted, random), {step}};
    }
    step.startIndex = static_cast<std::uint32_t>(number % starts.functions().size());
    return {starts.functions()[*step.startIndex], {step}};
}

Carried functionOfLeg(const Route& route, const Leg& leg, const std::optional<Carried>& base) {
    Carried carried{functionOf(leg.settings(), leg.held.value()),
                    base ? base->steps : RouteSteps()};
    RouteStep step = route.steps[base ? route.repair().value() : 0];
    // A start has the linear function of its group already.
    const Row added = leg.held->added ^ (base ? leg.settings().method.addedLinear : 0);
    if (base)
        step.changedRows =
            distanceBetween(base->function, carried.function ^ TruthTable::linear(step.n, added));
    // A repair that changed nothing was no search.
    if (step.changedRows != 0U) carried.steps.push_back(step);
    if (added != 0) carried.steps.push_back({StepKind::Affine, step.n});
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
        carried.function = std::move(*f);
        carried.steps.push_back(next);
        carried.keepsGroup = carried.keepsGroup && next.kind == StepKind::Lift;
    }
}

void giveOutcome(Candidate& candidate, Carried carried) {
    const int n = carried.function.variables();
    candidate.route = std::move(carried.steps);
    for (RouteStep& step : candidate.route)
        step.nonlinearity = step.nonlinearity.value_or(candidate.nonlinearity);
    if (!lastMethodOf(candidate.route)) candidate.genome = Bitstring();
    if (candidate.isMadeInSteps() || n > kLargestQuick)
        candidate.function = std::move(carried.function);
    candidate.symmetry = carried.keepsGroup ? lifted(candidate.symmetry, n) : Symmetry();
}

}  // namespace bentscope
