#include "ui/pages/study/study_page.h"

#include "core/search/limits.h"
#include "ui/support/keyboard.h"

namespace bentscope::ui {
namespace {

/// Named after the plan's content, so that running the same plan again resumes it.
Path directoryFor(const Plan& plan) {
    std::string name = plan.name.substr(0, plan.name.find(','));
    std::ranges::replace(name, ' ', '-');
    return studiesDirectory() / fmt::format("{}-{:08x}", name, textHash(toJson(plan).dump()) >> 32);
}

}  // namespace

StudyPage::StudyPage(Hub& hub)
    : Page(hub),
      stop_(button("Stop",
                   "Stop the study on show, or go on with it (Ctrl+P). Finished runs are kept.",
                   [this] {
                       if (!stopping_) return resume();
                       *stopping_ = true;
                   })),
      export_(button(
          "Export all…", "Write every figure as SVG, PDF and PNG, and every table as CSV and LaTeX",
          [this] {
              const QString path = askDirectory(this, "Export figures and tables to");
              if (!path.isEmpty() && attempt(this, [&] { exportStudy(*study_, toPath(path)); }))
                  emit hub_.say("Wrote the figures and tables to " + path);
          })) {
    asPrimary(run_);
    showPast_->setCheckable(true);
    body_->addWidget(past_);
    body_->addWidget(results_);
    // The buttons come first, so that nothing that comes and goes can move them.
    sidebar_ = sidebar(
        column({run_, row({stop_, export_}), row({showPast_, open_}), form_, status_, nullptr}));
    setFrame(sidebar_, verdict_, body_);
    verdict_->setText(
        "Press Run study, to compare settings over many runs.",
        "“paper, short” takes a few seconds, and sets its results beside the published ones.");

    connect(past_, &PastStudies::chosen, &hub_, &Hub::open);
    connect(form_, &PlanForm::edited, this, &StudyPage::refresh);
    connect(results_, &StudyResults::runChosen, this, [this](RunId id) {
        const Settings settings = study_->plan().settingsOf(id.cell, id.run);
        if (attempt(this, [&] { requireReplayable(settings); })) emit hub_.replay(settings);
    });
    refresh();
}

QAbstractButton* StudyPage::buttonFor(RunCommand command) {
    if (command == RunCommand::Start) return run_;
    // One button both stops and resumes.
    return command == RunCommand::Pause || (command == RunCommand::Stop && stopping_) ? stop_
                                                                                      : nullptr;
}

void StudyPage::openStudy(const QString& directory) {
    if (stopping_)
        return showError(
            this, "A study is running. Stop it before opening another; it can be resumed later.");
    load([directory] { return Study(toPath(directory)); }, false);
}

void StudyPage::offerSearch(const Settings& settings) {
    form_->offerSearch(settings);
    if (stopping_) emit hub_.say("That search is the next plan. Run it when this study has ended.");
}

void StudyPage::runPlan() {
    attempt(this, [this] {
        const Plan plan = form_->plan().value();
        // The study on show goes on where it is kept, which may be anywhere.
        const Path directory =
            study_ && study_->plan() == plan ? study_->directory() : directoryFor(plan);
        load([=] { return Study::create(directory, plan); }, true);
    });
}

void StudyPage::load(const std::function<Study()>& open, bool thenRun) {
    loadJob_.start([open](const std::stop_token&) { return open(); },
                   [this, thenRun](Study study) {
                       if (stopping_) return;
                       study_ = std::make_unique<Study>(std::move(study));
                       results_->setStudy(study_.get());
                       form_->showPlan(study_->plan());
                       showBody(false);
                       emit hub_.usedFile(fromPath(study_->directory()));
                       if (thenRun) resume();
                       refresh();
                   });
}

void StudyPage::showBody(bool past) {
    showPast_->setChecked(past);
    body_->setCurrentWidget(past ? static_cast<QWidget*>(past_) : results_);
    emit offerChanged();
}

void StudyPage::resume() {
    stopping_ = std::make_shared<std::atomic<bool>>(false);
    runJob_.start(
        [this, start = *study_, stopping = stopping_,
         jobs = form_->jobs()](const std::stop_token& closing) {
            const std::stop_callback onClose(closing, [&] { *stopping = true; });
            Study study = start;
            runStudy(study, {}, Control(*stopping).withJobs(jobs),
                     [this](const StudyProgress& progress) {
                         runJob_.post([this, progress] { takeProgress(progress); });
                     });
            return study;
        },
        [this](Study study) {
            *study_ = std::move(study);
            endRunning();
        },
        [this](const QString& message) {
            endRunning();
            showError(this, message);
        });
    refresh();
    emit offerChanged();
}

void StudyPage::takeProgress(const StudyProgress& progress) {
    study_->add(progress.id, progress.record);
    secondsLeft_ = progress.secondsLeft;
    if (!redraw_.isActive()) redraw_.start();
}

void StudyPage::showProgress() {
    results_->refresh();
    refresh();
}

void StudyPage::endRunning() {
    stopping_.reset();
    secondsLeft_.reset();
    showProgress();
    emit offerChanged();
}

void StudyPage::refresh() {
    const bool running = stopping_ != nullptr;
    run_->setEnabled(!running && form_->plan());
    open_->setEnabled(!running);
    stop_->setEnabled(running || (study_ && !study_->complete()));
    setEnabledOrPassFocus(form_, !running, stop_);
    stop_->setText(running || !stop_->isEnabled() ? "Stop" : "Resume");
    export_->setEnabled(study_ != nullptr);
    showPast_->setEnabled(study_ != nullptr);
    setRunning(running);
    actions_->setEnabled(study_ != nullptr);
    if (!study_) return;

    const std::string left = secondsLeft_ ? ", about " + durationText(*secondsLeft_) + " left" : "";
    verdict_->setProgress(running
                              ? qs(fmt::format("Running: {} of {}{}", grouped(study_->runsDone()),
                                               counted(study_->plan().totalRuns(), "run"), left))
                              : "");
    verdict_->setOutdated(form_->plan() == study_->plan() ? "" : "The plan has changed since.");
    QString text = running ? "Running…" : study_->complete() ? "Complete." : "Not complete.";
    // A path has no spaces to break at.
    text += "\nOn show: " + qs(study_->plan().name) + ".\nKept in " +
            fromPath(study_->directory()).replace('/', QString("/") + QChar(0x200b));
    if (!study_->warnings().empty())
        text += qs(fmt::format("\n⚠ {} damaged, to be run again: {}",
                               counted(study_->warnings().size(), "run file"),
                               study_->warnings().front()));
    status_->setText(text);
}

}  // namespace bentscope::ui
