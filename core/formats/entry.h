#pragma once

#include "core/search/result.h"

namespace bentscope {

/// A function with what is known of where it came from.
struct Entry {
    TruthTable function;
    std::string name{};
    /// The gates that make it, if it has any.
    Genome genome{};
    /// The symmetry that the search worked under. The gates are then read at each orbit's lowest
    /// row.
    Symmetry symmetry{};
    /// The search that made it.
    std::optional<Settings> settings{};
    /// How it was made otherwise, in a sentence.
    std::string origin{};
    /// The steps of the search that made it. Files give only the words, in `origin`.
    RouteSteps route{};

    /// The gate count, if its genome computes it.
    KnownValues gates() const { return gatesOf(genome, function.variables(), symmetry); }
    /// What its genome is over: x1..xn.
    Problem variables() const { return {OneFunction{function.variables()}}; }
};

/// Whether the genome is that of the find. After a lift, or with a linear function added, it is
/// not.
bool genomeGivesFind(const Settings& settings);

/// What a search found. The genome is over the terminals of that search.
Entry entryOf(const Settings& settings, TruthTable f, const Genome& genome,
              const Symmetry& symmetry);
Entry entryOf(const Settings& settings, const Candidate& candidate);
Entry entryOf(const SearchResult& result);

/// What a function can be drawn from with no search: a known family, or the whole atlas.
enum class Pool { MaioranaMcFarland, Dillon, Uniform };
constexpr auto namesOf(Pool /*tag*/) {
    return names("maiorana-mcfarland", "dillon", "uniform");
}

/// The member that this seed draws.
Entry entryOf(Pool pool, int n, Target target, std::uint64_t seed);

/// The canonical form of a class of the atlas, named after it.
Entry atlasEntry(int n, int number, Target target);

/// The front or the solutions of a search, or its best if it has neither.
std::vector<Entry> entriesOf(const Snapshot& snapshot);

}  // namespace bentscope
