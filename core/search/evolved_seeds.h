#pragma once

#include "core/methods/settings.h"

namespace bentscope {

/// Seeds up to this size are evolved, as in the paper. Larger ones come from the known families.
inline constexpr int kLargestEvolvedSeed = 8;

/// Completes the four seed sets of a rule, if that is the subject. The same seed gives the same
/// sets in every release.
Settings withSeedSets(Settings settings);

}  // namespace bentscope
