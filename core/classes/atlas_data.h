#pragma once

#include <string_view>

namespace bentscope {

/// The bytes of resources/atlas/atlas-N.bin, for even n up to 8. They are linked in, so they cost
/// nothing until they are read.
std::string_view shippedAtlas(int n);

}  // namespace bentscope
