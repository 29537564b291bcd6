#include "ui/support/readout.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScreen>

#include "ui/support/icons.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

Readout::Readout(const QString& name, const QString& tip) {
    describe(this, name, tip);
    setReadOnly(true);
    setFrame(false);
}

void Readout::display(const QString& line, std::function<QString()> whole) {
    whole_ = std::move(whole);
    setText(line);
    setCursorPosition(0);
}

QRect Readout::textBox() const {
    // A line edit keeps this much clear on each side.
    constexpr int kInset = 2;
    return rect().marginsRemoved(textMargins()).adjusted(kInset, 0, -kInset, 0);
}

QString Readout::printedStart() const {
    // More than any screen is wide. Measuring a whole truth table would stall the window.
    constexpr int kMostShown = 1500;
    return printed(text().left(kMostShown));
}

bool Readout::isCut() const {
    return whole_ || fontMetrics().horizontalAdvance(printedStart()) > textBox().width();
}

void Readout::paintEvent(QPaintEvent* event) {
    if (hasSelectedText()) return QLineEdit::paintEvent(event);
    QRect box = textBox();
    QString shown = printedStart();
    QPainter painter(this);
    if (isCut()) {
        const int side = fontMetrics().height() + 2;
        box.setRight(box.right() - side);
        drawIcon(painter, Icon::Unfold, QRect(box.right(), box.top(), side, box.height()), kPlus);
        shown = fontMetrics().elidedText(shown, Qt::ElideRight, box.width());
    }
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(box, static_cast<int>(alignment() | Qt::AlignVCenter), shown);
}

void Readout::mousePressEvent(QMouseEvent* event) {
    event->button() == Qt::LeftButton&& isCut() ? unfold() : QLineEdit::mousePressEvent(event);
}

void Readout::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    isEnter&& isCut() ? unfold() : QLineEdit::keyPressEvent(event);
}

void Readout::unfold() {
    const QString all = printed(whole_ ? whole_() : text());
    QPlainTextEdit* sheet = readOnlyText("Unfolded text");
    // As a popup of its own, the text would swallow the Escape and the click that should close it.
    auto* popup = new QFrame(this, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setAttribute(Qt::WA_NoMouseReplay);
    popup->setFrameShape(QFrame::Box);
    popup->setFont(font());
    sheet->setMinimumHeight(1);
    stackOn(popup, {sheet});
    // One paragraph of thousands of terms would be laid out all at once.
    constexpr qsizetype kParagraph = 4000;
    for (qsizetype start = 0, end = 0; start < all.size(); start = end) {
        const qsizetype blank = all.indexOf(' ', start + kParagraph);
        end = std::min(all.size(), blank < 0 ? start + 2 * kParagraph : blank + 1);
        sheet->appendPlainText(all.sliced(start, end - start));
    }
    sheet->moveCursor(QTextCursor::Start);

    const QRect room = screen()->availableGeometry();
    const QFontMetrics metrics = fontMetrics();
    const int across = std::min(room.width(), std::max(width(), 70 * metrics.averageCharWidth()));
    const int lines = metrics.horizontalAdvance(all.left(kParagraph)) / (across * 4 / 5) + 2;
    QRect place(mapToGlobal(QPoint()),
                QSize(across, std::min(room.height() / 2, lines * metrics.lineSpacing())));
    place.moveRight(std::min(place.right(), room.right()));
    place.moveBottom(std::min(place.bottom(), room.bottom()));
    popup->setGeometry(place);
    popup->show();
    sheet->setFocus();
}

}  // namespace bentscope::ui
