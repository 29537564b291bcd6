#pragma once

#include <QStandardPaths>

#include "core/support/files.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

/// Where the library, studies and seed files are kept.
inline Path dataDirectory() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
}

}  // namespace bentscope::ui
