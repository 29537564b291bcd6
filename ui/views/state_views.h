#pragma once

#include "core/search/result.h"
#include "ui/views/figure.h"

// What a method holds besides its leader: a population, a real-valued point, or a pool of groups.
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

/// The real-valued point of projection search, which settles on +1 and -1 as a solution nears.
class PointView : public CanvasOf<CandidatePtr> {
public:
    PointView() : CanvasOf("Projection state") {}

    void draw(QPainter& painter) override;
};

/// The best groups of an evolved symmetry, a line each, best first.
class PoolView : public CanvasOf<std::vector<GroupRecord>>, public Tabular {
public:
    PoolView() : CanvasOf("Pool of groups") {}

    void draw(QPainter& painter) override;
    Table tabulated() const override;
};

}  // namespace bentscope::ui
