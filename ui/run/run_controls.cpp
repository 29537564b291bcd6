#include "ui/run/run_controls.h"

#include <QApplication>

#include "core/search/wording.h"
#include "ui/run/run_views.h"

namespace bentscope::ui {

RunControls::RunControls(SearchRunner& runner, RunViews& views)
    : runner_(runner),
      views_(views),
      start_(asPrimary(button("Start", "Begin a new run with these settings (Ctrl+R)",
                              [this] { emit startRequested(false); }))),
      pause_(
          button("Pause",
                 "Pause, or carry on (Ctrl+P). A run that has used its budget gets as much again.",
                 [this] {
                     if (runner_.state() == RunState::Running) return runner_.pause();
                     views_.timeline->goToEnd();
                     emit resumeRequested();
                 })) {
    step_->setIcon(iconOf(Icon::Step));
    stop_->setIcon(iconOf(Icon::Stop));
    for (QPushButton* each : {pause_, step_, stop_}) each->setMinimumWidth(40);
    pace_->setRange(10, 50);
    pace_->setValue(26);
    progress_->setAlignment(Qt::AlignTop);
    // So that what lies below stays put as the text changes.
    const auto reserveLines = [this] {
        progress_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    };
    reserveLines();
    onEvents(this, {QEvent::FontChange}, reserveLines);
    stackOn(this, {start_, row({pause_, step_, stop_}),
                   row({new QLabel("Pace"), pace_, fullSpeed_}, pace_), control_, progress_});
    layout()->setSpacing(4);
    connect(pace_, &QSlider::valueChanged, this, &RunControls::applyPace);
    connect(fullSpeed_, &QCheckBox::toggled, this, &RunControls::applyPace);
    connect(fullSpeed_, &QCheckBox::toggled, this, &RunControls::refresh);
    connect(control_, &QCheckBox::toggled, this, [this](bool watching) {
        runner_.setWatching(watching);
        views_.timeline->goToEnd();
    });
    connect(fullSpeed_, &QCheckBox::clicked, this, [this] { borrowsSpeed_ = false; });
    connect(&runner_, &SearchRunner::began, this, [this] { pacedMilliseconds_ = 0; });
    connect(&runner_, &SearchRunner::changed, this, &RunControls::refresh);
    connect(&views_, &RunViews::shown, this, &RunControls::refresh);
    connect(&views_, &RunViews::cleared, this, &RunControls::refresh);
    connect(views_.timeline, &Timeline::moved, this, &RunControls::refresh);
    applyPace();
    refresh();
}

QAbstractButton* RunControls::buttonFor(RunCommand command) const {
    return std::array<QAbstractButton*, 6>{start_, pause_, step_, stop_, fullSpeed_, control_}.at(
        static_cast<std::size_t>(command));
}

void RunControls::setStartable(bool startable) {
    startable_ = startable;
    refresh();
}

void RunControls::setPace(double pace) {
    pace_->setValue(qRound(10 * std::log10(pace)));
    applyPace();
}

void RunControls::setInOneLine(bool inOneLine) {
    auto* box = static_cast<QBoxLayout*>(layout());
    box->setDirection(inOneLine ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    box->setSpacing(inOneLine ? 14 : 4);
    box->setStretchFactor(control_, inOneLine ? 1 : 0);
    for (QPushButton* each : {pause_, step_, stop_}) each->setMinimumWidth(inOneLine ? 0 : 40);
    progress_->setHidden(inOneLine);
}

void RunControls::takeStep() {
    views_.timeline->goToEnd();
    // A second press must not pass over a step that has yet to be shown.
    const bool standing = runner_.state() == RunState::Paused || runner_.state() == RunState::Ended;
    if (control_->isChecked() && standing && (!runner_.isSettled() || views_.breeding->turn(1)))
        return;
    if (canContinue()) return runner_.step();
    emit startRequested(true);
}

void RunControls::applyPace() {
    pace_->setEnabled(!fullSpeed_->isChecked());
    runner_.setPace(fullSpeed_->isChecked() ? Pace() : std::pow(10, pace_->value() / 10.0));
}

/// Tabu search, alone or on a route, makes millions of evaluations a second, so any pace would look
/// like a halt. The user's own choice comes back when such a run ends.
void RunControls::followPace() {
    const SnapshotPtr& run = runner_.snapshot();
    const bool running = runner_.state() == RunState::Running && run && !runner_.isChangingRuns();
    const bool needs = running && (run->settings.method.row().evolvesSymmetry ||
                                   run->settings.method.routing == Routing::AnyMethod);
    if (std::exchange(needsSpeed_, needs) != needs &&
        (needs ? !fullSpeed_->isChecked() : borrowsSpeed_))
        fullSpeed_->setChecked(borrowsSpeed_ = needs);
    if (paced_.isValid()) pacedMilliseconds_ += paced_.elapsed();
    running && !fullSpeed_->isChecked() ? paced_.start() : paced_.invalidate();
}

bool RunControls::canContinue() const {
    if (runner_.state() == RunState::Running) return true;
    const SnapshotPtr& snapshot = runner_.snapshot();
    return snapshot &&
           (snapshot->status == Status::Running || snapshot->status == Status::OutOfBudget);
}

void RunControls::refresh() {
    followPace();
    const bool active = runner_.state() == RunState::Running || runner_.state() == RunState::Paused;
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    start_->setEnabled(startable_ && !active);
    pause_->setEnabled(canContinue());
    const bool resumes = runner_.state() != RunState::Running && canContinue();
    if (pause_->icon().isNull() || resumes != (pause_->text() == "Resume"))
        pause_->setIcon(iconOf(resumes ? Icon::Play : Icon::Pause));
    pause_->setText(resumes ? "Resume" : "Pause");
    step_->setEnabled(startable_ || canContinue());
    stop_->setEnabled(active);
    // The keyboard stays among the controls when the one in use is disabled.
    if (hadFocus && !isAncestorOf(QApplication::focusWidget()))
        (active ? pause_ : start_)->setFocus();
    progress_->setText(withTermsLinked(qs(statusText())));
}

std::string RunControls::statusText() {
    const SnapshotPtr& run = runner_.snapshot();
    if (!run) return "A run can be paused and stepped. Its pace never changes what it finds.";
    const OnShow shown = views_.onShow();
    std::string text = countersText(*run);
    if (shown == OnShow::Past)
        text = fmt::format("Looking back at evaluation {} of {}.",
                           grouped(views_.candidate()->evaluation), grouped(run->evaluations));
    else if (shown == OnShow::Aside)
        text = "What is on show is not from the run.";
    else if (shown > OnShow::Past)
        text = "A part of the result is on show. Back to now shows the whole.";
    else if (runner_.state() == RunState::Ended)
        text = shown == OnShow::Present ? outcomeWithPace(*run) : "Drawing the result…";
    return fmt::format("{}\nn = {}, random seed {}", text, run->settings.n(), run->settings.seed);
}

/// A run's time is that of its computing, which at a watching pace is not the time that it took.
std::string RunControls::outcomeWithPace(const Snapshot& run) const {
    std::string text = outcomeText(run, valueReached(run));
    if (pacedMilliseconds_ == 0) return text;
    const std::string time = durationText(run.seconds);
    return qs(text)
        .replace(qs(time + '.'),
                 qs(fmt::format("{} of computing, slowed to {} for watching.", time,
                                durationText(std::max(
                                    run.seconds, static_cast<double>(pacedMilliseconds_) / 1000)))))
        .toStdString();
}

std::string RunControls::countersText(const Snapshot& run) {
    const bool restart = !sinceRate_.isValid() || run.evaluations < evaluationsAtRate_ ||
                         runner_.state() != RunState::Running;
    if (restart || sinceRate_.hasExpired(400)) {
        rate_ = restart ? 0
                        : 1000 * static_cast<double>(run.evaluations - evaluationsAtRate_) /
                              static_cast<double>(sinceRate_.elapsed());
        evaluationsAtRate_ = run.evaluations;
        sinceRate_.start();
    }
    const Settings& settings = run.settings;
    const std::string done = settings.budget.evaluations
                                 ? fmt::format("{} of {}", grouped(run.evaluations),
                                               counted(*settings.budget.evaluations, "evaluation"))
                                 : counted(run.evaluations, "evaluation");
    const std::string speed = runner_.state() == RunState::Running
                                  ? grouped(static_cast<std::uint64_t>(rate_)) + " a second"
                                  : "Paused";
    constexpr int kTooLargeToPace = 14;
    std::string text = fmt::format("{}\n{}, {}", done, speed, restartsText(run));
    if (settings.n() >= kTooLargeToPace && !fullSpeed_->isChecked())
        text += "\nThis size needs Full speed.";
    return text;
}

}  // namespace bentscope::ui
