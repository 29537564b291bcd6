#include "ui/views/grid_labels.h"

#include <cmath>

#include <QPainterPath>

#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/views/cells.h"

namespace bentscope::ui {

/// It runs along the painter's x from 0, on one side of y = 0.
struct GridAxes::Axis {
    double length;
    /// The cells at its two ends, which may fall.
    double from;
    double to;
    /// Its variables are those after the first `skipped`.
    int skipped;
    int bits;
    QChar letter;
    bool above;

    QString title() const {
        const QString highest = letter + subscript(skipped + bits);
        return bits == 1 ? highest
                         : highest + (bits > 2 ? "…" : "") + letter + subscript(skipped + 1);
    }
    QString tick(int cell) const { return QString("%1").arg(cell, bits, 2, QChar('0')); }
};

GridAxes::GridAxes(const QWidget& view) : font_(view.font()), colour_(ink(view.palette(), 0.75)) {
    const int line = view.fontMetrics().height();
    lines_ = std::min(view.height(), view.width() * 2 / 3) > 21 * line ? 2 : 1;
    font_ = scaledFont(font_, lines_ == 2 ? 1 : 0.88);
    lineHeight_ = QFontMetrics(font_).height() + 1;
}

void GridAxes::draw(QPainter& painter, const QRectF& box, const QRectF& window, int n,
                    QChar letter) const {
    const int low = (n + 1) / 2;
    painter.save();
    painter.setFont(font_);
    painter.setPen(colour_);
    painter.translate(box.bottomLeft());
    draw(painter, {box.width(), window.left(), window.right(), 0, low, letter, false});
    painter.rotate(-90);
    draw(painter, {box.height(), window.bottom(), window.top(), low, n - low, letter, true});
    painter.restore();
}

void GridAxes::draw(QPainter& painter, const Axis& axis) const {
    if (axis.bits == 0) return;
    const auto line = [&](int index) {
        return QRectF(0, (axis.above ? -1 - index : index) * lineHeight_, axis.length, lineHeight_);
    };
    const QFontMetricsF metrics(font_);
    const double tickWidth = metrics.horizontalAdvance(axis.tick(0));
    const double titleWidth = metrics.horizontalAdvance(axis.title());
    if (titleWidth > axis.length) return;
    painter.drawText(line(lines_ - 1), Qt::AlignCenter, axis.title());

    const auto [low, high] = std::minmax(axis.from, axis.to);
    const int first = static_cast<int>(std::floor(low + 1e-6));
    const int last = static_cast<int>(std::ceil(high - 1e-6)) - 1;
    if (lines_ == 1) {
        if (2 * tickWidth + titleWidth + lineHeight_ > axis.length) return;
        const bool falls = axis.from > axis.to;
        painter.drawText(line(0), Qt::AlignLeft | Qt::AlignVCenter,
                         axis.tick(falls ? last : first));
        painter.drawText(line(0), Qt::AlignRight | Qt::AlignVCenter,
                         axis.tick(falls ? first : last));
        return;
    }
    int every = 1;
    while (every * axis.length / (high - low) < tickWidth + lineHeight_ / 2) every *= 2;
    for (int cell = (first + every - 1) / every * every; cell <= last; cell += every) {
        const double x = axis.length * (cell + 0.5 - axis.from) / (axis.to - axis.from);
        if (x < 0 || x > axis.length) continue;
        painter.drawLine(QLineF(x, 0, x, axis.above ? -3 : 3));
        QRectF place = line(0).translated(0, axis.above ? -1 : 2);
        place.setWidth(tickWidth);
        place.moveLeft(std::clamp(x - tickWidth / 2, -lineHeight_, axis.length - tickWidth / 2));
        painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip, axis.tick(cell));
    }
}

void drawKey(QPainter& painter, const QRectF& line, const std::vector<KeyItem>& items) {
    const QFontMetricsF metrics(painter.font());
    const double side = 0.7 * metrics.height();
    const auto widthOf = [&](const KeyItem& item) {
        return (static_cast<double>(item.colours.size()) + 1.5) * side +
               metrics.horizontalAdvance(item.text);
    };
    double total = -side;
    for (const KeyItem& item : items) total += widthOf(item);
    const double scale = std::min(1.0, line.width() / total);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(line.center());
    painter.scale(scale, scale);
    double left = -total / 2;
    for (const KeyItem& item : items) {
        QRectF swatch(left, -side / 2, side, side);
        for (const QColor& colour : item.colours) {
            QPainterPath shape;
            switch (item.shape) {
                case KeyItem::Shape::Square: shape.addRect(swatch); break;
                case KeyItem::Shape::Dot: shape.addEllipse(swatch); break;
                case KeyItem::Shape::Corner:
                    shape.addPolygon(
                        QPolygonF({swatch.topLeft(), swatch.topRight(), swatch.bottomRight()}));
            }
            painter.fillPath(shape, colour);
            swatch.translate(side, 0);
        }
        painter.drawText(
            QRectF(swatch.left() + 0.4 * side, -line.height() / 2, total, line.height()),
            Qt::AlignLeft | Qt::AlignVCenter, item.text);
        left += widthOf(item);
    }
    painter.restore();
}

std::vector<KeyItem> signKey(const QPalette& palette) {
    return {{"+1 (f = 0)", {signColour(false, palette)}},
            {"−1 (f = 1)", {signColour(true, palette)}}};
}

}  // namespace bentscope::ui
