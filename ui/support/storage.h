#pragma once

#include <QStringList>
#include <QVariant>

#include "ui/support/theme.h"
#include "ui/worker/strings.h"

// What the window has on disk: its built-in resources, the user's files, and what it remembers.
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

QVariant remembered(const QString& key);
/// For conveniences, which are not worth a message if they cannot be stored.
void remember(const QVariantMap& values);

/// A field of a form of settings, by its key. What version 1 stored under its label is read too.
QVariant rememberedSetting(const QString& form, QAnyStringView key);
void rememberSettings(const QString& form, const QVariantMap& values);

Appearance preferredAppearance();
/// Throws if it cannot be stored.
void prefer(Appearance appearance);

/// Latest first.
QStringList recentFiles();
void noteRecentFile(const QString& path);

}  // namespace bentscope::ui
