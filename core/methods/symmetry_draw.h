#pragma once

#include "core/methods/settings.h"

namespace bentscope {

/// Whether rotation is joined by maps that commute with it, which leave fewer orbits.
enum class Rotation { Alone, WithPartners };

/// The symmetry that one attempt works under.
Symmetry drawSymmetry(const Settings& settings, Random& random, const Control& control = {},
                      Rotation form = Rotation::Alone);

}  // namespace bentscope
