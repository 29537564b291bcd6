#pragma once

#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/support/json.h"

namespace bentscope {

/// What a rebuild has reached: the count, and a member of each class so far.
inline constexpr StoredFormat kAtlasProgressFormat{"bentscope-atlas-progress", 1};

struct Rebuild {
    int n = 0;
    /// It decides only how soon the rebuild ends.
    std::uint64_t seed = 0;
    /// Written as the work goes on, read at the start if it is there, and removed at the end.
    std::optional<Path> checkpoint{};
};

/// Counts the functions, and finds classes from nothing until their sizes add up to that count.
Atlas rebuildAtlas(const Rebuild& rebuild, const Control& control = {});

/// What is wrong with the class of this number, all but its EA class, when that is worked out again
/// from a random member; empty if nothing is.
std::string faultInEntry(const Atlas& atlas, int number, Random& random);

/// What is wrong with the list as a whole, given the number of functions; empty if nothing is.
std::string faultInList(const Atlas& atlas, std::uint64_t functionCount);

/// Works out the count and every entry again, and throws at the first that differs.
void verifyAtlas(const Atlas& atlas, const Control& control = {});

}  // namespace bentscope
