#include "ui/views/line_chart.h"

#include <cmath>

#include <QLineSeries>
#include <QLogValueAxis>
#include <QToolTip>
#include <QValueAxis>

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

/// Stroking thousands of points at each frame would stall the window.
QList<QPointF> thinned(const QList<QPointF>& points) {
    constexpr qsizetype kMostPoints = 400;
    if (points.size() <= kMostPoints) return points;
    QList<QPointF> kept;
    for (qsizetype i = 0; i < kMostPoints; ++i)
        kept << points[i * (points.size() - 1) / (kMostPoints - 1)];
    return kept;
}

/// Qt's SVG has no clipping, so what lies below the plot is left out or laid along its edge.
QList<QPointF> cutAt(double floor, QList<QPointF> points) {
    qsizetype hidden = 0;
    while (hidden + 1 < points.size() &&
           std::max(points[hidden].y(), points[hidden + 1].y()) < floor)
        ++hidden;
    points.remove(0, hidden);
    for (QPointF& point : points) point.setY(std::max(point.y(), floor));
    return points;
}

const QPen kMarkPen(QColor(128, 128, 128, 150), 1, Qt::DotLine);

}  // namespace

QList<QPointF> asSteps(const QList<QPointF>& points, double end) {
    QList<QPointF> steps;
    for (qsizetype i = 0; i < points.size(); ++i)
        steps << points[i]
              << QPointF(i + 1 < points.size() ? points[i + 1].x() : end, points[i].y());
    return steps;
}

LineChart::LineChart(const QString& name, const QString& yTitle, Scale scale)
    : Chart(name), y_(new QValueAxis) {
    if (scale == Scale::Linear) {
        x_ = new QValueAxis;
    } else {
        auto* axis = new QLogValueAxis;
        axis->setLabelFormat("%.0f");
        x_ = axis;
    }
    x_->setTitleText("evaluations");
    x_->setGridLineVisible(scale == Scale::Logarithmic);
    y_->setTitleText(yTitle);
    chart()->addAxis(x_, Qt::AlignBottom);
    chart()->addAxis(y_, Qt::AlignLeft);
    restyle();
    fitAxes();
}

QLineSeries* LineChart::seriesAt(qsizetype index) {
    if (index == chart()->series().size()) {
        auto* series = new QLineSeries;
        chart()->addSeries(series);
        series->attachAxis(x_);
        series->attachAxis(y_);
    }
    return static_cast<QLineSeries*>(chart()->series()[index]);
}

void LineChart::setCurves(std::vector<Curve> curves, std::vector<double> marks) {
    curves_ = std::move(curves);
    marks_ = std::move(marks);
    if (!marks_.empty()) curves_.push_back({"restart", kMarkPen, {}});
    while (chart()->series().size() > std::ssize(curves_)) {
        const std::unique_ptr<QAbstractSeries> last(chart()->series().back());
        chart()->removeSeries(last.get());
    }
    for (qsizetype i = 0; i < std::ssize(curves_); ++i) {
        QLineSeries* series = seriesAt(i);
        series->setName(curves_[i].name.toHtmlEscaped());
        const QList<QPointF> points = thinned(curves_[i].points);
        series->replace(floor_ ? cutAt(*floor_, points) : points);
    }
    fitPens();
    fitAxes();
    viewport()->update();
}

void LineChart::setMoment(std::optional<double> x) {
    if (std::exchange(moment_, x) != x) viewport()->update();
}

void LineChart::fitPens() {
    for (qsizetype i = 0; i < std::ssize(curves_); ++i) {
        QPen pen = curves_[i].pen;
        // A pen of one pixel stays so, for its speed.
        if (pen.widthF() > 1) pen.setWidthF(pen.widthF() * strokeScale());
        seriesAt(i)->setPen(pen);
    }
}

void LineChart::fitAxes() {
    double first = std::numeric_limits<double>::max();
    double last = 10;
    double low = 0;
    double high = 1;
    for (const Curve& curve : curves_) {
        for (const QPointF& point : curve.points) {
            first = std::min(first, point.x());
            last = std::max(last, point.x());
            low = std::min(low, point.y());
            high = std::max(high, point.y());
        }
    }
    low = floor_.value_or(low);
    fitAxis(*y_, low, high + 0.06 * (high - low), ticksDown());
    if (auto* linear = qobject_cast<QValueAxis*>(x_))
        fitAxis(*linear, 0, last * 1.01,
                ticksAcross(static_cast<int>(std::log10(last) * 4 / 3) + 1));
    else
        x_->setRange(std::pow(10, std::floor(std::log10(std::clamp(first, 1.0, last / 10)))),
                     last * 1.05);
}

void LineChart::resizeEvent(QResizeEvent* event) {
    Chart::resizeEvent(event);
    fitAxes();
}

void LineChart::changeEvent(QEvent* event) {
    Chart::changeEvent(event);
    if (event->type() == QEvent::FontChange) fitPens();
}

void LineChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    if (curves_.empty()) return;
    const QRectF area = chart()->plotArea();
    const auto pixelOf = [this](double x) { return chart()->mapToPosition({x, 0}).x(); };
    // Many restarts become ticks along the axis, so that they do not hide the curves.
    const double top = marks_.size() > 30 ? area.bottom() - 8 : area.top();
    double drawn = -10;
    painter->setPen(kMarkPen);
    for (const double mark : marks_) {
        if (pixelOf(mark) < drawn + 2) continue;
        drawn = pixelOf(mark);
        painter->drawLine(QLineF(drawn, top, drawn, area.bottom()));
    }
    if (!moment_) return;
    painter->setPen(QPen(ink(palette(), 0.85), 1.5));
    painter->drawLine(QLineF(pixelOf(*moment_), area.top(), pixelOf(*moment_), area.bottom()));
}

void LineChart::mouseMoveEvent(QMouseEvent* event) {
    if (curves_.empty() || !chart()->plotArea().contains(event->position()))
        return QToolTip::hideText();
    const double x = std::max(0.0, chart()->mapToValue(event->position()).x());
    QString text = qs("After " + counted(static_cast<std::uint64_t>(x), "evaluation"));
    for (const Curve& curve : curves_)
        if (const auto next = std::ranges::upper_bound(curve.points, x, {}, &QPointF::x);
            next != curve.points.begin())
            text += '\n' + curve.name + ": " + qs(scoreText(std::prev(next)->y()));
    QToolTip::showText(event->globalPosition().toPoint(), asTooltip(text), this);
}

}  // namespace bentscope::ui
