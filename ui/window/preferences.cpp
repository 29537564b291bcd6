#include "ui/window/preferences.h"

#include <QFileInfo>
#include <QSettings>

#include "ui/support/widgets.h"

namespace bentscope::ui {

Appearance preferredAppearance() {
    const std::string stored = QSettings().value("appearance").toString().toStdString();
    for (const Appearance appearance : valuesOf<Appearance>())
        if (nameOf(appearance) == stored) return appearance;
    return Appearance::System;
}

void prefer(Appearance appearance) {
    QSettings().setValue("appearance", qs(nameOf(appearance)));
}

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

void noteRecentFile(const QString& path) {
    if (!QFileInfo::exists(path)) return;
    QStringList files = recentFiles();
    files.prepend(QFileInfo(path).absoluteFilePath());
    files.removeDuplicates();
    QSettings().setValue("recent", files.mid(0, 10));
}

}  // namespace bentscope::ui
