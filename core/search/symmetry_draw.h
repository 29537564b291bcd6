#pragma once

#include "core/search/settings.h"

namespace bentscope {

/// The symmetry that one attempt works under.
Symmetry drawSymmetry(const Settings& settings, Random& random);

}  // namespace bentscope
