#pragma once

#include <functional>

#include <QLineEdit>

#include "ui/support/typesetting.h"

namespace bentscope::ui {

/// A line of text to read and copy. If it does not fit, it ends in an arrow, and a click or Enter
/// unfolds all of it.
class Readout : public QLineEdit {
public:
    explicit Readout(const QString& name, const QString& tip = {});
    /// From its start. If the line is only a summary, `whole` gives the text to unfold.
    void display(const QString& line, std::function<QString()> whole = {});

protected:
    /// How the text is shown, except while it is being selected.
    virtual QString printed(const QString& plain) const { return plain; }
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRect textBox() const;
    QString printedStart() const;
    bool isCut() const;
    void unfold();

    std::function<QString()> whole_;
};

/// Shows a formula typeset. Its text stays plain, so that a copy can be pasted into any program.
class FormulaLine : public Readout {
public:
    using Readout::Readout;

protected:
    QString printed(const QString& plain) const override { return typeset(plain); }
};

}  // namespace bentscope::ui
