#pragma once

#include <QCheckBox>
#include <QElapsedTimer>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSlider>

#include "ui/worker/search_runner.h"

namespace bentscope::ui {

class RunViews;

enum class RunCommand { Start, Pause, Step, Stop, FullSpeed, StepByStep };

/// Start, Pause, Step, Stop and the pace, with the progress of the run.
class RunControls : public QWidget {
    Q_OBJECT

public:
    /// What it says is about the function that `views` show.
    RunControls(SearchRunner& runner, RunViews& views);

    QAbstractButton* buttonFor(RunCommand command) const;
    void setStartable(bool startable);
    /// Evaluations a second, unless Full speed is on.
    void setPace(double pace);
    /// For a lesson: leaves out the choice of view and the second measure of progress.
    void simplify() { bar_->parentWidget()->hide(); }
    /// For a presentation: side by side, and without the counters.
    void setInOneLine(bool inOneLine);

signals:
    void startRequested(bool stepping);
    void resumeRequested();

private:
    void takeStep();
    void applyPace();
    void refresh();
    void showProgress();
    std::string statusText();
    std::string countersText(const Snapshot& run);
    bool canContinue() const;

    SearchRunner& runner_;
    RunViews& views_;
    QPushButton* start_;
    QPushButton* pause_;
    QPushButton* step_;
    QPushButton* stop_;
    QSlider* pace_;
    QCheckBox* fullSpeed_;
    QCheckBox* control_;
    QProgressBar* bar_;
    QLabel* progress_;
    bool startable_ = true;
    QElapsedTimer sinceRate_;
    std::uint64_t evaluationsAtRate_ = 0;
    double rate_ = 0;
};

}  // namespace bentscope::ui
