#pragma once

#include <QKeyEvent>
#include <QWidget>

namespace bentscope::ui {

/// Has Tab go through the controls as they are laid out, and not as they were made.
void orderTabsByLayout(QWidget* root);

/// The step that an arrow key stands for, with y downwards; null for any other key.
QPoint headingOf(const QKeyEvent* event);

/// Qt drops the focus when the widget that holds it is disabled; here it goes to `heir`.
void setEnabledOrPassFocus(QWidget* widget, bool enabled, QWidget* heir);

/// From the first use of Tab, draws a ring on whatever has the focus in this window or its dialogs.
void ringTheFocus(QWidget* window);

}  // namespace bentscope::ui
