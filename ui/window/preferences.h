#pragma once

#include <QStringList>

#include "ui/support/theme.h"

// What the window remembers between starts, apart from its forms.
namespace bentscope::ui {

Appearance preferredAppearance();
void prefer(Appearance appearance);

/// Latest first.
QStringList recentFiles();
void noteRecentFile(const QString& path);

}  // namespace bentscope::ui
