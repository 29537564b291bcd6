#pragma once

#include "ui/pages/page.h"
#include "ui/pages/study/past_studies.h"
#include "ui/pages/study/plan_form.h"
#include "ui/pages/study/study_results.h"

namespace bentscope::ui {

/// Runs a plan in the background, or opens a directory, and shows the results as they come.
/// Closing loses nothing: every finished run is on disk, and the study resumes.
class StudyPage : public Page {
public:
    explicit StudyPage(Hub& hub);

    Pane* mainPane() override { return showsResults() ? results_->figures() : nullptr; }
    QWidget* presentersControls() override { return sidebar_; }
    QAbstractButton* buttonFor(RunCommand command) override;
    FunctionActions* functionActions() override { return showsResults() ? actions_ : nullptr; }
    void openStudy(const QString& directory);
    /// Makes a plan of it, for the user to run.
    void offerSearch(const Settings& settings);

private:
    bool showsResults() const { return body_->currentWidget() == results_; }
    void showBody(bool past);
    void runPlan();
    void load(const std::function<Study()>& open, bool thenRun);
    void resume();
    void takeProgress(const StudyProgress& progress);
    void showProgress();
    void endRunning();
    void refresh();

    std::unique_ptr<Study> study_;
    PlanForm* form_ = new PlanForm;
    QPushButton* run_ = button(
        "Run study",
        "Run this plan in the background (Ctrl+R). The same plan again resumes where it stopped.",
        [this] { runPlan(); });
    QPushButton* stop_;
    QPushButton* open_ =
        button("Open…", "Open a study's directory, such as one that a cluster wrote",
               [this] { emit hub_.open(askDirectory(this, "Open a study")); });
    QPushButton* showPast_ =
        button("Past studies", "List the studies that were run here or opened lately",
               [this] { showBody(showPast_->isChecked()); });
    QPushButton* export_;
    QLabel* status_ = hintLabel("Study status");
    QWidget* sidebar_ = nullptr;
    QStackedWidget* body_ = new QStackedWidget;
    PastStudies* past_ = new PastStudies;
    FunctionActions* actions_ = new FunctionActions(hub_, [this] { return results_->solutions(); });
    VerdictBar* verdict_ = new VerdictBar(actions_);
    StudyResults* results_ = new StudyResults(verdict_);
    Delay redraw_{400, [this] { showProgress(); }};
    std::optional<double> secondsLeft_;
    /// Null unless runs are being made. Setting it stops them.
    std::shared_ptr<std::atomic<bool>> stopping_;
    Job loadJob_{errorsOver(this)};
    Job runJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
