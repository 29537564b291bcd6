#pragma once

#include "core/methods/route_step.h"

// Known families as the first step of a route. A draw is no search, and a result says so.

// What each step of a route needs of the one before, and what it does.
namespace bentscope {

/// Whether members of the family with n variables stand a chance of meeting the goal.
bool maySuit(DrawnFamily family, int n, const Goal& goal);

/// A random member. It takes its degree, its resiliency and the like from the goal where the family
/// has a choice, and need not meet the goal.
TruthTable drawFrom(DrawnFamily family, int n, const Goal& goal, Random& random);

/// What step `index` should give, so that the last can give a function that meets the goal. Empty
/// if a later step cannot keep a clause, or if one of these goals is proved to have no answer. It
/// only steers: the outcome of a route is checked against the whole goal.
std::optional<Goal> goalOfStep(const RouteSteps& steps, std::size_t index, Goal goal);

/// A lift, a sum, a join or an affine step. The last gives resiliency 1, and is empty unless the
/// zeros of the spectrum span the space.
std::optional<TruthTable> takeStep(const RouteStep& step, const TruthTable& f, Random& random);

}  // namespace bentscope
