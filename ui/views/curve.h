#pragma once

#include <QList>
#include <QPen>

#include "ui/views/figure.h"

namespace bentscope::ui {

enum class Scale { Linear, Logarithmic };

struct Curve {
    QString name;
    QPen pen;
    /// In rising order of x.
    QList<QPointF> points;
    /// A line to aim for, and no data.
    bool isLevel = false;
    /// The lower and upper edge of a shaded band around it, if it has one.
    QList<QPointF> lows{};
    QList<QPointF> highs{};

    /// That of the last point up to x; empty outside the curve.
    std::optional<double> valueAt(double x) const;
};

/// Holds each value until the next point, and the last until `end`.
QList<QPointF> asSteps(const QList<QPointF>& points, double end);

/// The part over `across`, with its ends on the edges. Qt's SVG has no clipping.
QList<QPointF> partOver(Span across, const QList<QPointF>& points);

/// What lies below the floor is left out at the start, and later laid along it.
QList<QPointF> cutAt(double floor, QList<QPointF> points);

/// A few hundred of the points, spread evenly along an axis. More would stall the window.
QList<QPointF> thinned(const QList<QPointF>& points, Scale scale);

/// Between evaluations and steps of an axis.
double alongAxis(double evaluation, Scale scale);
double fromAxis(double place, Scale scale);

}  // namespace bentscope::ui
