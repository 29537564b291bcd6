#include "ui/support/preferences.h"

#include <algorithm>

#include <QFileInfo>
#include <QSettings>

#include "core/support/error.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

/// QSettings does not notice a write that is cut short, and would put it in the old file's place.
void requireRoomFor(const Path& path) {
    constexpr qint64 kMostGrowth = 4096;
    const Path trial = path.string() + ".new";
    makeDirectories(path.parent_path());
    requireWritable(path);
    writeFile(trial, std::string(QFileInfo(fromPath(path)).size() + kMostGrowth, ' '));
    QFile::remove(fromPath(trial));
}

void store(const QVariantMap& values) {
    QSettings settings;
    const QStringList keys = values.keys();
    if (std::ranges::all_of(keys,
                            [&](const QString& key) { return settings.value(key) == values[key]; }))
        return;
    requireRoomFor(toPath(settings.fileName()));
    for (const QString& key : keys) settings.setValue(key, values[key]);
}

}  // namespace

QVariant remembered(const QString& key) {
    return QSettings().value(key);
}

void remember(const QVariantMap& values) {
    try {
        store(values);
    } catch (const Error&) {
        // Harmless: what was stored before still holds.
    }
}

Appearance preferredAppearance() {
    const std::string stored = remembered("appearance").toString().toStdString();
    for (const Appearance appearance : valuesOf<Appearance>())
        if (nameOf(appearance) == stored) return appearance;
    return Appearance::System;
}

void prefer(Appearance appearance) {
    store({{"appearance", qs(nameOf(appearance))}});
}

QStringList recentFiles() {
    return remembered("recent").toStringList();
}

void noteRecentFile(const QString& path) {
    if (std::error_code ignored; !std::filesystem::exists(toPath(path), ignored)) return;
    QStringList files = recentFiles();
    files.prepend(QFileInfo(path).absoluteFilePath());
    files.removeDuplicates();
    remember({{"recent", files.mid(0, 10)}});
}

}  // namespace bentscope::ui
