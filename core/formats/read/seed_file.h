#pragma once

#include <string>
#include <vector>

#include "core/construction/construction.h"
#include "core/support/files.h"

namespace bentscope {

/// Takes the seeds f0..f3 of a construction from a file in any notation. Returns the warnings.
std::vector<std::string> readSeedFile(const Path& path, ConstructionSettings& construction);

}  // namespace bentscope
