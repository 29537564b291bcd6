#include "ui/support/readout.h"

#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScreen>

#include "ui/support/icons.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

/// Each has the ten digits and then the minus sign.
constexpr QStringView kLowDigits = u"₀₁₂₃₄₅₆₇₈₉₋";
constexpr QStringView kHighDigits = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

QString inDigits(QStringView number, QStringView digits) {
    QString text;
    for (const QChar each : number) text += each == '-' ? digits.back() : digits[each.digitValue()];
    return text;
}

/// Writes the first group of each match in these digits, in place of the match.
QString withDigits(const QString& text, const QRegularExpression& pattern, QStringView digits) {
    QString made;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        made += text.sliced(done, match.capturedStart() - done) +
                inDigits(match.capturedView(1), digits);
        done = match.capturedEnd();
    }
    return made + text.sliced(done);
}

}  // namespace

QString subscript(int number) {
    return inDigits(QString::number(number), kLowDigits);
}

QString superscript(int number) {
    return inDigits(QString::number(number), kHighDigits);
}

QString typeset(const QString& formula) {
    static const QRegularExpression kIndex("(?:(?<=[a-z])(?<![A-Za-z]{2})|(?<=Tr)_)([0-9]+)");
    static const QRegularExpression kExponent("\\^(-?[0-9]+)");
    QString text = withDigits(withDigits(formula, kIndex, kLowDigits), kExponent, kHighDigits);
    text.replace("...", "…").replace("^n", "ⁿ").replace("^k", "ᵏ");
    if (formula.contains("Tr") || formula.contains("field")) return text.replace('*', u'·');
    return text.remove('*').replace(" + ", " ⊕ ");
}

QString meaningOf(Op op) {
    switch (op) {
        case Op::Or: return "OR(a, b) = a or b or both";
        case Op::Xor: return "XOR(a, b) = a ⊕ b: they differ";
        case Op::And: return "AND(a, b) = both a and b";
        case Op::And2: return "AND2(a, b) = a and not b";
        case Op::Xnor: return "XNOR(a, b) = a equals b";
        case Op::If: return "IF(a, b, c) = b if a, else c";
        case Op::Not: return "NOT(a) = a ⊕ 1";
        case Op::Add: return "+ adds in the field";
        case Op::Multiply: return "× multiplies in the field";
        case Op::Divide: return "a ÷ b is 0 where b is 0";
        case Op::Square: return "a² = a × a";
        case Op::Root: return "√a is the one element whose square is a";
        case Op::Inverse: return "a⁻¹ is the inverse, and 0 for 0";
        case Op::Trace: return "Tr(a) = a + a² + a⁴ + …, which is 0 or 1";
        case Op::Power: return "aᵏ multiplies k copies of a";
        case Op::Terminal:
        case Op::Zero:
        case Op::One: break;
    }
    return {};
}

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
