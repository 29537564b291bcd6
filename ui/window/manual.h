#pragma once

#include <QDialog>
#include <QListWidget>
#include <QTextBrowser>

#include "ui/support/widgets.h"

namespace bentscope::ui {

/// The pages of docs/, which are built into the program.
class Manual : public QDialog {
public:
    explicit Manual(QWidget* parent);

    /// `file` is a name in docs/, and `heading` is given as written or as in a link, or is a term
    /// that begins a row of a table.
    void turnTo(const QString& file, const QString& heading = {});
    /// Puts the cursor in the Find field.
    void beginFind();

private:
    void showPage();
    /// The next place with the text searched for, or the one before, round all the pages.
    void find(QTextDocument::FindFlags direction);
    /// Says how often the text occurs, and sets the pages that have it in bold.
    void countMatches();

    QLineEdit* search_ = optionalEdit(
        "Find in the manual", "Enter goes to the next place, and Shift+F3 to the one before",
        "Find (Ctrl+F)");
    QLabel* found_ = textLabel("Found in the manual");
    QListWidget* pages_ = named(new QListWidget, "Manual pages");
    QTextBrowser* text_ = named(new QTextBrowser, "Manual text");
    /// Each page as it is shown, without its markup; filled at the first search.
    QStringList plainPages_;
};

}  // namespace bentscope::ui
