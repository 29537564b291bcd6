#pragma once

#include <map>
#include <set>

#include "core/classes/atlas.h"
#include "core/support/json_fwd.h"

// The outcome of a comparison.
namespace bentscope {

// What core/classes finds, for people and for other programs.

Json toJson(const FunctionClass& shared);
Json toJson(const Leftovers& left);
Json toJson(const Substitution& substitution);
Json toJson(const Classification& classification);
Json toJson(const Likeness& likeness);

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

/// "g(x) = f(y) + x2 + 1", and then a line such as "y1 = x1 + x3 + 1" for each variable.
std::vector<std::string> substitutionLines(const Substitution& substitution);

/// Both functions, and the substitution or the reason that there is none. It needs no package.
std::string likenessLatex(const Likeness& likeness);

/// A script that checks the substitution on every row. Throws if there is none.
std::string likenessSage(const Likeness& likeness);

/// A file of the functions, each with its groups, which `readSymmetry` takes.
Json toJson(const SymmetryList& list, std::span<const TruthTable> functions);

/// A script that defines the groups of each function.
std::string gapScript(const SymmetryList& list, std::span<const TruthTable> functions);

}  // namespace bentscope
