#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/cartesian/circuit_text.h"
#include "core/search/result.h"

namespace bentscope {

/// A function with what is known of where it came from.
struct Entry {
    TruthTable function;
    std::string name{};
    /// Over x1..xn; empty if there is none.
    Tree tree{};
    /// The symmetry that the search worked under. A tree is then read at each orbit's lowest row.
    Symmetry symmetry{};
    /// The search that made it.
    std::optional<Settings> settings{};
    /// How it was made otherwise, in a sentence.
    std::string origin{};
    /// Empty if there is none. Like the tree, it is read under the symmetry.
    Circuit circuit{};
};

/// Gives the entry this circuit, and its tree too if that is small. Throws if it is another
/// function.
void attachCircuit(Entry& entry, Circuit circuit);

/// What a search found. The tree is over the terminals of that search, and may be empty.
Entry entryOf(const Settings& settings, TruthTable f, const Tree& tree, const Symmetry& symmetry);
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

/// The solutions of a search, or its best if it has none.
std::vector<Entry> entriesOf(const Snapshot& snapshot);

}  // namespace bentscope
