#include "ui/views/chart.h"

#include <QGraphicsLayout>
#include <QLocale>
#include <QMouseEvent>

#include "ui/support/keyboard.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

Chart::Chart(const QString& name, Qt::Orientation zooming)
    : zoomsSideways_(zooming == Qt::Horizontal) {
    describe(this, name, {});
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setMinimumSize(120, 64);
    setMouseTracking(true);
    setViewportUpdateMode(FullViewportUpdate);
    setAcceptDrops(false);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({2, 2, 10, 0});
    chart()->setBackgroundRoundness(0);
    chart()->addAxis(y_, Qt::AlignLeft);
    // For the commas in large numbers, as everywhere else in the window.
    chart()->setLocale(QLocale::English);
    chart()->setLocalizeNumbers(true);

    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
}

void Chart::showSpan(Span span) {
    window_ = span.asPartOf(wholeSpan());
    refit();
}

double Chart::shareAt(QPointF point) const {
    const QRectF area = chart()->plotArea();
    const double across = (point.x() - area.left()) / std::max(1.0, area.width());
    const double up = (area.bottom() - point.y()) / std::max(1.0, area.height());
    return std::clamp(zoomsSideways_ ? across : up, 0.0, 1.0);
}

double Chart::heightOf(double value) const {
    const QRectF area = chart()->plotArea();
    return area.bottom() - (value - y_->min()) / (y_->max() - y_->min()) * area.height();
}

void Chart::zoomAt(QPointF point, double factor) {
    zoomTo(shownSpan().zoomed(shareAt(point), factor, leastSpan()));
}

void Chart::panBy(QPointF moved) {
    const QSizeF size = chart()->plotArea().size().expandedTo({1, 1});
    const double share = zoomsSideways_ ? -moved.x() / size.width() : moved.y() / size.height();
    if (isZoomed()) zoomTo(shownSpan().movedBy(share));
}

void Chart::keyPressEvent(QKeyEvent* event) {
    const int step = headingOf(event).x();
    if (!zoomsSideways_ || step == 0) return zoomByKey(event);
    zoomTo(shownSpan().movedBy(0.25 * step));
}

void Chart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) restyle();
    if (event->type() == QEvent::FontChange) refit();
}

void Chart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    refit();
}

bool Chart::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::Leave) {
        pointer_.reset();
        if (const auto* move = dynamic_cast<QMouseEvent*>(event);
            move != nullptr && chart()->plotArea().contains(move->position()))
            pointer_ = move->position();
        viewport()->update();
    }
    return QChartView::viewportEvent(event);
}

void Chart::drawReadout(QPainter& painter, std::optional<QPointF> point) const {
    if (!point) point = pointer_;
    const QString text = point ? readoutAt(*point) : QString();
    if (text.isEmpty()) return;
    painter.setFont(chart()->legend()->font());
    QRectF box = painter.boundingRect(QRectF(), 0, text).adjusted(-5, -3, 5, 3);
    const bool toTheLeft = point->x() + 14 + box.width() > width();
    box.moveTo(std::max(1.0, point->x() + (toTheLeft ? -14 - box.width() : 14)),
               std::max(1.0, std::min(point->y(), height() - box.height() - 1)));
    painter.setPen(ink(palette(), 0.5));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(ink(palette(), 1));
    painter.drawText(box.adjusted(5, 3, 0, 0), Qt::TextDontClip, text);
}

void Chart::restyle() {
    const QFont small = scaledFont(font(), 0.9);
    chart()->setBackgroundBrush(palette().base());
    setBackgroundBrush(palette().base());
    chart()->setTitleBrush(palette().text());
    chart()->setTitleFont(font());
    chart()->legend()->setLabelBrush(palette().text());
    chart()->legend()->setFont(small);
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsBrush(palette().text());
        axis->setLabelsFont(small);
        axis->setTitleBrush(ink(palette(), 0.66));
        axis->setTitleFont(small);
        axis->setLinePen(QPen(ink(palette(), 0.35), lineWeight(font())));
        axis->setGridLinePen(ink(palette(), 0.09));
        axis->setTruncateLabels(false);
    }
}

void Chart::fitAxis(QValueAxis& axis, double low, double high, int ticks) {
    const double rough = std::max(1.0, (high - low) / std::max(2, ticks));
    const double power = std::pow(10, std::floor(std::log10(rough)));
    double step = 10 * power;
    for (const double factor : {5, 2, 1}) step = factor * power >= rough ? factor * power : step;
    // The step must suit the range at every moment, or the axis builds millions of ticks.
    if (step > axis.tickInterval()) axis.setTickInterval(step);
    axis.setRange(low, high);
    axis.setTickInterval(step);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat("%.0f");
}

int Chart::ticksAcross(int characters) const {
    return width() / ((characters + 8) * fontMetrics().averageCharWidth()) - 1;
}

void Chart::fitValues(double low, double high) {
    fitAxis(*y_, low, high, std::min(10, height() / (2 * fontMetrics().height()) - 1));
}

}  // namespace bentscope::ui
