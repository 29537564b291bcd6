#pragma once

#include "ui/library/catalogue.h"
#include "ui/pages/atlas/atlas_map.h"
#include "ui/support/hub.h"
#include "ui/support/invariant_filters.h"

// What the Atlas page shows, apart from its widgets. Classes are named by their numbers.
namespace bentscope::ui {

/// One size and one kind of duality.
struct AtlasVolume {
    int n = kMaxAtlasVariables;
    Target target = kUsualTarget;

    auto operator<=>(const AtlasVolume&) const = default;
};

/// How many functions of some collection lie in each class that it reaches.
using ClassHits = std::map<int, int>;

ClassHits hitsOf(const Catalogue& catalogue, AtlasVolume volume);

struct SentFunctions {
    std::map<AtlasVolume, ClassHits> hits;
    /// Those that the atlas has no place for.
    std::size_t strays = 0;
    /// Where the first of the others lies.
    std::optional<std::pair<AtlasVolume, int>> first;
};

SentFunctions placeOnAtlas(const Entries& entries, const std::stop_token& stop);

enum class AtlasShow { InLibrary, NotInLibrary, Sent, NotSent };
constexpr auto namesOf(AtlasShow /*tag*/) {
    return names("in your library", "not in your library", "sent here", "not sent here");
}

struct AtlasQuery {
    AtlasVolume volume{};
    WholeRange numbers{};
    /// Of properties that a whole class shares.
    Goal goal{};
    InvariantFilter invariants{};
    std::optional<AtlasShow> show{};
    AtlasAxis axis = AtlasAxis::Rank;
    ClassHits library{};
    ClassHits sent{};
};

/// The classes that pass a query.
struct AtlasSurvey {
    AtlasSurvey() = default;
    explicit AtlasSurvey(AtlasQuery asked);

    const AtlasEntry& entryAt(int number) const {
        return atlasOf(query.volume.n).entries[number - 1];
    }
    AtlasSpot spotOf(int number) const { return AtlasSpot::of(entryAt(number), query.axis); }
    /// A row for each of these classes.
    Table tableOf(const std::vector<int>& classes) const;
    /// In a sentence each: how many there are, and how many have been reached.
    QString headline() const;
    QString reach() const;

    AtlasQuery query;
    std::vector<int> numbers;
    AtlasSpots spots;
    std::uint64_t functions = 0;
};

}  // namespace bentscope::ui
