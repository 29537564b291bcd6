#pragma once

#include "core/methods/route_step.h"
#include "core/symmetry/description.h"

namespace bentscope {

/// What a method works on, in the order of `Method`. An empty tree stands for none.
using Genome = std::variant<Tree, Bitstring, ProjectedPoint, TabuState, Circuit>;

/// By the plain exact code.
TruthTable functionOf(const Genome& genome, const Problem& problem, const Symmetry& symmetry);

/// What files call it: "tree" or "circuit". Empty for a genome that is no more than the values of
/// its function, which has no text and no gates.
std::string_view nounOf(const Genome& genome);
std::string genomeText(const Genome& genome, const Problem& problem);
/// Its gates as a tree. Empty too for a circuit that would unfold into a large one.
Tree treeOf(const Genome& genome);
/// Its distinct gates over x1..xn. Empty too under a symmetry, where they do not compute the
/// function.
std::optional<Netlist> netlistOf(const Genome& genome, int n, const Symmetry& symmetry = {});
/// Their count, if there are any, for a goal to take.
KnownValues gatesOf(const Genome& genome, int n, const Symmetry& symmetry = {});
/// Its gates as a Graphviz graph over x1..xn.
std::string genomeDot(const Genome& genome, int n, const Symmetry& symmetry);
/// The warning that must go with gates that are read under this symmetry; empty for none.
std::string caveatFor(const Genome& genome, const Symmetry& symmetry);

/// Adds its text, that of its tree, and their caveats, for users to read.
void addGenome(Json& json, const Genome& genome, const Problem& problem,
               const Symmetry& symmetry = {});
Genome genomeIn(const Json& json, const Problem& problem);

std::size_t bytesOf(const Genome& genome);

/// Sixteen digits a word, first word first.
std::string genesText(std::span<const Word> genes);
std::vector<Word> parseGenes(std::string_view text);

struct Score {
    /// What selection compares: the fitness, with any tie-break or penalty.
    double merit = 0;
    double fitness = 0;
};

Score meanOf(std::span<const Score> scores);

/// What one step of a route gave, with the group that it was searched under and the pool of that.
struct Waypoint {
    TruthTable function;
    Symmetry symmetry{};
    std::vector<GroupRecord> pool{};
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
