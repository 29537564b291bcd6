#include "core/goal/atlas_filter.h"

#include "core/goal/bounds.h"

namespace bentscope {
namespace {

Range provedInAtlas(Property property, Target target, int n) {
    return provedRange(property, {{clauseOf(target), clauseOf(Target::Bent)}}, n);
}

}  // namespace

bool narrowsAtlas(const PropertyRow& row) {
    const Range proved = provedInAtlas(row.property, kUsualTarget, kMaxAtlasVariables);
    return row.keptBy >= KeptBy::OrthogonalMaps || proved.low == proved.high;
}

std::pair<Target, Goal> atlasQuery(int n, std::optional<Target> target,
                                   const std::optional<std::string>& goalText,
                                   std::optional<int> maxDegree) {
    Goal goal = goalText ? parseGoal(*goalText) : Goal();
    if (!target) target = goal.target() && isDual(*goal.target()) ? *goal.target() : kUsualTarget;
    requireAtlas(n, *target);
    if (maxDegree && *maxDegree < 2) throw Error("no bent function has a degree below 2");
    if (maxDegree) goal.add({Property::Degree, Relation::AtMost, 1.0 * *maxDegree});
    goal.add(clauseOf(*target));
    if (const auto reason = whyImpossible(goal, n)) throw Error("{}", *reason);
    return {*target, goal};
}

std::vector<int> classesMeeting(const Atlas& atlas, Target target, Goal goal) {
    std::vector<int> numbers;
    for (int number = 1; number <= std::ssize(atlas.entries); ++number) numbers.push_back(number);
    std::ranges::stable_partition(goal.clauses, std::not_fn(&Clause::isExtreme));
    for (Clause& clause : goal.clauses) {
        const Range proved = provedInAtlas(clause.property, target, atlas.n);
        if (!narrowsAtlas(rowOf(clause.property)))
            throw Error(
                "the atlas cannot be narrowed by {}: the functions of one class differ in it",
                nameOf(clause.property));
        const auto valueAt = [&](int number) -> double {
            const AtlasEntry& entry = atlas.entries[number - 1];
            if (proved.low == proved.high) return proved.low;
            if (clause.property == Property::Degree) return entry.degree;
            if (clause.property == Property::OutsideMaioranaMcFarland)
                return atlas.isMaioranaMcFarland(entry) ? 0 : 1;
            return valueOf(clause.property, Analysis(atlas.functionOf(entry, target))).value();
        };
        if (clause.isExtreme())
            for (const int number : numbers)
                if (clause.range().contains(valueAt(number))) clause.best = valueAt(number);
        std::erase_if(numbers,
                      [&](int number) { return !clause.range().contains(valueAt(number)); });
    }
    return numbers;
}

}  // namespace bentscope
