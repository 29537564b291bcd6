#pragma once

#include <functional>

#include <QAction>
#include <QActionGroup>

#include "ui/support/hub.h"

namespace bentscope::ui {

/// The two menu items that save and copy a text, such as a comparison as LaTeX.
struct TextExport : QActionGroup {
    /// `subject` names the text in messages and in the file's name.
    TextExport(QWidget* owner, Hub& hub, const QString& subject, const QString& title,
               const QString& extension, const std::function<std::string()>& write);

    QAction* save;
    QAction* copy;
};

}  // namespace bentscope::ui
