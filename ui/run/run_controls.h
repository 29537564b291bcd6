#pragma once

#include <QSlider>

#include "ui/support/glossary.h"
#include "ui/support/widgets.h"
#include "ui/worker/search_runner.h"

namespace bentscope::ui {

class RunViews;

enum class RunCommand { Start, Pause, Step, Stop, FullSpeed, StepByStep };

/// Start, Pause, Step, Stop and the pace, with the counters of the run.
class RunControls : public QWidget {
    Q_OBJECT

public:
    /// What it says is about the function that `views` show.
    RunControls(SearchRunner& runner, RunViews& views);

    QAbstractButton* buttonFor(RunCommand command) const;
    void setStartable(bool startable);
    /// Evaluations a second, unless Full speed is on.
    void setPace(double pace);
    /// For a lesson: leaves out the choice of view.
    void simplify() { control_->hide(); }
    /// For a presentation: side by side, and without the counters.
    void setInOneLine(bool inOneLine);

signals:
    void startRequested(bool stepping);
    void resumeRequested();

private:
    void takeStep();
    void applyPace();
    void followPace();
    void refresh();
    std::string statusText();
    std::string outcomeWithPace(const Snapshot& run) const;
    std::string countersText(const Snapshot& run);
    bool canContinue() const;

    SearchRunner& runner_;
    RunViews& views_;
    QPushButton* start_;
    QPushButton* pause_;
    QPushButton* step_ =
        button("Step",
               "Go on to the next improvement, or by one population's worth of evaluations. "
               "Step by step, go on to the next moment. (Ctrl+T)",
               [this] { takeStep(); });
    QPushButton* stop_ = button("Stop", "Halt the run, and unlock the settings (Ctrl+.)",
                                [this] { runner_.stop(); });
    QSlider* pace_ =
        named(new QSlider(Qt::Horizontal), "Pace",
              "From 10 to 100,000 evaluations a second. The pace never changes the result.");
    QCheckBox* fullSpeed_ = checkBox("Full speed", "Run as fast as the machine can (Ctrl+Shift+F)");
    QCheckBox* control_ = checkBox(
        "Step by step", "See how each child is bred. Watching never changes the result. (Ctrl+B)");
    QLabel* progress_ = termLabel("Progress text");
    bool startable_ = true;
    /// Whether the run under way needs Full speed, and whether that was turned on for it.
    bool needsSpeed_ = false;
    bool borrowsSpeed_ = false;
    /// How long this run has been held to a pace. The clock runs while it is.
    qint64 pacedMilliseconds_ = 0;
    QElapsedTimer paced_;
    QElapsedTimer sinceRate_;
    std::uint64_t evaluationsAtRate_ = 0;
    double rate_ = 0;
};

}  // namespace bentscope::ui
