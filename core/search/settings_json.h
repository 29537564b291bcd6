#pragma once

#include "core/methods/route_step.h"
#include "core/search/request.h"

namespace bentscope {

/// Beside a function that came by a route, "method" and "lift_from" are those of that route.
Json toJson(const Settings& settings, const RouteSteps& route = {});
Json toJson(const SeedFunctionSet& set);

/// The version that a stored run or study with these settings carries. It is the lowest that holds
/// them, so that an earlier release goes on with what it can and refuses the rest.
int formatVersionFor(const Settings& settings);

/// Reads what `toJson` wrote, and checks it.
Settings settingsFromJson(const Json& json);

/// Reads any subset of the keys that the user decides, and refuses others.
Request requestFromJson(const Json& json);

}  // namespace bentscope
