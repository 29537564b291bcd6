#pragma once

#include "core/search/settings.h"

namespace bentscope {

/// Sets the budget, population, depth, mutation rate and tuning from the other settings.
void applyPreset(Settings& settings, std::optional<int> maxDepth);

/// The population that the preset gave when these settings were stored, if that was another one.
std::optional<int> formerPopulation(const Settings& stored);

}  // namespace bentscope
