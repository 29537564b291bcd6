#pragma once

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

namespace bentscope::ui {

/// The pages of docs/, which are built into the program.
class Manual : public QDialog {
public:
    explicit Manual(QWidget* parent);

    /// `file` is a name in docs/, and `heading` is given as written or as in a link.
    void turnTo(const QString& file, const QString& heading = {});

private:
    void showPage();
    void follow(const QUrl& link);
    /// The next place with the text searched for, on this page or a later one.
    void findNext();

    QLineEdit* search_;
    QListWidget* pages_;
    QTextBrowser* text_;
};

}  // namespace bentscope::ui
