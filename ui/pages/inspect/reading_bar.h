#pragma once

#include <QFrame>

#include "core/formats/read/reading.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// The start of an input, each line with what became of it, and its functions marked.
class ReadingPreview : public QPlainTextEdit {
public:
    ReadingPreview();

    void showLines(const Reading& reading);
};

/// For an input that could not be read: its text, with whatever the options' pattern matches.
Reading outlineOf(std::string_view bytes, const ReadOptions& options);

/// How the last input was read, with the choices that correct it.
class ReadingBar : public QFrame {
    Q_OBJECT

public:
    ReadingBar();

    ReadOptions options() const;
    /// Back to detecting everything, without a signal.
    void reset();
    void showReading(const QString& summary, const std::shared_ptr<const Reading>& reading);
    void showProblem(const QString& source, const QString& message, const Reading& outline = {});

signals:
    void corrected();

private:
    QWidget* fieldFor(const ReadOptionRow& option);
    void offerColumns(const Reading& reading);

    QLabel* summary_ = embolden(textLabel("Reading"));
    QLabel* warnings_ = textLabel("Reading warnings");
    /// One for each reading option, by its key.
    std::map<std::string_view, QWidget*> fields_;
    Delay typingPause_{150, [this] { emit corrected(); }};
    QComboBox* column_ = new QComboBox;
    QWidget* columnField_;
    /// Set only by the user, so that the reader's own choice keeps its warning.
    QString pickedColumn_;
    /// The modulus and the basis, which only trace formulas have.
    QWidget* fieldChoice_;
    QToolButton* lines_ =
        toolButton("Lines", "Show the lines", "Show what became of each line of the input", [] {});
    ReadingPreview* preview_ = new ReadingPreview;
};

}  // namespace bentscope::ui
