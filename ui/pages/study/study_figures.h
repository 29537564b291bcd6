#pragma once

#include "core/study/summary.h"
#include "ui/views/box_chart.h"
#include "ui/views/line_chart.h"

namespace bentscope::ui {

/// The cells of one size that a figure shows.
struct FigureScope {
    int n = 0;
    /// The paper leaves its bitstrings out of its figures, where they would flatten everything
    /// else.
    bool withPaperBitstrings = true;
};

bool isPaperBitstring(const Settings& cell);

/// Returns the run behind each value of each box.
std::vector<std::vector<RunId>> plotBoxes(BoxChart& chart, const Study& study, FigureScope scope,
                                          Measure measure);

LineChart* makeRunLengthChart();
/// The share of runs that have found a solution within each number of evaluations.
void plotRunLengths(LineChart& chart, const Study& study, FigureScope scope);

LineChart* makeConvergenceChart();
/// The best so far of each cell: its fitness if the cells share one, and else its nonlinearity.
void plotConvergence(LineChart& chart, const Study& study, FigureScope scope);

/// Every figure at every size in three formats, the tables as CSV and LaTeX, and the conclusions.
void exportStudy(const Study& study, const Path& directory);

}  // namespace bentscope::ui
