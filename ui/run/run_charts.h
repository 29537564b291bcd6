#pragma once

#include "core/search/progress.h"
#include "core/search/snapshot.h"
#include "ui/views/line_chart.h"

namespace bentscope::ui {

/// The curves of a run's leaders, without the functions behind them.
struct RunCurves {
    explicit RunCurves(const Snapshot& run);

    Settings settings;
    QList<QPointF> progress;
    QList<QPointF> fitness;
    QList<QPointF> nonlinearity;
};

struct RunCharts {
    /// What selection compares, in its stages.
    LineChart& progress;
    LineChart& fitness;
    LineChart& nonlinearity;
};

/// Draws a run, with earlier ones behind it.
void plotRun(const RunCharts& charts, const Snapshot& run, const std::vector<RunCurves>& earlier);

}  // namespace bentscope::ui
