#include "core/methods/method.h"

#include "core/goal/bounds.h"
#include "core/problem/lifting.h"

namespace bentscope {

const MethodRow& rowOf(Method method) {
    // In the order of `Method`.
    static constexpr std::array kRows{&kTreeMethod, &kBitstringMethod, &kProjectionMethod,
                                      &kTabuMethod, &kCartesianMethod};
    static_assert(kRows.size() == namesOf(Method{}).size());
    return *kRows.at(static_cast<std::size_t>(method));
}

const MethodRow& MethodSettings::row() const {
    return rowOf(kind);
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

std::unique_ptr<Attempt> beginAttempt(const Settings& settings, std::uint64_t number,
                                      ScoreCache cache, const Control& control) {
    return settings.method.row().begin(settings, Random(deriveSeed(settings.seed, number)), cache,
                                       control);
}

}  // namespace bentscope
