#include "ui/views/dot_charts.h"

#include "ui/support/keyboard.h"
#include "ui/support/theme.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

DotChart::DotChart(const QString& name, const QString& xTitle, const QString& yTitle)
    : Chart(name, Qt::Horizontal) {
    chart()->legend()->hide();
    chart()->addAxis(x_, Qt::AlignBottom);
    x_->setTitleText(xTitle);
    y_->setTitleText(yTitle);
    restyle();
}

void DotChart::setDots(QList<QPointF> dots, const QRectF& whole) {
    dots_ = std::move(dots);
    std::exchange(whole_, whole) == whole ? refit() : showAll();
}

void DotChart::refit() {
    const auto [low, high] = shownSpan();
    fitAxis(*x_, low, high, ticksAcross(static_cast<int>(scoreText(std::round(high)).size())));
    fitValues(whole_.top(), whole_.bottom());
    viewport()->update();
}

QPointF DotChart::placeOf(QPointF dot) const {
    const QRectF area = chart()->plotArea();
    const Span span = shownSpan();
    return {area.left() + (dot.x() - span.low) / span.size() * area.width(), heightOf(dot.y())};
}

qsizetype DotChart::dotNear(QPointF point, double upright) const {
    const auto distance = [&](QPointF dot) {
        const QPointF way = placeOf(dot) - point;
        return std::hypot(way.x(), upright * way.y());
    };
    const auto nearest = std::ranges::min_element(dots_, {}, distance);
    return nearest != dots_.end() && distance(*nearest) < 14 ? nearest - dots_.begin() : -1;
}

Table DotChart::tabulated() const {
    Table table{{x_->titleText().toStdString(), y_->titleText().toStdString()}};
    for (const QPointF dot : dots_) table.rows.push_back({dot.x(), dot.y()});
    return table;
}

void Histogram::setPortrait(const PortraitPtr& portrait) {
    allowed_.reset();
    explanation_.clear();
    if (!portrait) return setDots({}, {0, 0, 1, 1});
    if (portrait->allowedPeak) allowed_ = {0, *portrait->allowedPeak};
    if (const double level = bentAmplitude(portrait->n()); portrait->target)
        allowed_ = {level, level};
    QList<QPointF> bars;
    Row most = 0;
    Row outside = 0;
    for (const auto& [size, count] : portrait->sizeCounts) {
        bars << QPointF(size, count);
        most = std::max(most, count);
        if (allowed_ && (size < allowed_->low || size > allowed_->high)) outside += count;
    }
    const double right = std::max(bars.back().x(), allowed_ ? allowed_->high : 1);
    setDots(bars, {-0.03 * right, 0, 1.13 * right, 1.08 * most});
    explanation_ = qs(
        !allowed_
            ? fmt::format(
                  "The largest |W| is {}. The smaller that is, the higher the nonlinearity.",
                  grouped(portrait->analysis.peak))
            : fmt::format("{} |W| {} {} (green): {} {} values {}.",
                          portrait->target ? "A bent function has" : "The goal allows",
                          portrait->target ? "=" : "≤", grouped(static_cast<Row>(allowed_->high)),
                          outside == 0 ? "all" : grouped(outside) + " of",
                          grouped(rowCount(portrait->n())),
                          outside == 0 ? "keep to that" : "miss that"));
}

void Histogram::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    const QRectF area = chart()->plotArea();
    // A bar has the room up to its nearest neighbour.
    double room = 20 * lineWeight(font());
    for (qsizetype i = 1; i < dots_.size(); ++i)
        room = std::min(room, placeOf(dots_[i]).x() - placeOf(dots_[i - 1]).x());
    const double half = std::max(0.75, 0.4 * room);
    if (allowed_)
        painter->fillRect(
            area & QRectF(QPointF(placeOf({allowed_->low, 0}).x() - half - 2, area.top()),
                          QPointF(placeOf({allowed_->high, 0}).x() + half + 2, area.bottom())),
            withAlpha(kGood, 50));
    for (const QPointF dot : dots_) {
        const QPointF top = placeOf(dot);
        const bool misses = allowed_ && (dot.x() < allowed_->low || dot.x() > allowed_->high);
        // One value among thousands decides the nonlinearity, so it must show.
        const QRectF bar(QPointF(top.x() - half, std::min(top.y(), area.bottom() - 4)),
                         QPointF(top.x() + half, area.bottom()));
        painter->fillRect(bar & area, misses ? kAlert : kPlus);
    }
    drawReadout(*painter);
}

QString Histogram::readoutAt(QPointF point) const {
    const qsizetype at = dotNear(point, 0);
    if (at < 0) return {};
    return qs(fmt::format("|W| = {}: {}", dots_[at].x(),
                          counted(static_cast<Row>(dots_[at].y()), "value")));
}

void FrontChart::setFront(const QStringList& measures, const QList<QPointF>& ours,
                          const QList<QPointF>& published) {
    x_->setTitleText(measures[0]);
    y_->setTitleText(measures[1]);
    ours_ = ours.size();
    const QRectF all = QPolygonF(ours + published).boundingRect();
    const double across = std::max(1.0, 0.08 * all.width());
    const double up = std::max(1.0, 0.15 * all.height());
    setDots(ours + published, all.adjusted(-across, -up, across, up));
}

void FrontChart::setChosen(qsizetype index) {
    chosen_ = index;
    viewport()->update();
}

Table FrontChart::tabulated() const {
    Table table = DotChart::tabulated();
    table.columns.emplace_back("whose");
    for (qsizetype i = 0; auto& row : table.rows)
        row.emplace_back(std::string(i++ < ours_ ? "ours" : "published"));
    return table;
}

void FrontChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->setPen(ink(palette(), 0.75));
    painter->setFont(y_->labelsFont());
    if (dots_.size() > ours_) painter->drawText(chart()->plotArea(), " ● ours   □ published");
    const double radius = 0.3 * fontMetrics().height();
    for (qsizetype i = 0; i < dots_.size(); ++i) {
        const QPointF centre = placeOf(dots_[i]);
        if (!chart()->plotArea().contains(centre)) continue;
        painter->setPen(i >= ours_     ? QPen(seriesColour(4), 2)
                        : i == chosen_ ? QPen(ink(palette(), 1), 2.5)
                                       : Qt::NoPen);
        painter->setBrush(i < ours_ ? QBrush(kPlus) : Qt::NoBrush);
        i < ours_
            ? painter->drawEllipse(centre, radius, radius)
            : painter->drawRect(QRectF(centre, centre).marginsAdded(QMarginsF() + 1.3 * radius));
    }
    drawReadout(*painter);
}

QString FrontChart::readoutAt(QPointF point) const {
    const qsizetype at = dotNear(point, 1);
    if (at < 0) return {};
    return QString("%1 %2\n%3 %4\n%5")
        .arg(x_->titleText(), qs(scoreText(dots_[at].x())), y_->titleText(),
             qs(scoreText(dots_[at].y())), at < ours_ ? "Click to show it" : "Published");
}

void FrontChart::clickAt(QPointF point) {
    if (const qsizetype at = dotNear(point, 1); at >= 0 && at < ours_) emit chosen(at);
}

void FrontChart::keyPressEvent(QKeyEvent* event) {
    const int step = headingOf(event).x();
    if (step == 0 || ours_ == 0) return zoomByKey(event);
    emit chosen((std::max<qsizetype>(0, chosen_) + ours_ + step) % ours_);
}

}  // namespace bentscope::ui
