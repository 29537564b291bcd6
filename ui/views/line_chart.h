#pragma once

#include <optional>
#include <vector>

#include "ui/views/chart.h"

class QLineSeries;

namespace bentscope::ui {

struct Curve {
    QString name;
    QPen pen;
    /// In rising order of x.
    QList<QPointF> points;
};

/// Holds each value until the next point, and the last until `end`.
QList<QPointF> asSteps(const QList<QPointF>& points, double end);

/// Curves over evaluations, with their values on hover.
class LineChart : public Chart {
public:
    enum class Scale { Linear, Logarithmic };

    LineChart(const QString& name, const QString& yTitle, Scale scale = Scale::Linear);

    /// `marks` are thin vertical lines, which the legend calls restarts.
    void setCurves(std::vector<Curve> curves, std::vector<double> marks = {});
    /// Where the value axis starts; what lies below is cut off.
    void setFloor(double floor) { floor_ = floor; }
    /// A heavier line for the moment that is on show.
    void setMoment(std::optional<double> x);

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void fitPens();
    void fitAxes();
    QLineSeries* seriesAt(qsizetype index);

    std::vector<Curve> curves_;
    std::vector<double> marks_;
    std::optional<double> moment_;
    std::optional<double> floor_;
    QAbstractAxis* x_;
    QValueAxis* y_;
};

}  // namespace bentscope::ui
