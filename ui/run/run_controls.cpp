#include "ui/run/run_controls.h"

#include <cmath>

#include <QApplication>

#include "core/search/wording.h"
#include "core/support/text.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

RunControls::RunControls(SearchRunner& runner)
    : runner_(runner),
      start_(button("Start", "Begin a new run with these settings (Ctrl+R)",
                    [this] { emit startRequested(false); })),
      pause_(
          button("Pause",
                 "Pause, or carry on (Ctrl+P). A run that has used its budget gets as much again.",
                 [this] {
                     if (runner_.state() == RunState::Running) return runner_.pause();
                     emit resumeRequested();
                 })),
      step_(button(
          "Step",
          "Go on to the next improvement, or by one population's worth of evaluations (Ctrl+T)",
          [this] {
              if (canContinue()) return runner_.step();
              emit startRequested(true);
          })),
      stop_(button("Stop", "End the run, and unlock the settings (Ctrl+.)",
                   [this] { runner_.stop(); })),
      pace_(named(new QSlider(Qt::Horizontal), "Pace",
                  "From 10 to 100,000 evaluations a second. The pace never changes the result.")),
      fullSpeed_(named(new QCheckBox("Full speed"), "Full speed",
                       "Run as fast as the machine can (Ctrl+F)")),
      bar_(named(new QProgressBar, "Progress",
                 "The best fitness so far, against that of a solution")),
      progress_(textLabel("Progress text")) {
    embolden(start_);
    for (QPushButton* each : {pause_, step_, stop_}) each->setMinimumWidth(40);
    pace_->setRange(10, 50);
    pace_->setValue(26);
    bar_->setRange(0, 1000);
    progress_->setAlignment(Qt::AlignTop);
    progress_->setMinimumHeight(3 * fontMetrics().height());
    stackOn(this, {start_, row({pause_, step_, stop_}),
                   row({new QLabel("Pace"), pace_, fullSpeed_}, pace_), bar_, progress_});
    connect(pace_, &QSlider::valueChanged, this, &RunControls::applyPace);
    connect(fullSpeed_, &QCheckBox::toggled, this, &RunControls::applyPace);
    connect(&runner_, &SearchRunner::changed, this, &RunControls::refresh);
    applyPace();
    refresh();
}

QAbstractButton* RunControls::buttonFor(RunCommand command) const {
    return std::array<QAbstractButton*, 5>{start_, pause_, step_, stop_, fullSpeed_}.at(
        static_cast<std::size_t>(command));
}

void RunControls::setStartable(bool startable) {
    startable_ = startable;
    refresh();
}

void RunControls::applyPace() {
    pace_->setEnabled(!fullSpeed_->isChecked());
    runner_.setPace(fullSpeed_->isChecked() ? Pace() : std::pow(10, pace_->value() / 10.0));
}

bool RunControls::canContinue() const {
    if (runner_.state() == RunState::Running) return true;
    const SnapshotPtr& snapshot = runner_.snapshot();
    return snapshot &&
           (snapshot->status == Status::Running || snapshot->status == Status::OutOfBudget);
}

void RunControls::refresh() {
    const bool active = runner_.state() == RunState::Running || runner_.state() == RunState::Paused;
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    start_->setEnabled(startable_ && !active);
    pause_->setEnabled(canContinue());
    pause_->setText(runner_.state() == RunState::Running || !canContinue() ? "Pause" : "Resume");
    step_->setEnabled(startable_ || canContinue());
    stop_->setEnabled(active);
    // The keyboard stays among the controls when the one in use is disabled.
    if (hadFocus && !isAncestorOf(QApplication::focusWidget()))
        (active ? pause_ : start_)->setFocus();
    progress_->setText(progressText());

    const SnapshotPtr& snapshot = runner_.snapshot();
    const CandidatePtr best = snapshot ? snapshot->history.best() : nullptr;
    const double fitness = best ? std::max(0.0, best->score.fitness) : 0;
    const double optimum = best ? optimumOf(snapshot->settings) : 1;
    bar_->setValue(static_cast<int>(1000 * fitness / optimum));
    bar_->setFormat(
        best ? qs(fmt::format("best {} of {}", grouped(static_cast<std::uint64_t>(fitness)),
                              grouped(static_cast<std::uint64_t>(optimum))))
             : "no best yet");
}

QString RunControls::progressText() {
    const SnapshotPtr& snapshot = runner_.snapshot();
    if (!snapshot) return {};
    if (runner_.state() == RunState::Ended) {
        sinceRate_.invalidate();
        return qs(fmt::format("{} Seed {}.", outcomeText(*snapshot), snapshot->settings.seed));
    }
    const bool restart = !sinceRate_.isValid() || snapshot->evaluations < evaluationsAtRate_ ||
                         runner_.state() != RunState::Running;
    if (restart || sinceRate_.hasExpired(400)) {
        rate_ = restart ? 0
                        : 1000 * static_cast<double>(snapshot->evaluations - evaluationsAtRate_) /
                              static_cast<double>(sinceRate_.elapsed());
        evaluationsAtRate_ = snapshot->evaluations;
        sinceRate_.start();
    }
    const Settings& settings = snapshot->settings;
    const std::string done = settings.budget
                                 ? fmt::format("{} of {}", grouped(snapshot->evaluations),
                                               counted(*settings.budget, "evaluation"))
                                 : counted(snapshot->evaluations, "evaluation");
    const std::string speed = runner_.state() == RunState::Running
                                  ? grouped(static_cast<std::uint64_t>(rate_)) + " a second"
                                  : "Paused";
    const std::string found =
        settings.count > 1 ? fmt::format(", {} found", snapshot->history.solutions.size()) : "";
    return qs(fmt::format("{}\n{}, {}\nSeed {}{}", done, speed,
                          counted(snapshot->restarts, "restart"), settings.seed, found));
}

}  // namespace bentscope::ui
