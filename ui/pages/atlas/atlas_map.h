#pragma once

#include <map>

#include "core/classes/atlas.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// The invariant along the side of the map.
enum class AtlasAxis { Rank, Degree, LinearityIndex };
constexpr auto namesOf(AtlasAxis /*tag*/) {
    return names("2-rank", "degree", "linearity index");
}

/// The classes with one value of that invariant, and from 2^octave automorphisms to under twice
/// as many.
struct AtlasSpot {
    int value = 0;
    int octave = 0;

    static AtlasSpot of(const AtlasEntry& entry, AtlasAxis axis);
    /// "2-rank 40 and 2 to 3 orthogonal automorphisms".
    QString text(AtlasAxis axis) const;
    auto operator<=>(const AtlasSpot&) const = default;
};

/// Of those that pass the filter.
struct SpotCounts {
    int classes = 0;
    int inLibrary = 0;
    int sent = 0;
};
using AtlasSpots = std::map<AtlasSpot, SpotCounts>;

/// A grid of spots, each shaded by how many classes it holds.
class AtlasMap : public Canvas {
    Q_OBJECT

public:
    AtlasMap();

    /// A spot with no classes is drawn as filtered out.
    void setSpots(AtlasSpots spots, AtlasAxis axis);
    void setOutlined(std::optional<AtlasSpot> spot);
    QRectF boxOf(AtlasSpot spot) const;
    void draw(QPainter& painter) override;

signals:
    void spotChosen(bentscope::ui::AtlasSpot spot);
    void spotActivated();

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF plotArea() const;
    std::optional<AtlasSpot> spotAt(QPointF place) const;
    QColor shadeOf(int classes) const;
    void drawAxes(QPainter& painter) const;
    void drawLegend(QPainter& painter) const;
    void drawMarks(QPainter& painter, const QRectF& box, const SpotCounts& counts) const;

    AtlasSpots spots_;
    AtlasAxis axis_ = AtlasAxis::Rank;
    /// From the bottom row up, in even steps.
    std::vector<int> values_;
    int octaves_ = 1;
    SpotCounts most_;
    std::optional<AtlasSpot> outlined_;
};

}  // namespace bentscope::ui
