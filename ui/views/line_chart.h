#pragma once

#include <QPointer>

#include "ui/views/chart.h"
#include "ui/views/curve.h"

namespace bentscope::ui {

/// A named stretch of the value axis.
struct Band {
    QString name;
    Span span;
};

/// Curves over evaluations. They zoom sideways, and give their values under the pointer.
class LineChart : public Chart {
    Q_OBJECT

public:
    LineChart(const QString& name, const QString& yTitle, Scale scale = Scale::Linear);

    /// `marks` are thin vertical lines, which the legend calls restarts.
    void setCurves(std::vector<Curve> curves, std::vector<double> marks = {});
    const std::vector<Curve>& curves() const { return curves_; }
    void setValueTitle(const QString& title) { y_->setTitleText(title); }
    /// Where the value axis starts; what lies below is cut off.
    void setFloor(double floor) { floor_ = floor; }
    /// They fix the value axis, from the next `setCurves` on.
    void setBands(std::vector<Band> bands) { bands_ = std::move(bands); }
    /// A heavier line for the moment that is on show.
    void setMoment(std::optional<double> x);
    /// The evaluations in view.
    Span shownRange() const;
    /// From then on they zoom, pan and change scale as one, and each marks where the pointer is
    /// over another.
    static void link(const std::vector<LineChart*>& charts);
    /// The evaluation under the pointer, here or on a linked chart.
    std::optional<double> pointedAt() const;

    void zoomBy(double factor) override;
    Scale scale() const { return scale_; }
    void setScale(Scale scale);
    Table tabulated() const override;

signals:
    void clicked(double evaluation);
    void scaleChanged();

protected:
    void clickAt(QPointF point) override;
    void refit() override;
    /// Spans are in steps of the axis: evaluations, or their logarithms.
    Span wholeSpan() const override;
    /// A logarithmic axis has a label only at each power of ten.
    double leastSpan() const override { return scale_ == Scale::Linear ? 10 : 1; }
    /// Shows it on the linked charts too.
    void zoomTo(Span span) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    bool viewportEvent(QEvent* event) override;
    QString readoutAt(QPointF point) const override;

private:
    Span valueRange(const std::vector<QList<QPointF>>& shown) const;
    double evaluationAt(QPointF point) const;
    /// Empty if it is out of view.
    std::optional<double> pixelOf(double evaluation) const;
    void makeAxis();
    void showCurves(const std::vector<QList<QPointF>>& shown, Span values);
    void labelPowers();
    /// Billions would leave room for one tick, so long runs are counted in millions.
    double tickUnit() const { return shownSpan().size() > 2e7 ? 1e6 : 1; }
    void drawBands(QPainter& painter) const;
    void drawSpreads(QPainter& painter) const;
    void drawMarks(QPainter& painter) const;

    std::vector<Curve> curves_;
    std::vector<double> marks_;
    std::vector<Band> bands_;
    std::optional<double> moment_;
    std::optional<double> floor_;
    std::vector<QPointer<LineChart>> linked_;
    Scale scale_;
    QValueAxis* x_ = nullptr;
};

}  // namespace bentscope::ui
