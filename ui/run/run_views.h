#pragma once

#include "ui/panes/function_pane.h"
#include "ui/panes/genome_pane.h"
#include "ui/run/breeding_pane.h"
#include "ui/run/orbit_view.h"
#include "ui/run/pool_view.h"
#include "ui/run/run_charts.h"
#include "ui/run/timeline.h"
#include "ui/worker/search_runner.h"

namespace bentscope::ui {

/// How the function on show stands to the run.
enum class OnShow {
    /// The run's leader.
    Present,
    /// The leader is still being drawn.
    Behind,
    Past,
    /// Something that is no part of the run.
    Aside,
};

/// The charts, timeline, genome and mirror of a run, kept in step with it. The owner places
/// `charts`, `nonlinearity`, `timeline`, `genome`, `function` and `breeding`, and must place them
/// all.
class RunViews : public QObject {
    Q_OBJECT

public:
    /// Runs on the thread that prepares a candidate. What it returns runs when that is shown.
    using Appraisal = std::function<std::function<void()>(const Settings&, const CandidatePtr&,
                                                          const PortraitPtr&)>;

    RunViews(const SearchRunner& runner, QWidget* owner);

    /// Empties every view, ready for a run with these settings.
    void clear(const Settings& settings);
    /// Shows a candidate that does not belong to the run, until the timeline moves.
    void showCandidate(const Settings& settings, const CandidatePtr& candidate);
    void setAppraisal(Appraisal appraisal) { appraisal_ = std::move(appraisal); }
    /// Puts other runs on the charts. `number` is the present run's, if it is a kept one.
    void compareWith(std::vector<RunSummaryPtr> others, int number = 0);

    OnShow onShow() const;
    /// That on show; null while there is none.
    const CandidatePtr& candidate() const { return candidate_; }
    /// The function on show, or every solution if it is the last of several.
    Entries entries() const;

    LineChart* const progress = new LineChart("Progress chart", "progress, %");
    LineChart* const fitness = new LineChart("Fitness chart", "fitness");
    LineChart* const nonlinearity = new LineChart("Nonlinearity chart", "nonlinearity");
    /// Holds the first two.
    Pane* const charts = new Pane;
    Timeline* const timeline = new Timeline;
    GenomePane* const genome = new GenomePane;
    FunctionPane* const function = new FunctionPane;
    BreedingPane* const breeding;

signals:
    void shown(const bentscope::Settings& settings, const bentscope::CandidatePtr& candidate);
    void cleared();

private:
    void plot() { plotRun({*progress, *fitness, *nonlinearity}, *plotted_, number_, others_); }
    void suitViewsTo(const Problem& problem);
    void followRun();
    void followTimeline();
    void prepare(const Settings& settings, const CandidatePtr& candidate,
                 const CandidatePtr& previous, OnShow role);

    const SearchRunner& runner_;
    OrbitView* orbits_ = new OrbitView;
    PoolView* pool_ = new PoolView;
    /// Whether the mirror and its marks are what shows the goal, and whether a band is.
    std::pair<bool, bool> shownBy_{true, false};
    SnapshotPtr plotted_;
    int number_ = 0;
    std::vector<RunSummaryPtr> others_;
    CandidatePtr wanted_;
    CandidatePtr candidate_;
    /// As it was when the candidate was asked for.
    OnShow role_ = OnShow::Present;
    Appraisal appraisal_;
    Job job_;
};

}  // namespace bentscope::ui
