#include "ui/views/line_chart.h"

#include <QCategoryAxis>
#include <QLineSeries>

#include "core/support/text.h"
#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

const QPen kMarkPen(QColor(128, 128, 128, 150), 1, Qt::DotLine);

QPen weighted(QPen pen, const QFont& font) {
    pen.setWidthF(pen.widthF() * lineWeight(font));
    return pen;
}

}  // namespace

LineChart::LineChart(const QString& name, const QString& yTitle, Scale scale)
    : Chart(name, Qt::Horizontal), scale_(scale) {
    y_->setTitleText(yTitle);
    makeAxis();
    LineChart::refit();
}

void LineChart::makeAxis() {
    if (const std::unique_ptr<QAbstractAxis> former(x_); former) {
        chart()->removeAllSeries();
        chart()->removeAxis(x_);
    }
    // Qt's logarithmic axis cannot shorten its labels, or leave some out.
    x_ = scale_ == Scale::Linear ? new QValueAxis : new QCategoryAxis;
    x_->setGridLineVisible(scale_ == Scale::Logarithmic);
    chart()->addAxis(x_, Qt::AlignBottom);
    restyle();
}

void LineChart::showCurves(const std::vector<QList<QPointF>>& shown, Span values) {
    // The legend does not follow a change of pen.
    if (!std::ranges::equal(
            chart()->series(), curves_, {},
            [](QAbstractSeries* each) { return static_cast<QLineSeries*>(each)->pen(); },
            [this](const Curve& curve) { return weighted(curve.pen, font()); }))
        chart()->removeAllSeries();
    for (qsizetype i = 0; i < std::ssize(curves_); ++i) {
        const Curve& curve = curves_[i];
        if (i == chart()->series().size()) {
            auto* added = new QLineSeries;
            added->setPen(weighted(curve.pen, font()));
            chart()->addSeries(added);
            added->attachAxis(x_);
            added->attachAxis(y_);
        }
        const bool outOfView = curve.isLevel && !shown[i].empty() &&
                               (shown[i][0].y() < values.low || shown[i][0].y() > values.high);
        QList<QPointF> points = outOfView ? QList<QPointF>() : cutAt(values.low, shown[i]);
        for (QPointF& point : points) point.setX(alongAxis(point.x(), scale_) / tickUnit());
        auto* series = static_cast<QLineSeries*>(chart()->series()[i]);
        series->setName(curve.name.toHtmlEscaped());
        series->replace(points);
    }
}

void LineChart::labelPowers() {
    auto& axis = static_cast<QCategoryAxis&>(*x_);
    const Span span = shownSpan();
    const int every = qCeil(span.size() / std::max(1, ticksAcross(0)));
    for (const QString& label : axis.categoriesLabels()) axis.remove(label);
    axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis.setStartValue(-1);
    for (int power = qCeil(span.low); power <= span.high; power += every)
        axis.append(power < 3 ? QString::number(std::pow(10, power)) : "10" + superscript(power),
                    power);
    axis.setRange(span.low, span.high);
}

void LineChart::setCurves(std::vector<Curve> curves, std::vector<double> marks) {
    curves_ = std::move(curves);
    marks_ = std::move(marks);
    if (!marks_.empty()) curves_.push_back({"restart", kMarkPen, {}});
    showSpan(shownSpan());
}

void LineChart::setMoment(std::optional<double> x) {
    if (std::exchange(moment_, x) != x) viewport()->update();
}

void LineChart::setScale(Scale scale) {
    if (std::exchange(scale_, scale) == scale) return;
    makeAxis();
    showSpan(wholeSpan());
    for (LineChart* other : linked_)
        if (other != nullptr) other->setScale(scale);
    emit scaleChanged();
}

Span LineChart::wholeSpan() const {
    Span all{std::numeric_limits<double>::max(), 10};
    for (const Curve& curve : curves_)
        if (!curve.points.empty())
            all = {std::min(all.low, curve.points.front().x()),
                   std::max(all.high, curve.points.back().x())};
    if (scale_ == Scale::Linear) return {0, all.high * 1.01};
    return {std::floor(std::log10(std::clamp(all.low, 1.0, all.high / 10))),
            std::log10(all.high * 1.1)};
}

