#pragma once

#include "core/support/files.h"

namespace bentscope::ui {

enum class PathKind { Functions, Run, ConstructionRun, Study };

/// By the start of the file, so that it is quick for any size. Whatever is not recognised is
/// left to the reader of functions, which says what is wrong with it.
PathKind kindOfPath(const Path& path);

/// For a path of the kind `Study`, which is the directory or the plan in it.
Path studyDirectoryOf(const Path& path);

}  // namespace bentscope::ui
