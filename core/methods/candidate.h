#pragma once

#include "core/methods/genome.h"
#include "core/methods/route_step.h"
#include "core/symmetry/description.h"

namespace bentscope {

struct Score {
    /// What selection compares: the fitness, with any tie-break or penalty.
    double merit = 0;
    double fitness = 0;
};

Score meanOf(std::span<const Score> scores);

/// What one step of a route gave, and the group that it was searched under.
struct Waypoint {
    TruthTable function;
    Symmetry symmetry{};
};

/// Under a key of their own, which is left out if there are none.
void saveWaypoints(Json& json, const std::vector<Waypoint>& waypoints);
std::vector<Waypoint> loadWaypoints(const Json& json, const RouteSteps& route);

/// A function that a search has looked at, in the form that its method works on.
struct Candidate {
    Score score{};
    /// The evaluation that gave it, counted from 1.
    std::uint64_t evaluation = 0;
    std::int32_t nonlinearity = 0;
    /// The spectrum values as wanted; for a construction, summed over the sets or sizes scored.
    std::uint32_t matches = 0;
    Genome genome{};
    Symmetry symmetry{};
    /// A linear function, as the row of its coefficients, that is added to what the genome gives.
    Row added = 0;
    /// What the search has worked out and would be slow to work out again, so that a stopped search
    /// has its result at once: a large function, before any lift,
    std::optional<TruthTable> function{};
    /// and dear values, after it. The find of a route also has the value of each max and min.
    KnownValues known{};
    /// Empty unless it came by a route. If that is more than one search, `function` is the outcome,
    /// and the genome is only for display.
    RouteSteps route{};
    /// For display: what the steps before the last gave, as far as those have up to 16 variables.
    std::vector<Waypoint> waypoints{};

    bool isMadeInSteps() const { return route.size() > 1 || (!route.empty() && !route[0].method); }
};

/// The function that the candidate holds, or else that of its genome; after any lift.
TruthTable functionOf(const Settings& settings, const Candidate& candidate);

Json toJson(const Candidate& candidate, const Settings& settings);
Candidate candidateFromJson(const Json& json, const Settings& settings);

}  // namespace bentscope
