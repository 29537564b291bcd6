#pragma once

#include <optional>

#include "core/search/settings.h"

namespace bentscope {

/// How many solutions there are, as functions or as classes, whichever the settings ask for. Empty
/// where that is not known, or is more than any search may ask.
std::optional<std::uint64_t> solutionsInAll(const Settings& settings);

}  // namespace bentscope
