#pragma once

#include <vector>

#include "core/support/files.h"

namespace bentscope::ui {

/// Writes the figures of a study, or of each function in a file. Returns the warnings.
std::vector<std::string> exportFigures(const Path& path, const Path& directory);

}  // namespace bentscope::ui
