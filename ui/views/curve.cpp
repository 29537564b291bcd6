#include "ui/views/curve.h"

namespace bentscope::ui {

std::optional<double> Curve::valueAt(double x) const {
    const auto next = std::ranges::upper_bound(points, x, {}, &QPointF::x);
    if (next == points.begin() || x > points.back().x()) return std::nullopt;
    return std::prev(next)->y();
}

QList<QPointF> asSteps(const QList<QPointF>& points, double end) {
    QList<QPointF> steps;
    for (qsizetype i = 0; i < points.size(); ++i)
        steps << points[i]
              << QPointF(i + 1 < points.size() ? points[i + 1].x() : end, points[i].y());
    return steps;
}

QList<QPointF> partOver(Span across, const QList<QPointF>& points) {
    const auto first = std::ranges::lower_bound(points, across.low, {}, &QPointF::x);
    const auto end = std::ranges::upper_bound(points, across.high, {}, &QPointF::x);
    if (first == points.end() || end == points.begin()) return {};
    const auto crossing = [](QPointF from, QPointF to, double x) {
        return QPointF(x, std::lerp(from.y(), to.y(), (x - from.x()) / (to.x() - from.x())));
    };
    QList<QPointF> part(first, end);
    if (first != points.begin()) part.prepend(crossing(*std::prev(first), *first, across.low));
    if (end != points.end()) part.append(crossing(*std::prev(end), *end, across.high));
    return part;
}

QList<QPointF> cutAt(double floor, QList<QPointF> points) {
    qsizetype hidden = 0;
    while (hidden + 1 < points.size() &&
           std::max(points[hidden].y(), points[hidden + 1].y()) < floor)
        ++hidden;
    points.remove(0, hidden);
    for (QPointF& point : points) point.setY(std::max(point.y(), floor));
    return points;
}

QList<QPointF> thinned(const QList<QPointF>& points, Scale scale) {
    constexpr qsizetype kStrips = 200;
    if (points.size() <= 2 * kStrips) return points;
    const double start = alongAxis(points.front().x(), scale);
    const double width = (alongAxis(points.back().x(), scale) - start) / kStrips + 1e-9;
    const auto stripOf = [&](qsizetype i) {
        return std::floor((alongAxis(points[i].x(), scale) - start) / width);
    };
    // The first and the last of each strip, so that steps stay steps.
    QList<QPointF> kept{points.front()};
    double strip = 0;
    for (qsizetype i = 1; i < points.size(); ++i)
        if (const double next = stripOf(i); std::exchange(strip, next) != next)
            kept << points[i - 1] << points[i];
    return kept << points.back();
}

double alongAxis(double evaluation, Scale scale) {
    return scale == Scale::Linear ? evaluation : std::log10(std::max(1.0, evaluation));
}

double fromAxis(double place, Scale scale) {
    return scale == Scale::Linear ? place : std::pow(10, place);
}

}  // namespace bentscope::ui
