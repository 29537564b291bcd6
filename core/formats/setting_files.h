#pragma once

#include "core/formats/read/reading.h"
#include "core/search/request.h"

namespace bentscope {

/// Reads the file that the request names as its start, if it names one, and takes n from it unless
/// that was given. Returns the reader's warnings.
std::vector<std::string> readStarts(Request& request, ReadOptions options = {});

/// Reads the file that the request names as its symmetry, if it names one. The group is the one
/// that the file gives its first function, or else the one that fixes that. Returns the warnings.
std::vector<std::string> readSymmetry(Request& request, const Control& control = {});

/// Whether the seeds must have the size that the construction gives, or decide it.
enum class SeedSize { Given, FromFile };

/// Takes the seeds f0..f3 of a construction from a file in any notation. Returns the warnings.
std::vector<std::string> readSeedFile(const Path& path, ConstructionSettings& construction,
                                      SeedSize size = SeedSize::Given);

}  // namespace bentscope
