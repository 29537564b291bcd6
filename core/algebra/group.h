#pragma once

#include "core/algebra/linear_map.h"

namespace bentscope {

/// The generators of a group of orthogonal maps; none for no symmetry.
using Symmetry = std::vector<LinearMap>;

/// By Burnside's lemma, without a pass over the rows. The maps must commute.
std::uint64_t countOrbits(int n, const Symmetry& symmetry);

}  // namespace bentscope
