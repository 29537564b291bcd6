#pragma once

#include "ui/pages/page.h"
#include "ui/run/run_list.h"
#include "ui/run/run_views.h"
#include "ui/run/settings_form.h"

namespace bentscope::ui {

/// A page around searches: the settings and controls, the kept runs, and the verdict and views of
/// the run on show.
class RunPage : public Page {
    Q_OBJECT

public:
    /// The verdict, the chart, the genome and the mirror, over one line of controls.
    void setPresenting(bool presenting) override;
    FunctionActions* functionActions() override { return views_.actions; }
    QAbstractButton* buttonFor(RunCommand command) override {
        return controls_->buttonFor(command);
    }

    /// Runs stored settings again, with their own parameters.
    void replay(const Settings& settings);
    void openRun(const QString& path);
    /// Asks for a file, and writes a checkpoint there.
    void saveRun();
    void copyCommand();
    const SearchRunner& runner() const { return runner_; }
    const RunKeeper& keeper() const { return keeper_; }

protected:
    /// The page's runs are kept under `name`.
    RunPage(Hub& hub, SettingsForm* form, const QString& name);

    /// `beside` is the view next to the charts, and `below` goes under the settings.
    void arrange(Pane* beside, QWidget* below = nullptr);
    /// Tells the user what becomes of a run that is under way, when another takes its place.
    void leaveRun();

    SearchRunner runner_;
    RunViews views_{runner_, hub_, this};
    SettingsForm* form_;
    RunControls* controls_ = new RunControls(runner_, views_);
    VerdictBar* verdict_ = views_.verdict;

private:
    void followKeptRuns();
    void chooseRun(const std::string& key);
    void explainUnopened(const std::string& key, const QString& message);
    void followRunner();
    void followForm();
    void keepSolutions();
    bool isWatching() const { return controls_->buttonFor(RunCommand::StepByStep)->isChecked(); }
    void offerWatching(QWidget* usual);
    /// What a clicker's keys do.
    void turn(int direction);

    RunKeeper keeper_;
    RunList* list_;
    QSplitter* sidebar_ = nullptr;
    QWidget* controlsAtSide_ = nullptr;
    QWidget* controlsOnStage_ = nullptr;
    QSplitter* panes_ = nullptr;
    QSplitter* charts_ = nullptr;
    QSplitter* pictures_ = nullptr;
    Pane* beside_ = nullptr;
    /// How many of the run's solutions the library has been given.
    std::size_t given_ = 0;
    CandidatePtr bestGiven_;
    bool opensAFile_ = false;
    /// The kept run that was asked for last.
    std::string reopened_;
    /// A presentation's first click starts a run, unless one is under way.
    bool awaitsFirstClick_ = false;
    bool presenting_ = false;
};

}  // namespace bentscope::ui
