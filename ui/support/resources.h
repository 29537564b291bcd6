#pragma once

#include <string>

#include <QStringList>

// The files of resources/, which are built into the program.
namespace bentscope::ui {

inline QString resourcePath(const QString& name) {
    return ":/" + name;
}
std::string resourceText(const QString& name);
/// The names in a folder, in order, each with the folder in front.
QStringList resourcesIn(const QString& folder);

}  // namespace bentscope::ui
