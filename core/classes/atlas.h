#pragma once

#include "core/classes/classify.h"

namespace bentscope {

inline constexpr int kMaxAtlasVariables = 8;

/// One orthogonal class of self-dual functions. The swap takes it to the anti-self-dual class with
/// the same number and figures.
struct AtlasEntry {
    /// The upper half of the canonical form's table, highest word first. It decides the rest.
    std::array<Word, 2> upperHalf{};
    std::uint32_t automorphisms = 0;
    /// The number of the first entry that is EA-equivalent to this one.
    int eaClass = 0;
    int degree = 0;
    int rank = 0;
    int linearityIndex = 0;

    /// The order of the atlas: by degree, then by the canonical form as an integer.
    auto place() const { return std::tie(degree, upperHalf); }
    bool operator==(const AtlasEntry&) const = default;
};

/// The classes of one size. Class number k, counted from 1, is `entries[k - 1]`.
struct Atlas {
    int n = 0;
    std::vector<AtlasEntry> entries;

    /// The canonical form of a class, checked by the plain exact transform.
    TruthTable functionOf(const AtlasEntry& entry, Target target) const;
    FunctionClass classAt(int number, Target target) const;
    std::uint64_t sizeOf(const AtlasEntry& entry) const;
    /// The sum of the sizes.
    std::uint64_t functionCount() const;
    bool isMaioranaMcFarland(const AtlasEntry& entry) const {
        return entry.linearityIndex == n / 2;
    }
    /// Each function that meets the target is as likely as any other.
    TruthTable draw(Target target, Random& random) const;
    bool operator==(const Atlas&) const = default;
};

/// Throws unless there is an atlas for this size and target.
void requireAtlas(int n, Target target = kUsualTarget);

/// The one that ships in the program. It is unpacked on first use, in about a millisecond.
const Atlas& atlasOf(int n);

/// Of an orthogonal canonical form of either kind; empty above `kMaxAtlasVariables`.
std::optional<int> atlasNumberOf(const TruthTable& canonical);

/// An entry with only its place filled in, from a self-dual canonical form.
AtlasEntry atlasEntryFor(const TruthTable& canonical);

/// The compact form in which an atlas ships.
std::string packAtlas(const Atlas& atlas);
Atlas unpackAtlas(std::string_view bytes);
/// The bytes of resources/atlas/atlas-N.bin. They are linked in, and cost nothing until read.
std::string_view shippedAtlas(int n);

}  // namespace bentscope
