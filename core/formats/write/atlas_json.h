#pragma once

#include <map>
#include <set>

#include "core/classes/atlas.h"
#include "core/support/json_fwd.h"

namespace bentscope {

/// Of the classes that were asked for.
struct AtlasSummary {
    struct Share {
        std::uint64_t classes = 0;
        std::uint64_t functions = 0;
    };

    int n = 0;
    Target target{};
    std::vector<int> numbers{};
    Share all{};
    Share outside{};
    std::map<std::uint64_t, Share> byDegree{};
    std::map<std::uint64_t, Share> byAutomorphisms{};
    std::set<int> eaClasses{};
};

AtlasSummary summaryOf(const Atlas& atlas, Target target, std::vector<int> numbers);

Json toJson(const AtlasSummary& summary);

/// The canonical form of a class, with the figures of the class.
Json memberJson(const Atlas& atlas, int number, Target target);

/// The summary, with such a function for each of its classes.
Json withMembers(const AtlasSummary& summary, const Atlas& atlas);

}  // namespace bentscope
