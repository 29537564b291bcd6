#pragma once

#include <vector>

#include "core/support/files.h"

namespace bentscope::ui {

enum class PathKind { Functions, Run, ConstructionRun, Study };

/// By the start of the file, so that it is quick for any size. Whatever is not recognised is
/// left to the reader of functions, which says what is wrong with it.
PathKind kindOfPath(const Path& path);

/// Writes the figures of a study, or of each function in a file. Returns the warnings.
std::vector<std::string> exportFigures(const Path& path, const Path& directory);

}  // namespace bentscope::ui
