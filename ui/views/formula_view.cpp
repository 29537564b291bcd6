#include "ui/views/formula_view.h"

#include <QPainterPath>

#include "core/construction/formula/formula_text.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

constexpr double kEm = 40;
/// The height above the baseline of a plus sign's bar, and of a fraction's.
constexpr double kMathAxis = 0.31 * kEm;
constexpr double kRuleWidth = 0.05 * kEm;
constexpr double kThinSpace = 0.14 * kEm;

/// Outlines that begin at x = 0, on a baseline at y = 0.
struct Typeset {
    QPainterPath ink{};
    double width = 0;

    QRectF bounds() const { return ink.boundingRect(); }
    void place(const Typeset& part, QPointF at, double scale = 1) {
        ink.addPath(QTransform(scale, 0, 0, scale, at.x(), at.y()).map(part.ink));
        width = std::max(width, at.x() + scale * part.width);
    }
    friend Typeset operator+(Typeset left, const Typeset& right) {
        left.place(right, {left.width, 0});
        return left;
    }
};

Typeset typed(const QString& text, QFont::Style style = QFont::StyleNormal) {
    QFont font("DejaVu Serif");
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(static_cast<int>(kEm));
    font.setStyle(style);
    Typeset made{.width = QFontMetricsF(font).horizontalAdvance(text)};
    made.ink.addText(0, 0, font, text);
    return made;
}

Typeset withScript(Typeset base, const QString& script, double rise) {
    base.place(typed(script), {base.width + kRuleWidth, -rise}, 0.68);
    return base;
}

Typeset stacked(const Typeset& above, const Typeset& below) {
    const double width = std::max(above.width, below.width) + 2 * kThinSpace;
    Typeset made{.width = width};
    made.place(above, {(width - above.width) / 2,
                       -kMathAxis - 1.3 * kThinSpace - above.bounds().bottom()});
    made.place(below,
               {(width - below.width) / 2, -kMathAxis + 1.3 * kThinSpace - below.bounds().top()});
    made.ink.addRect(kRuleWidth, -kMathAxis - kRuleWidth / 2, width - 2 * kRuleWidth, kRuleWidth);
    return made;
}

/// A sign drawn out to the height of what it goes with.
Typeset stretched(const QString& sign, const Typeset& beside) {
    Typeset made = typed(sign);
    const QRectF own = made.bounds();
    const QRectF wanted = beside.bounds().adjusted(0, -kThinSpace, 0, kRuleWidth).united(own);
    const double scale = wanted.height() / own.height();
    made.ink = QTransform(1, 0, 0, scale, 0, wanted.top() - scale * own.top()).map(made.ink);
    return made;
}

Typeset bracketed(const Typeset& inner) {
    return stretched("(", inner) + inner + stretched(")", inner);
}

Typeset underRoot(const Typeset& inner) {
    const Typeset sign = stretched("√", inner);
    Typeset made = sign + inner;
    made.ink.addRect(sign.bounds().right(), sign.bounds().top(), made.width - sign.bounds().right(),
                     kRuleWidth);
    return made;
}

Typeset typesetFormula(TreeView tree) {
    const Node& node = tree.front();
    const auto argument = [&](int i, Binding least = Binding::Sum) {
        const TreeView child = subtreeAt(tree, i == 0 ? 1 : 1 + tree[1].size);
        const Op op = child.front().op;
        const bool isFraction = op == Op::Divide || op == Op::Inverse;
        const Typeset part = typesetFormula(child);
        return bindingOf(op) >= least || (isFraction && least != Binding::Atom) ? part
                                                                                : bracketed(part);
    };
    switch (node.op) {
        case Op::Add: return argument(0) + typed(" + ") + argument(1);
        case Op::Multiply:
            return argument(0, Binding::Product) + typed("·") + argument(1, Binding::Product);
        case Op::Divide: return stacked(argument(0), argument(1));
        case Op::Inverse: return stacked(typed("1"), argument(0));
        case Op::Root: return underRoot(argument(0));
        case Op::Square:
        case Op::Power: {
            const Typeset base = argument(0, Binding::Atom);
            return withScript(base, qs(exponentText(node)), -base.bounds().top() - kThinSpace);
        }
        case Op::Trace:
            return withScript(typed("Tr"), node.number == 0 ? "" : QString::number(node.number),
                              -kThinSpace) +
                   bracketed(argument(0));
        default: break;
    }
    const QString symbol = qs(formulaText(tree));
    return typed(symbol, symbol.front().isLetter() ? QFont::StyleItalic : QFont::StyleNormal);
}

}  // namespace

void FormulaView::draw(QPainter& painter) {
    if (shown().empty()) return drawNotice(painter, "The leading formula appears here.");
    Typeset line = typed("f", QFont::StyleItalic) + typed(" = ") + typesetFormula(shown());
    const QRectF bounds = line.bounds();
    const double scale = std::min({(width() - 24) / bounds.width(),
                                   (height() - 16) / bounds.height(), 4.0 * lineHeight() / kEm});
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    painter.scale(scale, scale);
    painter.translate(-bounds.center());
    line.ink.setFillRule(Qt::WindingFill);
    painter.fillPath(line.ink, palette().text());
}

}  // namespace bentscope::ui
