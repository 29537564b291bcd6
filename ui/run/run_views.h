#pragma once

#include "ui/panes/function_pane.h"
#include "ui/panes/genome_pane.h"
#include "ui/run/timeline.h"
#include "ui/views/line_chart.h"
#include "ui/worker/search_runner.h"

namespace bentscope::ui {

/// The charts, timeline, genome and mirror of a run, kept in step with it. The owner places
/// the widgets, and must place them all.
class RunViews : public QObject {
    Q_OBJECT

public:
    RunViews(const SearchRunner& runner, QWidget* owner);

    /// Empties every view, ready for a run with these settings.
    void clear(const Settings& settings);
    /// Shows a candidate, whether or not it belongs to the run.
    void showCandidate(const Settings& settings, const CandidatePtr& candidate,
                       const CandidatePtr& previous = nullptr);

    LineChart* const fitness;
    LineChart* const nonlinearity;
    Timeline* const timeline;
    GenomePane* const genome;
    FunctionPane* const function;

signals:
    void shown(const bentscope::Settings& settings, const bentscope::CandidatePtr& candidate);

private:
    void followRun();
    void followTimeline();

    const SearchRunner& runner_;
    SnapshotPtr plotted_;
    CandidatePtr wanted_;
    Job job_;
};

}  // namespace bentscope::ui
