#pragma once

#include "core/classes/atlas.h"
#include "core/goal/goal.h"

namespace bentscope {

/// Whether all functions of a class have one value of it.
bool narrowsAtlas(const PropertyRow& row);

/// The target and the whole goal of a user's question to the atlas. Throws if it has no answer.
std::pair<Target, Goal> atlasQuery(int n, std::optional<Target> target,
                                   const std::optional<std::string>& goalText,
                                   std::optional<int> maxDegree);

/// The numbers of the classes that meet the goal. Throws if it names a property that a class does
/// not share.
std::vector<int> classesMeeting(const Atlas& atlas, Target target, Goal goal);

}  // namespace bentscope
