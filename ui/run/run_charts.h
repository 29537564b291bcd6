#pragma once

#include "core/search/snapshot.h"
#include "ui/views/line_chart.h"

namespace bentscope::ui {

/// The best and the mean fitness, against the target.
void plotFitness(LineChart& chart, const Snapshot& snapshot);

/// The nonlinearity of the best function, against the bent bound.
void plotNonlinearity(LineChart& chart, const Snapshot& snapshot);

}  // namespace bentscope::ui
