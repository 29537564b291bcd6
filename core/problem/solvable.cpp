#include "core/classes/atlas.h"
#include "core/goal/bounds.h"
#include "core/problem/problem.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// The rotation-symmetric functions of one degree, on one side of Maiorana-McFarland.
struct RotationCount {
    int n;
    int degree;
    bool maioranaMcFarland;
    std::uint64_t classes;
    std::uint64_t functions;
};

/// What `census --symmetry rotation` and `classify` give. Where anti-self-dual ones exist, at n = 2
/// and 6, their counts are the same.
constexpr auto kRotationCounts = std::to_array<RotationCount>({{2, 2, true, 1, 2},
                                                               {4, 2, true, 1, 4},
                                                               {6, 2, true, 2, 4},
                                                               {8, 2, true, 1, 8},
                                                               {8, 3, true, 1, 8},
                                                               {8, 4, true, 2, 48},
                                                               {8, 4, false, 2, 64}});

/// Rothaus's classes: one is quadratic, and n = 6 adds three cubic ones.
std::optional<std::uint64_t> bentInAll(const Problem& problem) {
    const int n = problem.n();
    const bool rotation = problem.goal.asks(Property::RotationSymmetric);
    if (wantsClasses(problem) && n <= 6) return n < 6 ? 1 : problem.minDegree() > 2 ? 3 : 4;
    if (n == 2) return rotation ? 4 : 8;
    if (n == 4) return rotation ? 8 : 896;
    return std::nullopt;
}

/// As functions or as classes, whichever the problem asks for. Further clauses may leave fewer.
/// Empty where the number is not known, or is more than any search may ask.
std::optional<std::uint64_t> solutionsInAll(const Problem& problem) {
    if (!problem.goal.target()) return std::nullopt;
    if (!isDual(problem.target())) return bentInAll(problem);
    if (problem.n() > kMaxAtlasVariables) return std::nullopt;
    std::uint64_t count = 0;
    const auto add = [&](int degree, bool inside, std::uint64_t classes, std::uint64_t functions) {
        if (degree < problem.minDegree()) return;
        if (inside && problem.goal.asks(Property::OutsideMaioranaMcFarland)) return;
        count += wantsClasses(problem) ? classes : functions;
    };
    if (problem.goal.asks(Property::RotationSymmetric)) {
        for (const auto& [n, degree, inside, classes, functions] : kRotationCounts)
            if (n == problem.n()) add(degree, inside, classes, functions);
        return count;
    }
    const Atlas& atlas = atlasOf(problem.n());
    for (const AtlasEntry& entry : atlas.entries)
        add(entry.degree, atlas.isMaioranaMcFarland(entry), 1, atlas.sizeOf(entry));
    return count;
}

}  // namespace

void requireAnswer(const Problem& problem) {
    if (const auto reason = whyImpossible(problem.goal, problem.n())) throw Error("{}", *reason);
    if (problem.count == 1) return;
    if (const auto existing = solutionsInAll(problem);
        existing && std::cmp_less(*existing, problem.count))
        throw Error("there {} only {}, fewer than the {} asked for", existing == 1 ? "is" : "are",
                    counted(*existing, wantsClasses(problem) ? "such class" : "such function"),
                    grouped(problem.count));
}

}  // namespace bentscope
