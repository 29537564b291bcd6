#pragma once

#include <QLineEdit>
#include <QString>

#include "core/tree/tree.h"

// Algebra as it is printed, in plain Unicode, and the lines that show it.
namespace bentscope::ui {

QString subscript(int number);
QString superscript(int number);

/// "x1*x2 + x3" as "x₁x₂ ⊕ x₃". Text that has a trace, or speaks of the field, keeps the field's
/// plus: "Tr(x² + x·y)".
QString typeset(const QString& formula);

/// What an operator computes, such as "AND2(a, b) = a and not b". Empty for a leaf.
QString meaningOf(Op op);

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
    /// A line edit would select its text, and so show it plain.
    void focusInEvent(QFocusEvent* /*event*/) override {}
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
