#include "ui/run/run_charts.h"

#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

template <class Value>
Curve bestCurve(const Snapshot& snapshot, Value valueOf) {
    QList<QPointF> points;
    for (const CandidatePtr& best : snapshot.history.bests)
        points << QPointF(static_cast<double>(best->evaluation), valueOf(*best));
    return {"best", QPen(kPlus, 2.2), asSteps(points, static_cast<double>(snapshot.evaluations))};
}

Curve levelCurve(const QString& name, const Snapshot& snapshot, double level) {
    return {name,
            QPen(kGood, 1.5, Qt::DashLine),
            {{0, level}, {std::max(10.0, static_cast<double>(snapshot.evaluations)), level}}};
}

std::vector<double> restartsOf(const Snapshot& snapshot) {
    return {snapshot.history.restartMarks.begin(), snapshot.history.restartMarks.end()};
}

}  // namespace

void plotFitness(LineChart& chart, const Snapshot& snapshot) {
    // A pen of one pixel takes a fast path, and this curve is the jagged one.
    Curve mean{snapshot.settings.method == Method::Projection ? "current" : "mean",
               QPen(seriesColour(1), 1),
               {}};
    for (const Sample& sample : snapshot.history.samples)
        mean.points << QPointF(static_cast<double>(sample.evaluation), sample.meanFitness);
    chart.setCurves({levelCurve("target", snapshot, optimumOf(snapshot.settings)),
                     bestCurve(snapshot, [](const Candidate& c) { return c.score.fitness; }), mean},
                    restartsOf(snapshot));
}

void plotNonlinearity(LineChart& chart, const Snapshot& snapshot) {
    // The first few bests are far below the rest, and would flatten all that follows.
    const int bound = bentBound(snapshot.settings.n);
    int lowest = snapshot.history.bests.empty() ? 0 : snapshot.history.best()->nonlinearity;
    for (const CandidatePtr& best : snapshot.history.bests)
        if (50 * best->evaluation >= snapshot.evaluations)
            lowest = std::min(lowest, best->nonlinearity);
    chart.setFloor(
        std::max(0, lowest - std::max(bentAmplitude(snapshot.settings.n), (bound - lowest) / 4)));
    chart.setCurves({levelCurve("bent", snapshot, bound),
                     bestCurve(snapshot, [](const Candidate& c) { return c.nonlinearity; })},
                    restartsOf(snapshot));
}

}  // namespace bentscope::ui
