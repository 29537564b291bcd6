#pragma once

#include "core/methods/method.h"

namespace bentscope {

/// The version of the algorithm that has these routes, and their shares of the work.
inline constexpr int kRoutesVersion = 4;

/// One way to a goal: a start, a draw or a search, and the steps that follow. At most one of those
/// is a search, which repairs the function so far.
struct Route {
    /// How a first step that is a search goes about it.
    enum class Manner {
        Usual,
        /// By the paper's fitness for the goal's target. The other clauses are only tested.
        ForTheTarget,
        WithoutSymmetry,
    };

    RouteSteps steps;
    /// The problem's goal with what it implies, and perhaps with a max or min at its bound.
    Goal goal;
    Manner manner = Manner::Usual;
    /// Whether a draw from a family could be the find, so that it waits for the others to fail.
    bool isLastResort = false;
    /// Of the work, beside routes that have come as near.
    double share = 1;
    /// The work in vain after which that has halved; never if empty.
    std::optional<Work> patience{};

    /// The place of the repair among the steps.
    std::optional<std::size_t> repair() const;
    /// Whether its first step evolves groups.
    bool hasPool(const Settings& whole) const;
    /// A pool or a population learns as it goes, so a turn takes up what an earlier one left.
    bool learns(const Settings& whole) const;
    /// What the search of step `index` runs with, for this goal, and from this function if any.
    Settings settingsOfStep(const Settings& whole, std::size_t index, Goal wanted,
                            std::optional<TruthTable> from = {}) const;
    /// What a first step that is a search looks for, if the route has this aim.
    std::optional<Goal> goalOfSource(const Goal& aim) const;
    /// What one try of the repair takes; 0 if there is none.
    Work workOfTry() const;
};

/// Every route that the settings and the clauses allow, the first in line first. Nothing here knows
/// what any of them reaches. With starts, the last route is to look at one.
std::vector<Route> routesFor(const Settings& settings);

/// Whether a function of that smaller size could be lifted to one that meets the goal.
bool canLiftFrom(int from, const Problem& problem);

/// The goal with one max or min left, and limits that lie just past a corner of the front.
Goal aimedPast(const Front& front, const Goal& goal, int n, Random& random);

/// The steps that gave the candidate, whether or not the search took routes.
RouteSteps routeOf(const Settings& settings, const Candidate& candidate);

/// Those steps, in a sentence or two.
std::string routeText(const RouteSteps& steps);

}  // namespace bentscope
