#include "ui/support/storage.h"

#include <QStandardPaths>

#include "ui/worker/strings.h"

namespace bentscope::ui {

Path dataDirectory() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
}

}  // namespace bentscope::ui
