#include "ui/views/box_chart.h"

#include "core/study/summary.h"
#include "ui/support/theme.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

BoxChart::BoxChart(const QString& name) : Chart(name, Qt::Vertical) {
    chart()->legend()->hide();
    chart()->addSeries(series_);
    chart()->addAxis(x_, Qt::AlignBottom);
    series_->attachAxis(x_);
    series_->attachAxis(y_);
    series_->setBrush(withAlpha(kPlus, 60));
    x_->setGridLineVisible(false);
    restyle();
}

void BoxChart::setBoxes(std::vector<BoxValues> boxes, const QString& title,
                        std::optional<double> level) {
    boxes_ = std::move(boxes);
    level_ = level;
    const bool isAnother = chart()->title() != title.toHtmlEscaped();
    chart()->setTitle(title.toHtmlEscaped());
    QStringList labels;
    for (const BoxValues& box : boxes_)
        labels << "<center>" + box.label.toHtmlEscaped().replace(", ", "<br>") + "</center>";
    isAnother ? showAll() : refit();
    x_->clear();
    x_->append(labels);
}

Span BoxChart::wholeSpan() const {
    std::vector<double> all;
    if (level_) all.push_back(*level_);
    for (const BoxValues& box : boxes_) all.insert(all.end(), box.values.begin(), box.values.end());
    if (all.empty()) all.push_back(0);
    const auto [low, high] = std::ranges::minmax(all);
    // A Rayleigh quotient needs less room than a whole number.
    const double margin = std::max(high > low && high - low < 1 ? 0 : 1.0, 0.07 * (high - low));
    return {low - margin, high + margin};
}

void BoxChart::refit() {
    const Span span = shownSpan();
    const QStringList labels = x_->categories();
    series_->clear();
    for (const BoxValues& box : boxes_) {
        // Qt's SVG has no clipping, so a box ends at the edge.
        const auto at = [&](double fraction) {
            return std::clamp(quantile(box.values, fraction), span.low, span.high);
        };
        series_->append(new QBoxSet(at(0), at(0.25), at(0.5), at(0.75), at(1)));
    }
    series_->setPen(QPen(kPlus, 1.6 * lineWeight(font())));
    x_->setCategories(labels);
    fitValues(span.low, span.high);
    viewport()->update();
}

std::vector<BoxChart::Dot> BoxChart::dots() const {
    const QRectF area = chart()->plotArea();
    std::vector<Dot> all;
    for (std::size_t box = 0; box < boxes_.size(); ++box) {
        const std::vector<double>& values = boxes_[box].values;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (values[i] < y_->min() || values[i] > y_->max()) continue;
            const double across =
                static_cast<double>(box) + 0.28 +
                0.44 * (static_cast<double>(i) + 0.5) / static_cast<double>(values.size());
            all.push_back(
                {box,
                 i,
                 {area.left() + across * area.width() / static_cast<double>(boxes_.size()),
                  heightOf(values[i])}});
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
    if (level_ && *level_ >= y_->min() && *level_ <= y_->max()) {
        painter->setPen(QPen(kGood, 1.5 * lineWeight(font()), Qt::DashLine));
        const double y = heightOf(*level_);
        painter->drawLine(QLineF(chart()->plotArea().left(), y, chart()->plotArea().right(), y));
    }
    painter->setPen(Qt::NoPen);
    painter->setBrush(withAlpha(ink(palette(), 0.9), 150));
    const double radius = 2.3 * std::sqrt(lineWeight(font()));
    for (const Dot& dot : dots()) painter->drawEllipse(dot.centre, radius, radius);
    drawReadout(*painter);
}

QString BoxChart::readoutAt(QPointF point) const {
    if (const auto dot = dotAt(point))
        return qs(scoreText(boxes_[dot->box].values[dot->value])) + "\nClick to replay this run";
    if (boxes_.empty()) return {};
    const QRectF area = chart()->plotArea();
    const double place =
        (point.x() - area.left()) / area.width() * static_cast<double>(boxes_.size());
    const BoxValues& box =
        boxes_[std::min(static_cast<std::size_t>(std::max(0.0, place)), boxes_.size() - 1)];
    const auto at = [&](double fraction) { return scoreText(quantile(box.values, fraction)); };
    return box.label + qs(fmt::format("\nmedian {}\nquartiles {} and {}\nfrom {} to {}", at(0.5),
                                      at(0.25), at(0.75), at(0), at(1)));
}

void BoxChart::clickAt(QPointF point) {
    if (const auto dot = dotAt(point)) emit valueClicked(dot->box, dot->value);
}

Table BoxChart::tabulated() const {
    Table table{{"settings", "value"}};
    for (const BoxValues& box : boxes_)
        for (const double value : box.values)
            table.rows.push_back({box.label.toStdString(), value});
    return table;
}

}  // namespace bentscope::ui
