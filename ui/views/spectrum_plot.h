#pragma once

#include "ui/views/dot_charts.h"

namespace bentscope::ui {

/// A value for each row, as stems. Where stems outnumber pixels, the extremes are kept.
class SpectrumPlot : public DotChart {
public:
    using DotChart::DotChart;

    /// `level` draws dashed lines at plus and minus that value. If it `isLimit`, the band between
    /// them is shaded, and what lies beyond is crossed.
    void setValues(std::shared_ptr<const Spectrum> values, std::optional<double> level = {},
                   bool isLimit = false);
    /// The values in view.
    Table tabulated() const override;

protected:
    Span wholeSpan() const override;
    void zoomTo(Span span) override;
    void refit() override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    QString readoutAt(QPointF point) const override;

private:
    /// The first row in view, and the one after the last.
    std::pair<std::int64_t, std::int64_t> rowsInView() const;
    void drawStems(QPainter& painter) const;

    std::shared_ptr<const Spectrum> values_;
    /// How far the value axis goes, up and down.
    double reach_ = 1;
    std::optional<double> level_;
    bool isLimit_ = false;
};

}  // namespace bentscope::ui
