#pragma once

#include <vector>

#include "ui/views/figure.h"

namespace bentscope::ui {

struct MemberBar {
    /// From 0 to 1.
    double height = 0;
    /// A bar with a label is picked out, in its colour.
    QString label{};
    QColor colour{};
};

struct MemberBars {
    std::vector<MemberBar> bars;
    /// Names the upper end of the scale, which starts at 0.
    QString top;
};

/// A bar for each member of a population, some of them picked out and labelled.
class PopulationView : public CanvasOf<MemberBars> {
public:
    PopulationView() : CanvasOf("Population bars") {}

    void draw(QPainter& painter) override;

private:
    void drawLabels(QPainter& painter, const QRectF& plot) const;
    QRectF boxOf(std::size_t index, const QRectF& plot) const;
};

}  // namespace bentscope::ui
