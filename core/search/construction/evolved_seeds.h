#pragma once

#include <cstdint>

#include "core/construction/construction.h"

namespace bentscope {

/// Seeds up to this size are evolved, as in the paper. Larger ones come from the known families.
inline constexpr int kLargestEvolvedSeed = 8;

/// Completes the four seed sets. The same seed gives the same sets in every release.
void evolveSeedSets(ConstructionSettings& construction, std::uint64_t seed);

}  // namespace bentscope
