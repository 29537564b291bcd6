#pragma once

#include "core/algebra/count.h"
#include "core/symmetry/group.h"

namespace bentscope {

/// The least power of an invertible map that is the identity.
std::uint32_t orderOf(const LinearMap& map);

/// The number of maps in the group that these generate, by the method of Schreier and Sims. Empty
/// if that would take more than about a second, as for a huge group from a file.
std::optional<Count> orderOfGroup(const Symmetry& symmetry);

}  // namespace bentscope
