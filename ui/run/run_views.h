#pragma once

#include "ui/panes/function_actions.h"
#include "ui/panes/function_pane.h"
#include "ui/panes/genome_pane.h"
#include "ui/panes/verdict_bar.h"
#include "ui/run/breeding_pane.h"
#include "ui/run/run_charts.h"
#include "ui/run/timeline.h"

namespace bentscope::ui {

/// How the function on show stands to the run.
enum class OnShow {
    /// The run's leader.
    Present,
    /// The leader is still being drawn.
    Behind,
    Past,
    /// A function of the front, picked on its chart.
    FrontPoint,
    /// What an earlier step of the leader's route gave.
    Step,
    /// Something that is no part of the run.
    Aside,
};

/// The verdict, charts, timeline, genome and mirror of a run, kept in step with it. The owner must
/// place `verdict`, `charts`, `nonlinearity`, `timeline`, `genome`, `function` and `breeding`.
class RunViews : public QObject {
    Q_OBJECT

public:
    /// Runs on the thread that prepares a candidate. What it returns runs when that is shown.
    using Appraisal = std::function<std::function<void()>(const Settings&, const CandidatePtr&,
                                                          const PortraitPtr&)>;

    RunViews(const SearchRunner& runner, Hub& hub, QWidget* owner);

    /// Empties every view, ready for a run with these settings.
    void clear(const Settings& settings);
    /// Shows a candidate that does not belong to the run, until the timeline moves.
    void showCandidate(const Settings& settings, const CandidatePtr& candidate);
    void setAppraisal(Appraisal appraisal) { appraisal_ = std::move(appraisal); }
    void compareWith(Compared runs);

    OnShow onShow() const;
    /// That on show; null while there is none.
    const CandidatePtr& candidate() const { return candidate_; }
    /// The function on show, or every solution if it is the last of several.
    Entries entries() const;

    LineChart* const progress = new LineChart("Progress chart", "progress, %");
    LineChart* const fitness = new LineChart("Fitness chart", "fitness");
    LineChart* const nonlinearity = new LineChart("Nonlinearity chart", "nonlinearity");
    FrontChart* const front = new FrontChart;
    /// Holds all but `nonlinearity`.
    Pane* const charts = new Pane;
    Timeline* const timeline = new Timeline;
    GenomePane* const genome;
    FunctionPane* const function = new FunctionPane;
    BreedingPane* const breeding;
    FunctionActions* const actions;
    VerdictBar* const verdict = new VerdictBar(actions);

signals:
    void shown(const bentscope::Settings& settings, const bentscope::CandidatePtr& candidate);
    void cleared();

private:
    /// What to show, and as what.
    struct Order {
        Settings settings;
        CandidatePtr candidate;
        OnShow role;
        /// The leader before it, or the step of its route.
        CandidatePtr previous{};
        std::size_t step = candidate->route.size() - 1;

        /// After that step of its route; past the waypoints, the whole function.
        PortraitPtr portraitAt(std::size_t index) const;
        Makeup makeupOf(const PortraitPtr& shown) const;
    };

    void plot();
    void followRun();
    void followTimeline();
    void pickPoint(qsizetype index);
    void pickStep(std::size_t step);
    void prepare(const Order& order);
    QString progressText() const;

    const SearchRunner& runner_;
    RouteStrip* route_ = new RouteStrip(std::bind_front(&RunViews::pickStep, this));
    SnapshotPtr plotted_;
    Compared compared_;
    /// The whole function whose route is on show.
    std::optional<Order> routed_;
    CandidatePtr wanted_;
    CandidatePtr candidate_;
    /// As it was when the candidate was asked for.
    OnShow role_ = OnShow::Present;
    Appraisal appraisal_;
    Job job_;
};

}  // namespace bentscope::ui
