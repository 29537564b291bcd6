#pragma once

#include <vector>

#include <QImage>
#include <QPainter>

#include "core/boolean/walsh.h"

namespace bentscope::ui {

/// The grid in which a table of n variables is drawn, row by row from the top left.
QSize gridOf(int n);

/// The largest rectangle of that grid's shape, centred in `space`.
QRectF fitted(QSize grid, const QRectF& space);

/// A value for each cell, with coarser copies for when there are more cells than pixels.
/// Values are averaged there, but a mark survives if any cell under the pixel has it.
class Cells {
public:
    Cells() = default;
    static Cells ofSigns(const TruthTable& f);
    /// Of W / 2^(n/2), so that +1 and -1 have the colours of the signs.
    static Cells ofSpectrum(const Spectrum& spectrum);
    static Cells ofMarks(const TruthTable& marked);

    /// Draws the cells of `window` into `target`.
    void draw(QPainter& painter, const QRectF& target, const QRectF& window) const;
    QColor colourAt(QPoint cell) const { return levels_.front().pixelColor(cell); }

private:
    template <class Shade>
    Cells(int n, const QList<QRgb>& colours, bool keepAny, Shade shadeOf);

    std::vector<QImage> levels_;
};

/// Some cells picked out, so that even one among millions shows.
struct Marks {
    explicit Marks(TruthTable rows);
    void draw(QPainter& painter, const QRectF& target, const QRectF& window) const;

    TruthTable table;
    Row count;
    Cells cells;
    /// All the marked rows if they are few enough to ring.
    std::vector<Row> few;
};

/// Where a cell lies when `window` is drawn into `target`.
QRectF cellRect(QPoint cell, const QRectF& target, const QRectF& window);

/// The cells that `window` touches.
QRect cellsIn(const QRectF& window);

}  // namespace bentscope::ui