Span LineChart::shownRange() const {
    const Span span = shownSpan();
    return {fromAxis(span.low, scale_), fromAxis(span.high, scale_)};
}

void LineChart::zoomTo(Span span) {
    showSpan(span);
    for (LineChart* other : linked_)
        if (other != nullptr) other->showSpan(isZoomed() ? shownSpan() : other->wholeSpan());
}

void LineChart::link(const std::vector<LineChart*>& charts) {
    for (LineChart* chart : charts) {
        chart->linked_.assign(charts.begin(), charts.end());
        std::erase(chart->linked_, chart);
    }
}

std::optional<double> LineChart::pointedAt() const {
    if (pointer()) return evaluationAt(*pointer());
    for (const LineChart* other : linked_)
        if (other != nullptr && other->pointer()) return other->evaluationAt(*other->pointer());
    return std::nullopt;
}

bool LineChart::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::Leave)
        for (LineChart* other : linked_)
            if (other != nullptr) other->viewport()->update();
    return Chart::viewportEvent(event);
}

void LineChart::zoomBy(double factor) {
    const QPointF middle = chart()->plotArea().center();
    zoomAt({moment_ ? pixelOf(*moment_).value_or(middle.x()) : middle.x(), middle.y()}, factor);
}

void LineChart::clickAt(QPointF point) {
    if (chart()->plotArea().contains(point)) emit clicked(evaluationAt(point));
}

double LineChart::evaluationAt(QPointF point) const {
    return std::round(fromAxis(shownSpan().at(shareAt(point)), scale_));
}

std::optional<double> LineChart::pixelOf(double evaluation) const {
    const Span span = shownSpan();
    const double share = (alongAxis(evaluation, scale_) - span.low) / span.size();
    if (share < 0 || share > 1) return std::nullopt;
    return chart()->plotArea().left() + share * chart()->plotArea().width();
}

/// All of the values, or in a zoom those of the data in view.
Span LineChart::valueRange(const std::vector<QList<QPointF>>& shown) const {
    if (!bands_.empty()) return {bands_.front().span.low, 1.03 * bands_.back().span.high};
    const bool hasSpreads = !curves_.empty() && !curves_.front().lows.empty();
    const bool fits = isZoomed() || hasSpreads;
    std::optional<Span> range = fits ? std::nullopt : std::optional(Span{0, 1});
    for (std::size_t i = 0; i < shown.size(); ++i) {
        if (fits && curves_[i].isLevel) continue;
        for (const QPointF& point : shown[i] + partOver(shownRange(), curves_[i].lows) +
                                        partOver(shownRange(), curves_[i].highs))
            range = Span{std::min(range ? range->low : point.y(), point.y()),
                         std::max(range ? range->high : point.y(), point.y())};
    }
    const Span all = range.value_or(Span{0, 1});
    const double margin = std::max(1.0, 0.06 * all.size());
    if (fits) return {all.low - margin, all.high + margin};
    const double low = floor_.value_or(all.low);
    return {low, std::max(low + 1, all.high + 0.06 * (all.high - low))};
}

void LineChart::refit() {
    const Span across = shownRange();
    std::vector<QList<QPointF>> shown;
    shown.reserve(curves_.size());
    for (const Curve& curve : curves_)
        shown.push_back(thinned(partOver(across, curve.points), scale_));
    const Span values = valueRange(shown);
    showCurves(shown, values);
    y_->setGridLineVisible(bands_.empty());
    fitValues(values.low, values.high);
    x_->setTitleText(tickUnit() > 1 ? "millions of evaluations" : "evaluations");
    if (scale_ == Scale::Linear)
        fitAxis(*x_, across.low / tickUnit(), across.high / tickUnit(),
                ticksAcross(static_cast<int>(std::log10(across.high / tickUnit()) * 4 / 3) + 1));
    else
        labelPowers();
    viewport()->update();
}

void LineChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    const QRectF area = chart()->plotArea();
    drawBands(*painter);
    drawSpreads(*painter);
    drawMarks(*painter);
    if (const auto x = moment_ ? pixelOf(*moment_) : std::nullopt) {
        painter->setPen(QPen(ink(palette(), 0.85), 1.5 * lineWeight(font())));
        painter->drawLine(QLineF(*x, area.top(), *x, area.bottom()));
    }
    const auto pointed = pointedAt();
    if (const auto x = pointed ? pixelOf(*pointed) : std::nullopt) {
        painter->setPen(ink(palette(), 0.5));
        painter->drawLine(QLineF(*x, area.top(), *x, area.bottom()));
        drawReadout(*painter, pointer().value_or(QPointF(*x, area.center().y())));
    }
}

void LineChart::drawBands(QPainter& painter) const {
    const QRectF area = chart()->plotArea();
    painter.setFont(y_->labelsFont());
    for (const Band& band : bands_) {
        QRectF strip = area;
        strip.setTop(heightOf(band.span.high));
        strip.setBottom(heightOf(band.span.low));
        const int alpha = (&band - bands_.data()) % 2 == 0 ? 16 : 4;
        painter.fillRect(strip, withAlpha(ink(palette(), 1), alpha));
        painter.setPen(ink(palette(), 0.75));
        painter.drawText(strip.adjusted(6, 1, 0, 0), Qt::AlignTop | Qt::TextDontClip,
                         painter.fontMetrics().elidedText(band.name, Qt::ElideRight,
                                                          static_cast<int>(strip.width())));
    }
}

void LineChart::drawSpreads(QPainter& painter) const {
    const QRectF area = chart()->plotArea();
    painter.setPen(Qt::NoPen);
    for (const Curve& curve : curves_) {
        QPolygonF outline = partOver(shownRange(), curve.lows);
        std::ranges::reverse(outline);
        outline << partOver(shownRange(), curve.highs);
        for (QPointF& point : outline) {
            const double share =
                (alongAxis(point.x(), scale_) - shownSpan().low) / shownSpan().size();
            point = {area.left() + share * area.width(),
                     std::clamp(heightOf(point.y()), area.top(), area.bottom())};
        }
        painter.setBrush(withAlpha(curve.pen.color(), 40));
        painter.drawPolygon(outline);
    }
    painter.setBrush(Qt::NoBrush);
}

void LineChart::drawMarks(QPainter& painter) const {
    const QRectF area = chart()->plotArea();
    const Span across = shownRange();
    const std::ranges::subrange inView(std::ranges::lower_bound(marks_, across.low),
                                       std::ranges::upper_bound(marks_, across.high));
    // Many restarts become ticks along the axis, so that they do not hide the curves.
    const double top = inView.size() > 30 ? area.bottom() - 8 : area.top();
    double drawn = -10;
    painter.setPen(QPen(kMarkPen.color(), lineWeight(font()), kMarkPen.style()));
    for (const double mark : inView) {
        const double x = pixelOf(mark).value_or(drawn);
        if (x < drawn + 2) continue;
        drawn = x;
        painter.drawLine(QLineF(x, top, x, area.bottom()));
    }
}

QString LineChart::readoutAt(QPointF point) const {
    const double x = evaluationAt(point);
    QString text = qs("After " + counted(static_cast<std::uint64_t>(x), "evaluation"));
    for (const Curve& curve : curves_)
        if (const auto value = curve.valueAt(x))
            text += '\n' + curve.name + ": " + qs(scoreText(std::round(*value * 100) / 100));
    return text;
}

Table LineChart::tabulated() const {
    Table table{{"curve", "evaluations", y_->titleText().toStdString()}};
    for (const Curve& curve : curves_)
        for (const QPointF& point : curve.points)
            table.rows.push_back({curve.name.toStdString(), point.x(), point.y()});
    for (const Curve& curve : curves_)
        for (const auto& [edge, points] : {std::pair{", low", curve.lows}, {", high", curve.highs}})
            for (const QPointF& point : points)
                table.rows.push_back({curve.name.toStdString() + edge, point.x(), point.y()});
    for (const double mark : marks_) table.rows.push_back({std::string("restart"), mark, {}});
    return table;
}

}  // namespace bentscope::ui
