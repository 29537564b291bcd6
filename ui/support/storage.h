#pragma once

#include <QStringList>

#include "ui/worker/strings.h"

// Where the window's files are: those of resources/, which are built in, and the user's own.
namespace bentscope::ui {

inline QString resourcePath(const QString& name) {
    return ":/" + name;
}
std::string resourceText(const QString& name);
/// The names in a folder, in order, each with the folder in front.
QStringList resourcesIn(const QString& folder);

/// Where the library, runs and studies are kept.
Path dataDirectory();
/// Writes functions that a run takes to a file in this folder of it, so that the run can be
/// repeated on the command line.
Path keepForCommands(const std::string& hexText, const Path& folder);

}  // namespace bentscope::ui
