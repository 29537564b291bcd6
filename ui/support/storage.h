#pragma once

#include "core/support/files.h"

namespace bentscope::ui {

/// Where the library, studies and seed files are kept.
Path dataDirectory();

}  // namespace bentscope::ui
