#include "ui/support/readout.h"

#include <QPainter>

#include "ui/support/widgets.h"

namespace bentscope::ui {

Readout::Readout(const QString& name, const QString& tip) {
    describe(this, name, tip);
    setReadOnly(true);
    setFrame(false);
}

void Readout::display(const QString& line) {
    setText(line);
    setCursorPosition(0);
}

void Readout::paintEvent(QPaintEvent* event) {
    if (hasFocus() || hasSelectedText()) return QLineEdit::paintEvent(event);
    // More than any screen is wide. Measuring a whole truth table would stall the window.
    constexpr int kMostShown = 2000;
    // A line edit keeps this much clear on each side.
    constexpr int kInset = 2;
    const QRect box = rect().marginsRemoved(textMargins()).adjusted(kInset, 0, -kInset, 0);
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(
        box, static_cast<int>(alignment() | Qt::AlignVCenter),
        fontMetrics().elidedText(text().left(kMostShown), Qt::ElideRight, box.width()));
}

}  // namespace bentscope::ui
