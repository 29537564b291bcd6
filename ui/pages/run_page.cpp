#include "ui/pages/run_page.h"

#include <QApplication>
#include <QClipboard>
#include <QScrollArea>
#include <QScrollBar>
#include <QShortcut>

#include "core/search/limits.h"
#include "core/search/wording.h"
#include "ui/support/keyboard.h"
#include "ui/support/storage.h"

namespace bentscope::ui {

RunPage::RunPage(Hub& hub, SettingsForm* form, const QString& name)
    : Page(hub),
      form_(form),
      keeper_(runner_, dataDirectory() / "runs" / toPath(name)),
      list_(new RunList(keeper_, runner_, name + "/ticked runs")) {
    runWith(runner_);
    connect(&views_, &RunViews::cleared, this,
            [this] { verdict_->setText("Nothing on show yet", " "); });
    followForm();
    connect(form_, &SettingsForm::edited, this, &RunPage::followForm);
    connect(&views_, &RunViews::shown, this, &RunPage::followForm);
    connect(&views_, &RunViews::cleared, this, &RunPage::followForm);
    connect(controls_, &RunControls::startRequested, this, [this](bool stepping) {
        attempt(this, [&] { runner_.start(form_->settings(), form_->jobs(), stepping); });
    });
    connect(controls_, &RunControls::resumeRequested, this,
            [this] { runner_.resume(form_->jobs()); });
    followKeptRuns();
    connect(&runner_, &SearchRunner::began, this, [this] {
        const Snapshot& run = *runner_.snapshot();
        // What a kept run had found went to the library then, and may have been deleted since.
        const bool isKept = runner_.key() == reopened_;
        bestGiven_ = isKept ? run.history.best() : nullptr;
        given_ = isKept ? run.history.solutions.size() : 0;
        awaitsFirstClick_ = awaitsFirstClick_ && isKept;
        if (!isKept) emit hub_.say({});
        if (!isKept) list_->tickOwnIfComparing();
        if (std::exchange(opensAFile_, false)) form_->showRun(run.settings);
    });
    connect(&runner_, &SearchRunner::changed, this, &RunPage::followRunner);
    connect(&runner_, &SearchRunner::finished, this, [this] {
        if (const std::string advice = adviceFor(*runner_.snapshot()); !advice.empty())
            emit hub_.say(sentence(advice));
    });
}

void RunPage::followKeptRuns() {
    const auto compare = [this] { views_.compareWith(list_->compared()); };
    onEvents(this, {QEvent::WindowActivate}, [this] { keeper_.refresh(); });
    connect(&keeper_, &RunKeeper::changed, this, compare);
    connect(&views_, &RunViews::cleared, this, compare);
    connect(list_, &RunList::ticksChanged, this, compare);
    connect(list_, &RunList::chosen, this, &RunPage::chooseRun);
    connect(&runner_, &SearchRunner::openingFailed, this, &RunPage::explainUnopened);
    // The form is put back as it was left, which need not be as that run had it.
    connect(&keeper_, &RunKeeper::lastUsedFound, this, [this](const std::string& key) {
        if (runner_.state() == RunState::Idle) keeper_.open(reopened_ = key);
    });
}

void RunPage::leaveRun() {
    if (const RunSummaryPtr left = keeper_.find(runner_.key());
        left && runner_.state() == RunState::Running)
        emit hub_.say(
            QString("Run %1 is stopped and kept. Choose it again to resume it.").arg(left->number));
}

void RunPage::chooseRun(const std::string& key) {
    leaveRun();
    opensAFile_ = false;
    form_->showRun(keeper_.find(key)->settings);
    keeper_.open(reopened_ = key);
}

void RunPage::explainUnopened(const std::string& key, const QString& message) {
    opensAFile_ = false;
    const RunSummaryPtr run = keeper_.find(key);
    if (!run) return showError(this, message);
    form_->showRun(run->settings);
    form_->setSeed(run->settings.seed);
    list_->noteUnopened(key,
                        QString("Run %1 cannot be taken up. %2 Its settings and seed are in the "
                                "form, so Start repeats it.")
                            .arg(run->number)
                            .arg(message));
}

void RunPage::followForm() {
    controls_->setStartable(form_->problem().isEmpty());
    const SnapshotPtr& run = runner_.snapshot();
    const bool answersAnother = runner_.state() == RunState::Ended && run &&
                                !runner_.isChangingRuns() && views_.onShow() != OnShow::Aside &&
                                !form_->describes(run->settings);
    verdict_->setOutdated(!form_->isEnabled()           ? ""
                          : !form_->problem().isEmpty() ? "The settings need mending."
                          : answersAnother              ? "The settings have changed since."
                                                        : "");
}

void RunPage::followRunner() {
    const bool active = runner_.state() == RunState::Running || runner_.state() == RunState::Paused;
    // A run that goes on is the one that the form describes, whatever was chosen meanwhile.
    if (const SnapshotPtr& run = runner_.snapshot(); active && form_->isEnabled() && run &&
                                                     !runner_.isChangingRuns() &&
                                                     !form_->describes(run->settings))
        form_->showRun(run->settings);
    setEnabledOrPassFocus(form_, !active, controls_->buttonFor(RunCommand::Pause));
    followForm();
    keepSolutions();
}

void RunPage::arrange(Pane* beside, QWidget* below) {
    beside_ = beside;
    charts_ = split(Qt::Horizontal, {{views_.charts, 1}, {beside, 1}});
    pictures_ = split(Qt::Horizontal, {{views_.genome, 1}, {views_.function, 1}});
    panes_ = split(Qt::Vertical, {{charts_, 43}, {pictures_, 57}});
    QWidget* usual = column({panes_, views_.timeline}, panes_);
    QWidget* either = column({usual, views_.breeding});
    controlsOnStage_ = row({});
    QWidget* right = column({either, controlsOnStage_}, either);
    controlsOnStage_->hide();
    for (QWidget* each : std::array<QWidget*, 2>{views_.timeline, controlsOnStage_})
        Pane::keepInView(each);
    offerWatching(usual);
    // The form has a height of its own, so that nothing that comes and goes there can move Start.
    QWidget* settings =
        sidebar(below != nullptr ? column({form_, below, nullptr}) : column({form_, nullptr}));
    controlsAtSide_ = column({controls_, list_}, list_);
    controlsAtSide_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    sidebar_ = split(Qt::Vertical, {{settings, 1}, {controlsAtSide_, 1}});
    sidebar_->setStretchFactor(0, 0);
    sidebar_->setStretchFactor(1, 1);
    const int usualHeight = 24 * fontMetrics().height();
    sidebar_->setSizes({usualHeight, 1});
    sidebar_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    setFrame(sidebar_, verdict_, right);
    // More settings take the room of the list, and come to the top.
    connect(form_, &SettingsForm::unfolded, this, [this, settings, usualHeight](QWidget* from) {
        sidebar_->setSizes({from != nullptr ? sidebar_->height() : usualHeight, 1});
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        if (from != nullptr)
            static_cast<QScrollArea*>(settings)->verticalScrollBar()->setValue(
                from->mapTo(form_, QPoint()).y());
    });
    new QShortcut(Qt::Key_PageDown, this, this, [this] { turn(1); });
    new QShortcut(Qt::Key_PageUp, this, this, [this] { turn(-1); });
}

void RunPage::setPresenting(bool presenting) {
    presenting_ = presenting;
    awaitsFirstClick_ = presenting && form_->isEnabled();
    sidebar_->setHidden(presenting);
    beside_->setHidden(presenting);
    verdict_->setBare(presenting);
    controls_->setInOneLine(presenting);
    QWidget* host = presenting ? controlsOnStage_ : controlsAtSide_;
    static_cast<QBoxLayout*>(host->layout())->insertWidget(0, controls_);
    controls_->show();
    controlsOnStage_->setVisible(presenting);
    // The mirror takes the right half, and the chart stands over the genome.
    (presenting ? charts_ : pictures_)->insertWidget(presenting ? 1 : 0, views_.genome);
    charts_->setOrientation(presenting ? Qt::Vertical : Qt::Horizontal);
    panes_->setOrientation(presenting ? Qt::Horizontal : Qt::Vertical);
    for (QSplitter* each : {charts_, pictures_}) each->setSizes({50'000, 50'000, 50'000});
    panes_->setSizes(presenting ? QList{50'000, 50'000} : QList{43'000, 57'000});
    orderTabsByLayout(this);
}

void RunPage::turn(int direction) {
    if (isWatching() && direction > 0) return controls_->buttonFor(RunCommand::Step)->click();
    if (isWatching()) return static_cast<void>(views_.breeding->turn(-1));
    if (!presenting_) return;
    // Null stands for all of them together.
    const std::array<Pane*, 4> slides{nullptr, views_.charts, views_.genome, views_.function};
    int now = 0;
    for (int i = 1; i < std::ssize(slides); ++i)
        if (slides[i]->isMaximised()) now = i;
    if (now == 0 && direction > 0 && std::exchange(awaitsFirstClick_, false))
        return controls_->buttonFor(RunCommand::Start)->click();
    if (now > 0) slides[now]->setMaximised(false);
    if (Pane* next = slides[(now + direction + slides.size()) % slides.size()])
        next->setMaximised(true);
}

/// The steps take the place of the usual views.
void RunPage::offerWatching(QWidget* usual) {
    views_.breeding->hide();
    // The verdict is on the leader. Under another genome it would mislead.
    const auto placeVerdict = [this] {
        const SnapshotPtr& run = runner_.snapshot();
        verdict_->setVisible(!isWatching() || (run && run->status == Status::Found));
    };
    connect(&runner_, &SearchRunner::changed, this, placeVerdict);
    connect(controls_->buttonFor(RunCommand::StepByStep), &QAbstractButton::toggled, this,
            [=, this](bool watching) {
                for (Pane* pane : findChildren<Pane*>()) pane->setMaximised(false);
                usual->setHidden(watching);
                views_.breeding->setVisible(watching);
                placeVerdict();
                emit offerChanged();
            });
}

void RunPage::replay(const Settings& settings) {
    attempt(this, [&] {
        requireMemoryFor(settings, form_->jobs());
        form_->showRun(settings);
        runner_.start(settings, form_->jobs());
    });
}

void RunPage::openRun(const QString& path) {
    opensAFile_ = true;
    runner_.open([path] { return loadCheckpoint(toPath(path)); });
}

void RunPage::saveRun() {
    if (!runner_.snapshot()) return emit hub_.say("There is no run to save yet.");
    const QString path = askSavePath(this, "Save run", "run", "json");
    if (path.isEmpty() || !attempt(this, [&] { runner_.save(toPath(path)); })) return;
    emit hub_.usedFile(path);
    emit hub_.say("Saved the run to " + path);
}

void RunPage::copyCommand() {
    attempt(this, [this] {
        Request request = form_->request();
        // With the seed left open, the command repeats the run on show.
        if (!request.seed && runner_.snapshot()) request.seed = runner_.snapshot()->settings.seed;
        const Settings settings = resolve(request);
        const SnapshotPtr& run = runner_.snapshot();
        const bool repeats = runner_.state() == RunState::Ended && run && run->settings == settings;
        const QString command = qs(repeats ? commandFor(*run) : commandFor(settings)) +
                                (form_->jobs() > 1 ? QString(" --jobs %1").arg(form_->jobs()) : "");
        QApplication::clipboard()->setText(command);
        emit hub_.say("Copied: " + command);
    });
}

void RunPage::keepSolutions() {
    const SnapshotPtr& snapshot = runner_.snapshot();
    if (!snapshot) return;
    // A max or min has no last solution to wait for, so its best counts whenever it halts.
    const CandidatePtr best = snapshot->history.best();
    if (runner_.state() == RunState::Ended && runner_.isSettled() &&
        snapshot->history.solutions.empty() && hasFound(*snapshot) &&
        std::exchange(bestGiven_, best) != best)
        emit hub_.found(snapshot->settings, snapshot->history.front.empty()
                                                ? std::vector{best}
                                                : snapshot->history.front);
    if (snapshot->history.solutions.size() <= given_) return;
    const auto& all = snapshot->history.solutions;
    emit hub_.found(
        snapshot->settings,
        {all.begin() + static_cast<std::ptrdiff_t>(std::exchange(given_, all.size())), all.end()});
}

}  // namespace bentscope::ui
