#pragma once

#include <QWidget>

#include "ui/worker/strings.h"

namespace bentscope::ui {

void showError(QWidget* parent, const QString& message);

/// For a `Job`: shows its errors over this widget.
inline auto errorsOver(QWidget* widget) {
    return [widget](const QString& message) { showError(widget, message); };
}

/// Runs `action`, and shows what it throws. Returns whether it went through.
bool attempt(QWidget* parent, const std::function<void()>& action);

/// These start in the directory used last, and give an empty text if cancelled.
QString askSavePath(QWidget* parent, const QString& title, const QString& stem,
                    const QString& extension);
QString askOpenPath(QWidget* parent, const QString& title);
QString askDirectory(QWidget* parent, const QString& title);

/// Shows a form with OK and Cancel, and calls `onAccept`. What that throws is shown in the form,
/// which then stays open. The dialog takes over the fields.
void askWithForm(QWidget* parent, const QString& title, const QString& explanation,
                 std::initializer_list<QWidget*> fields, const std::function<void()>& onAccept);

}  // namespace bentscope::ui
