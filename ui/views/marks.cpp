#include "ui/views/marks.h"

#include "ui/support/theme.h"
#include "ui/views/cells.h"

namespace bentscope::ui {
namespace {

/// In pixels.
constexpr double kSmallestFlaggedCell = 9;
constexpr double kSmallestFlaggedBlock = 14;

QColor colourOfMark(Marks::Shape shape) {
    return shape == Marks::Shape::Corner ? kAlert : QColor(Qt::black);
}

TruthTable markedBlocks(const TruthTable& fine) {
    const Row width = gridOf(fine.variables()).width();
    return TruthTable::from(fine.variables() - 2, [&](Row block) {
        const Row column = block & (width / 2 - 1);
        const Row first = 4 * (block - column) + 2 * column;
        return fine[first] || fine[first + 1] || fine[first + width] || fine[first + width + 1];
    });
}

}  // namespace

Marks::Marks(TruthTable rows) : count_(rows.weight()) {
    constexpr Row kMostRings = 64;
    for (Row x = 0; count_ <= kMostRings && few_.size() < count_; ++x)
        if (rows[x]) few_.push_back(x);
    levels_.push_back(std::move(rows));
    while (count_ > kMostRings && levels_.back().variables() > 4)
        levels_.push_back(markedBlocks(levels_.back()));
}

void Marks::draw(QPainter& painter, const QRectF& target, const QRectF& window, Shape shape) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (few_.size() == count_ && target.width() / window.width() < kSmallestFlaggedCell)
        drawRings(painter, target, window, shape);
    else
        drawFlags(painter, target, window, shape);
    painter.restore();
}

void Marks::drawFlags(QPainter& painter, const QRectF& target, const QRectF& window,
                      Shape shape) const {
    std::size_t level = 0;
    double side = target.width() / window.width();
    if (side < kSmallestFlaggedCell)
        for (; side < kSmallestFlaggedBlock && level + 1 < levels_.size(); ++level) side *= 2;
    const QRectF part(window.topLeft() / (1 << level), window.size() / (1 << level));
    const TruthTable& marked = levels_[level];
    const int width = gridOf(marked.variables()).width();
    const double flag = std::min((level == 0 ? 0.55 : 0.42) * side, 7 + 0.16 * side);
    painter.setPen(QPen(Qt::white, 0.8));
    painter.setBrush(colourOfMark(shape));
    const QRect seen = cellsIn(part);
    for (int y = seen.top(); y <= seen.bottom(); ++y) {
        for (int x = seen.left(); x <= seen.right(); ++x) {
            if (!marked[y * width + x]) continue;
            // A cell that the edge cuts has its flag on the part in view.
            const QRectF cell = cellRect({x, y}, target, part) & target;
            const double size = std::min({flag, cell.width(), cell.height()});
            const QPointF corner = cell.topRight();
            if (shape == Shape::Dot)
                painter.drawEllipse(cell.center(), 0.45 * size, 0.45 * size);
            else
                painter.drawConvexPolygon(
                    QPolygonF({corner, corner - QPointF(size, 0), corner + QPointF(0, size)}));
        }
    }
}

void Marks::drawRings(QPainter& painter, const QRectF& target, const QRectF& window,
                      Shape shape) const {
    const int width = gridOf(levels_.front().variables()).width();
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 5), QPen(colourOfMark(shape), 2.5)}) {
        painter.setPen(pen);
        for (const Row x : few_) {
            const QRectF cell = cellRect({static_cast<int>(x) % width, static_cast<int>(x) / width},
                                         target, window);
            if (target.contains(cell.center())) painter.drawEllipse(cell.center(), 8, 8);
        }
    }
}

}  // namespace bentscope::ui
