#include "ui/pages/learn/learn_page.h"

#include <QTimer>

#include "ui/pages/learn/own_lesson.h"

namespace bentscope::ui {

LearnPage::LearnPage(Hub& hub)
    : lessons_(loadLessons()),
      choice_(named(new QComboBox, "Lesson", "Each lesson takes a few minutes")),
      text_(named(new QTextBrowser, "Lesson text")),
      place_(new QLabel),
      back_(button("Back", "The step before", [this] { turn(-1); })),
      hint_(button("Hint", "Put the cursor on a cell that helps", [this] { hint(); })),
      next_(button("Next", "The next step; a task can be skipped", [this] { turn(1); })),
      controls_(new RunControls(runner_, views_)),
      chart_(views_.charts),
      actions_(new FunctionActions(hub, [this] { return views_.function->entries(); })),
      verdict_(new VerdictBar(actions_)) {
    for (const Lesson& each : lessons_) listLesson(each);
    arrange();
    runWith(runner_);
    connect(&views_, &RunViews::cleared, this,
            [this] { verdict_->setText("Nothing on show yet", " "); });
    MirrorView* mirror = views_.function->mirror();
    connect(choice_, &QComboBox::currentIndexChanged, this, [this] { showStep(0); });
    connect(mirror, &MirrorView::cursorMoved, this, &LearnPage::check);
    connect(mirror, &MirrorView::flipRequested, this, [this](Row row) {
        TruthTable f = views_.function->portrait()->entry.function;
        f.flip(row);
        showFunction({std::move(f)});
    });
    connect(controls_, &RunControls::startRequested, this, [this](bool stepping) {
        if (const auto& search = step().search) runner_.start(resolve(*search), 1, stepping);
    });
    connect(controls_, &RunControls::resumeRequested, this, [this] { runner_.resume(1); });
    connect(&runner_, &SearchRunner::finished, this, [this, &hub] {
        if (const SnapshotPtr& run = runner_.snapshot(); run->status == Status::Found)
            emit hub.found(run->settings, run->history.solutions);
        check();
    });
    connect(views_.timeline, &Timeline::moved, this, &LearnPage::check);
    connect(&views_, &RunViews::shown, this,
            [this] { verdict_->setPortrait(views_.function->portrait()); });
    showStep(0);
}

void LearnPage::arrange() {
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    text_->document()->setDocumentMargin(12);
    chart_->addView("Nonlinearity", views_.nonlinearity);
    QWidget* charts = split(Qt::Horizontal, {{chart_, 1}, {views_.genome, 1}});
    runPart_ = column({charts, views_.timeline}, charts);
    QWidget* views = split(Qt::Vertical, {{runPart_, 1}, {views_.function, 1}});
    QWidget* left =
        column({choice_, text_, controls_, row({back_, place_, nullptr, hint_, next_})}, text_);
    Pane::keepInView(left);
    Pane::keepInView(views_.timeline);
    setContent(split(Qt::Horizontal, {{left, 34}, {column({views, verdict_}, views), 66}}));
}

void LearnPage::listLesson(const Lesson& added) {
    choice_->addItem(QString("%1. %2").arg(choice_->count() + 1).arg(qs(added.title)));
}

bool LearnPage::explain(const Entry& entry) {
    return attempt(this, [&] {
        Lesson made = lessonAbout(entry);
        if (lessons_.back().subject)
            lessons_.back() = std::move(made);
        else
            listLesson(lessons_.emplace_back(std::move(made)));
        const QSignalBlocker blocker(choice_);
        choice_->setCurrentIndex(choice_->count() - 1);
        showStep(0);
    });
}

void LearnPage::changeEvent(QEvent* event) {
    // Queued, so that the text has its new room when it scrolls to the outcome.
    if (event->type() == QEvent::FontChange) QTimer::singleShot(0, this, &LearnPage::showText);
}

Pane* LearnPage::mainPane() {
    if (step().view == LessonView::Fitness) return chart_;
    return step().view == LessonView::Genome ? static_cast<Pane*>(views_.genome) : views_.function;
}

void LearnPage::turn(int direction) {
    const int wanted = static_cast<int>(step_) + direction;
    if (wanted >= 0 && wanted < std::ssize(lesson().steps)) return showStep(wanted);
    choice_->setCurrentIndex(choice_->currentIndex() + direction);
    if (direction < 0) showStep(lesson().steps.size() - 1);
}

void LearnPage::showStep(std::size_t index) {
    for (Pane* pane : findChildren<Pane*>()) pane->setMaximised(false);
    step_ = index;
    const LessonStep& now = step();
    reached_ = false;
    // A step that looks back on a run keeps the one before it.
    if (now.goal != Goal::RewindRun) {
        runner_.clear();
        views_.clear(now.search ? resolve(*now.search) : resolve({.n = 2}));
        verdict_->setText("Press Start.", "Each run has a fresh seed, so no two are alike.");
    }
    runPart_->setVisible(now.search.has_value());
    controls_->setVisible(now.search.has_value());
    hint_->setVisible(now.function && now.goal != Goal::None);
    views_.function->setMarksShown(now.target || now.search);
    views_.function->mirror()->setEditable(now.isEditable());
    views_.function->showView(now.view == LessonView::Spectrum
                                  ? static_cast<QWidget*>(views_.function->spectrum())
                                  : views_.function->mirror());
    place_->setText(QString("%1 of %2").arg(step_ + 1).arg(lesson().steps.size()));
    back_->setEnabled(step_ > 0 || choice_->currentIndex() > 0);
    next_->setEnabled(step_ + 1 < lesson().steps.size() ||
                      choice_->currentIndex() + 1 < choice_->count());
    if (now.function) showFunction(lesson().subject.value_or(Entry{*now.function}));
    showText();
    emit offerChanged();
}

void LearnPage::showFunction(Entry entry) {
    const auto portrait = std::make_shared<const Portrait>(std::move(entry), step().target);
    views_.function->setPortrait(portrait);
    verdict_->setPortrait(portrait);
    check();
}

void LearnPage::hint() {
    const LessonStep& now = step();
    const PortraitPtr& portrait = views_.function->portrait();
    if (!now.function || !portrait) return;
    TruthTable remaining = *now.function ^ portrait->entry.function;
    for (const Row row : now.solution) remaining.flip(row);
    for (Row row = 0; row < remaining.size(); ++row) {
        if (now.isEditable() ? !remaining[row] : !isReached(now, portrait->analysis, row)) continue;
        views_.function->mirror()->setFocus();
        return views_.function->mirror()->moveCursor(row);
    }
}

void LearnPage::check() {
    const LessonStep& now = step();
    const PortraitPtr& portrait = views_.function->portrait();
    bool reached =
        portrait && isReached(now, portrait->analysis, views_.function->mirror()->cursorRow());
    if (now.goal == Goal::FinishRun)
        reached = runner_.snapshot() && runner_.snapshot()->status != Status::Running;
    if (now.goal == Goal::RewindRun) reached = !views_.timeline->isAtEnd();
    if (reached && !std::exchange(reached_, true)) showText();
}

void LearnPage::showText() {
    const LessonStep& now = step();
    std::string text = fmt::format("### {}\n\n{}", lesson().title, now.text);
    if (now.goal != Goal::None) text += "\n\n**Your turn.** " + now.task;
    if (now.goal != Goal::None && reached_) text += "\n\n**✓ Done.** " + now.afterwards;
    QFont reading = font();
    reading.setPointSizeF(1.2 * QFontInfo(reading).pointSizeF());
    text_->document()->setDefaultFont(reading);
    text_->setMarkdown(qs(text));
    if (reached_ && now.goal != Goal::None) text_->moveCursor(QTextCursor::End);
}

}  // namespace bentscope::ui
