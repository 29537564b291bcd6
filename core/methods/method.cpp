#include "core/methods/method.h"

#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "core/support/json.h"

namespace bentscope {

const MethodRow& rowOf(Method method) {
    // In the order of `Method`.
    static constexpr std::array kRows{&kTreeMethod, &kBitstringMethod, &kProjectionMethod,
                                      &kTabuMethod, &kCartesianMethod};
    static_assert(kRows.size() == namesOf(Method{}).size());
    return *kRows.at(static_cast<std::size_t>(method));
}

const MethodRow& MethodSettings::row() const {
    return rowOf(kind());
}

Settings searchedFor(Settings settings) {
    settings.problem = lowered(settings.problem);
    Goal& goal = settings.problem.goal;
    if (!settings.method.row().followsMirror) return settings;
    if (!isDual(settings.problem.target())) goal.add(clauseOf(kUsualTarget));
    if (goal.extreme() != nullptr)
        goal.add({goal.extreme()->property, Relation::AtLeast, boundOfExtreme(goal, settings.n())});
    return settings;
}

std::optional<Symmetry> fixedGroupOf(const Settings& settings) {
    switch (settings.method.symmetry) {
        case SymmetryKind::None: return Symmetry();
        case SymmetryKind::Rotation: return Symmetry{LinearMap::rotation(settings.n())};
        case SymmetryKind::Given: return settings.method.group;
        case SymmetryKind::Auto:
        case SymmetryKind::Evolved: break;
    }
    return std::nullopt;
}

Symmetry drawSymmetry(const Settings& settings, Random& random, const Control& control) {
    if (const std::optional<Symmetry> fixed = fixedGroupOf(settings)) return *fixed;
    return GroupFamily(settings.n(), Maps::Commuting).draw(random, control).symmetry;
}

Shaping usualShaping(const Problem& problem) {
    return {.peakPenalty = scoresMirror(problem.fitness) ? 2.0 : 0.0,
            .flatnessTieBreak = scoredTarget(problem) == Target::Bent};
}

Random storedRandom(const Json& saved) {
    const auto state = listField<std::uint64_t>(saved, "random");
    // A state of zeros would draw the same number for ever.
    if (state.size() != 4 || std::ranges::max(state) == 0)
        throw Error("\"random\" must list 4 numbers, not all 0");
    return Random({state[0], state[1], state[2], state[3]});
}

std::unique_ptr<Attempt> beginAttempt(const Settings& settings, std::uint64_t number,
                                      ScoreCache cache, const Control& control) {
    return settings.method.row().begin(settings, Random(deriveSeed(settings.seed, number)), cache,
                                       control);
}

}  // namespace bentscope
