#pragma once

#include <vector>

#include <QPainter>

#include "core/boolean/truth_table.h"

namespace bentscope::ui {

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
