#pragma once

#include <QImage>
#include <QPainter>
#include <QPalette>

#include "core/boolean/walsh.h"

// A table as a grid of cells: their colours, and marks on some of them.
namespace bentscope::ui {

/// The grid in which a table of n variables is drawn, row by row from the top left.
QSize gridOf(int n);

/// The largest rectangle of that grid's shape, centred in `space`.
QRectF fitted(QSize grid, const QRectF& space);

/// A value for each cell, with coarser copies for when there are more cells than pixels.
/// One of the largest values stands for its block there. Peaks then survive, equal
/// tables stay equal, and signs do not cancel to the colour of 0.
class Cells {
public:
    Cells() = default;
    static Cells ofSigns(const TruthTable& f);
    /// Of W / 2^(n/2), so that +1 and -1 have the colours of the signs.
    static Cells ofSpectrum(const Spectrum& spectrum);

    /// Draws the cells of `window` into `target`.
    void draw(QPainter& painter, const QRectF& target, const QRectF& window,
              const QPalette& palette = {}) const;
    /// Whether `draw` has to let one cell stand for several.
    bool isThinned(double targetPixels, const QRectF& window) const {
        return levelFor(targetPixels, window) > 0;
    }
    QColor colourAt(QPoint cell, const QPalette& palette) const;

private:
    template <class Shade>
    Cells(int n, Shade shadeOf);
    std::size_t levelFor(double targetPixels, const QRectF& window) const;

    std::vector<QImage> levels_;
};

/// That of the cells with this value, from -4 to 4.
QColor valueColour(int value, const QPalette& palette);
inline QColor signColour(bool negative, const QPalette& palette) {
    return valueColour(negative ? -1 : 1, palette);
}

/// Where a cell lies when `window` is drawn into `target`.
QRectF cellRect(QPoint cell, const QRectF& target, const QRectF& window);

/// The cells that `window` touches.
QRect cellsIn(const QRectF& window);

/// Some cells picked out, so that one among millions shows, and millions hide little.
class Marks {
public:
    /// A red corner means a spectrum value that the target does not want, and nothing else.
    enum class Shape { Corner, Dot };

    explicit Marks(TruthTable rows);

    bool has(Row row) const { return levels_.front()[row]; }
    Row count() const { return count_; }
    /// A flag on each marked cell of `window`, or on each block that holds one where the
    /// cells are too small. A few marks on small cells are ringed instead.
    void draw(QPainter& painter, const QRectF& target, const QRectF& window,
              Shape shape = Shape::Corner) const;

private:
    void drawFlags(QPainter& painter, const QRectF& target, const QRectF& window,
                   Shape shape) const;
    void drawRings(QPainter& painter, const QRectF& target, const QRectF& window,
                   Shape shape) const;

    /// The marks, and then whether each block of 2 by 2 in the level before has any.
    std::vector<TruthTable> levels_;
    Row count_;
    /// All the marked rows if they are few enough to ring.
    std::vector<Row> few_;
};

}  // namespace bentscope::ui
