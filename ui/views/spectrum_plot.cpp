#include "ui/views/spectrum_plot.h"

#include "ui/support/theme.h"

namespace bentscope::ui {

void SpectrumPlot::setValues(std::shared_ptr<const Spectrum> values, std::optional<double> level,
                             bool isLimit) {
    const bool sameSize = values_ && values && values_->size() == values->size();
    values_ = std::move(values);
    level_ = level;
    isLimit_ = isLimit;
    reach_ = values_ ? 1.15 * std::max<double>(peakOf(*values_), level_.value_or(1)) : 1;
    zoomTo(sameSize ? shownSpan() : wholeSpan());
}

Span SpectrumPlot::wholeSpan() const {
    const double size = values_ ? static_cast<double>(values_->size()) : 1;
    return {-0.5 - size / 200, size * 1.005 - 0.5};
}

std::pair<std::int64_t, std::int64_t> SpectrumPlot::rowsInView() const {
    if (!values_) return {};
    const auto [low, high] = shownSpan();
    return {std::max<std::int64_t>(0, std::lround(std::ceil(low))),
            std::min<std::int64_t>(std::ssize(*values_), std::lround(std::floor(high)) + 1)};
}

/// The stems are gathered here, so that painting need not read millions of values.
void SpectrumPlot::zoomTo(Span span) {
    constexpr std::int64_t kMostStems = 1500;
    showSpan(span);
    const auto [first, end] = rowsInView();
    const std::int64_t stride = (end - first) / kMostStems + 1;
    dots_.clear();
    for (std::int64_t at = first; at < end; at += stride) {
        const auto [low, high] =
            std::ranges::minmax(std::span(*values_).subspan(at, std::min(stride, end - at)));
        if (high >= 0) dots_.emplace_back(static_cast<double>(at), high);
        if (low < 0) dots_.emplace_back(static_cast<double>(at), low);
    }
}

void SpectrumPlot::refit() {
    const auto [low, high] = shownSpan();
    fitAxis(*x_, low, high, ticksAcross(static_cast<int>(grouped(rowsInView().second).size())));
    fitValues(-reach_, reach_);
    viewport()->update();
}

void SpectrumPlot::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    const QRectF area = chart()->plotArea();
    if (!values_) {
        painter->setPen(ink(palette(), 0.66));
        return painter->drawText(area, Qt::AlignCenter, "Not worked out yet.");
    }
    const QRectF band(QPointF(area.left(), heightOf(level_.value_or(0))),
                      QPointF(area.right(), heightOf(-level_.value_or(0))));
    if (isLimit_) painter->fillRect(band, withAlpha(kGood, 45));
    drawStems(*painter);
    painter->setPen(QPen(ink(palette(), 0.8), lineWeight(font()), Qt::DashLine));
    if (level_)
        for (const double y : {band.top(), band.bottom()})
            painter->drawLine(QLineF(area.left(), y, area.right(), y));
    drawReadout(*painter);
}

void SpectrumPlot::drawStems(QPainter& painter) const {
    const QRectF area = chart()->plotArea();
    const bool sparse = dots_.size() <= 128;
    const double weight = 3 * lineWeight(font());
    painter.setRenderHint(QPainter::Antialiasing, sparse);
    for (const QPointF& stem : dots_) {
        const QPointF tip = placeOf(stem);
        const QColor colour = stem.y() < 0 ? kMinus : kPlus;
        painter.setPen(QPen(colour, sparse ? weight : 1));
        painter.setBrush(colour);
        painter.drawLine(QLineF({tip.x(), area.center().y()}, tip));
        if (sparse) painter.drawEllipse(tip, 0.7 * weight, 0.7 * weight);
        if (!isLimit_ || std::abs(stem.y()) <= *level_) continue;
        painter.setPen(kAlert);
        for (const QPointF arm : {QPointF(weight, weight), QPointF(weight, -weight)})
            painter.drawLine(QLineF(tip - arm, tip + arm));
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

QString SpectrumPlot::readoutAt(QPointF point) const {
    const auto row = std::lround(shownSpan().at(shareAt(point)));
    if (!values_ || row < 0 || row >= std::ssize(*values_)) return {};
    return QString("%1 at %2").arg((*values_)[row]).arg(row);
}

Table SpectrumPlot::tabulated() const {
    constexpr std::int64_t kMostRows = 1 << 20;
    const auto [first, end] = rowsInView();
    if (end - first > kMostRows)
        throw Error("up to {} values can be saved from a plot: zoom in first", grouped(kMostRows));
    Table table{{"row", y_->titleText().toStdString()}};
    for (std::int64_t row = first; row < end; ++row)
        table.rows.push_back({Table::number(row), Table::number((*values_)[row])});
    return table;
}

}  // namespace bentscope::ui
