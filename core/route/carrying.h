#pragma once

#include "core/route/leg.h"

namespace bentscope {

/// A function on its way along a route, with the steps that have given it.
struct Carried {
    TruthTable function;
    RouteSteps steps{};
    std::vector<Waypoint> waypoints{};
    /// Whether the group of the last search still fixes it.
    bool keepsGroup = true;

    void reach(const RouteStep& step, Waypoint reached);
};

/// What a first step gives that is no search: the start with this number, counted round and round,
/// or a draw for this aim.
Carried firstFunction(const Route& route, const Starts& starts, std::uint64_t number,
                      const Goal& aim, Random& random);

/// What the leg holds. It is the route's repair of `base`, or else its first step.
Carried functionOfLeg(const Route& route, const Leg& leg, const std::optional<Carried>& base);

/// Takes the steps after `index`, up to the next search. One that cannot be taken is left out.
void carryOn(Carried& carried, const Route& route, std::size_t index, Random& random);

/// Gives the candidate of the last search the outcome of the route, once that has been judged.
void giveOutcome(Candidate& candidate, Carried carried);

}  // namespace bentscope
