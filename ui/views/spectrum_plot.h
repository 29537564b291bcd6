#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/boolean/walsh.h"
#include "ui/views/chart.h"

namespace bentscope::ui {

/// A value for each row, as stems. Where stems outnumber pixels, the extremes are kept.
class SpectrumPlot : public Chart {
public:
    SpectrumPlot(const QString& name, const QString& xTitle, const QString& yTitle);

    /// `level` draws dashed lines at plus and minus that value.
    void setValues(std::shared_ptr<const Spectrum> values, std::optional<double> level);
    /// Shades the values up to this size, in place of the level, and reddens what lies beyond.
    void setBand(std::optional<double> limit);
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

    QValueAxis* x_ = new QValueAxis;
    std::shared_ptr<const Spectrum> values_;
    /// The row and the value of each stem in view.
    std::vector<QPointF> stems_;
    /// How far the value axis goes, up and down.
    double reach_ = 1;
    std::optional<double> level_;
    std::optional<double> limit_;
    QString xTitle_;
};

}  // namespace bentscope::ui
