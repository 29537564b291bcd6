#pragma once

#include "ui/kept/run_store.h"
#include "ui/views/dot_charts.h"
#include "ui/views/line_chart.h"

namespace bentscope::ui {

struct RunCharts {
    /// What selection compares, in its stages.
    LineChart& progress;
    LineChart& fitness;
    LineChart& nonlinearity;
};

/// The same on the charts and in the list of runs.
QColor colourOfRun(int number);

/// Which runs the charts hold.
struct Compared {
    std::vector<RunSummaryPtr> others{};
    /// That of the run on show, and whether it is drawn beside the others.
    int number = 1;
    bool withOwn = true;

    bool operator==(const Compared&) const = default;
};

void plotRun(const RunCharts& charts, const Snapshot& run, const Compared& compared);
/// By its first two measures. Returns what to say of it.
QString plotFront(FrontChart& chart, const Snapshot& run);

}  // namespace bentscope::ui
