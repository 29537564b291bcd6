#include "ui/views/box_chart.h"

#include <cmath>

#include <QBarCategoryAxis>
#include <QBoxPlotSeries>
#include <QToolTip>
#include <QValueAxis>

#include "core/study/statistics.h"
#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

BoxChart::BoxChart(const QString& name)
    : Chart(name), series_(new QBoxPlotSeries), x_(new QBarCategoryAxis), y_(new QValueAxis) {
    chart()->legend()->hide();
    chart()->addSeries(series_);
    chart()->addAxis(x_, Qt::AlignBottom);
    chart()->addAxis(y_, Qt::AlignLeft);
    series_->attachAxis(x_);
    series_->attachAxis(y_);
    series_->setBrush(QColor(kPlus.red(), kPlus.green(), kPlus.blue(), 60));
    series_->setPen(QPen(kPlus, 1.6));
    x_->setGridLineVisible(false);
    restyle();
}

void BoxChart::setBoxes(std::vector<BoxValues> boxes, const QString& title,
                        std::optional<double> level) {
    boxes_ = std::move(boxes);
    level_ = level;
    chart()->setTitle(title.toHtmlEscaped());
    series_->clear();
    QStringList labels;
    for (const BoxValues& box : boxes_) {
        const auto at = [&](double fraction) { return quantile(box.values, fraction); };
        series_->append(new QBoxSet(at(0), at(0.25), at(0.5), at(0.75), at(1)));
        labels << "<center>" + box.label.toHtmlEscaped().replace(", ", "<br>") + "</center>";
    }
    x_->clear();
    x_->append(labels);
    fitValues();
    viewport()->update();
}

void BoxChart::fitValues() {
    std::vector<double> all;
    if (level_) all.push_back(*level_);
    for (const BoxValues& box : boxes_) all.insert(all.end(), box.values.begin(), box.values.end());
    if (all.empty()) all.push_back(0);
    const auto [low, high] = std::ranges::minmax(all);
    const double margin = std::max(1.0, 0.07 * (high - low));
    fitAxis(*y_, low - margin, high + margin, ticksDown());
}

void BoxChart::resizeEvent(QResizeEvent* event) {
    Chart::resizeEvent(event);
    fitValues();
}

double BoxChart::pixelOf(double value) const {
    const QRectF area = chart()->plotArea();
    return area.bottom() - (value - y_->min()) / (y_->max() - y_->min()) * area.height();
}

std::vector<BoxChart::Dot> BoxChart::dots() const {
    const QRectF area = chart()->plotArea();
    std::vector<Dot> all;
    for (std::size_t box = 0; box < boxes_.size(); ++box) {
        const std::vector<double>& values = boxes_[box].values;
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double across =
                static_cast<double>(box) + 0.28 +
                0.44 * (static_cast<double>(i) + 0.5) / static_cast<double>(values.size());
            all.push_back(
                {box,
                 i,
                 {area.left() + across * area.width() / static_cast<double>(boxes_.size()),
                  pixelOf(values[i])}});
        }
    }
    return all;
}

std::optional<BoxChart::Dot> BoxChart::dotAt(QPointF point) const {
    const std::vector<Dot> all = dots();
    const auto distance = [point](const Dot& dot) { return QLineF(dot.centre, point).length(); };
    const auto nearest = std::ranges::min_element(all, {}, distance);
    return nearest != all.end() && distance(*nearest) < 8 ? std::optional(*nearest) : std::nullopt;
}

void BoxChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    if (level_) {
        painter->setPen(QPen(kGood, 1.5 * strokeScale(), Qt::DashLine));
        painter->drawLine(QLineF(chart()->plotArea().left(), pixelOf(*level_),
                                 chart()->plotArea().right(), pixelOf(*level_)));
    }
    QColor colour = ink(palette(), 0.9);
    colour.setAlpha(150);
    painter->setPen(Qt::NoPen);
    painter->setBrush(colour);
    const double radius = 2.3 * strokeScale();
    for (const Dot& dot : dots()) painter->drawEllipse(dot.centre, radius, radius);
}

void BoxChart::mouseMoveEvent(QMouseEvent* event) {
    const auto dot = dotAt(event->position());
    viewport()->setCursor(dot ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(
        event->globalPosition().toPoint(),
        dot ? qs(scoreText(boxes_[dot->box].values[dot->value])) + ": click to replay this run"
            : "",
        this);
}

void BoxChart::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto dot = dotAt(event->position()); dot && event->button() == Qt::LeftButton)
        emit valueClicked(dot->box, dot->value);
}

}  // namespace bentscope::ui
