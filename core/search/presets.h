#pragma once

#include "core/search/settings.h"

namespace bentscope {

/// Sets the budget, population, depth, mutation rate and tuning from the other settings.
void applyPreset(Settings& settings, std::optional<int> maxDepth);

}  // namespace bentscope
