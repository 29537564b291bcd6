#include "ui/pages/learn/learn_page.h"

#include <QShortcut>

#include "ui/support/keyboard.h"
#include "ui/support/storage.h"

namespace bentscope::ui {

LearnPage::LearnPage(Hub& hub) : Page(hub) {
    for (const Lesson& each : lessons_) listLesson(each);
    for (const Move move : valuesOf<Move>())
        moves_->layout()->addWidget(button(qs(nameOf(move)), qs(tipOf(move)), [this, move] {
            edit(moved(function(), move), qs(nameOf(move)));
        }));
    arrange();
    followRuns();
    MirrorView* mirror = views_.function->mirror();
    connect(choice_, &QComboBox::currentIndexChanged, this, [this] { showStep(0); });
    connect(mirror, &MirrorView::cursorMoved, this, &LearnPage::check);
    connect(mirror, &MirrorView::flipRequested, this, [this](Row row) {
        TruthTable f = function();
        f.flip(row);
        edit(std::move(f), "flipping a cell");
    });
    onEvents(this, {QEvent::Show}, [this] { focusView(); });
    undo_->setEnabled(false);
    connect(&history_, &QUndoStack::canUndoChanged, undo_,
            [this](bool can) { setEnabledOrPassFocus(undo_, can, reset_); });
    new QShortcut(Qt::Key_PageDown, this, this, &LearnPage::clickForward);
    new QShortcut(Qt::Key_PageUp, this, this, [this] {
        if (step().view != LessonView::Breeding || !views_.breeding->turn(-1)) turn(-1);
    });
    const int lastStep = remembered("learn/step").toInt();
    const auto last = std::ranges::find(
        lessons_, remembered("learn/lesson").toString().toStdString(), &Lesson::title);
    const QSignalBlocker blocker(choice_);
    if (last != lessons_.end()) choice_->setCurrentIndex(static_cast<int>(last - lessons_.begin()));
    showStep(lastStep >= 0 && lastStep < std::ssize(lesson().steps) ? lastStep : 0);
}

void LearnPage::arrange() {
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMaxVisibleItems(12);
    for (QPushButton* each : {back_, undo_, reset_, hint_, next_}) {
        each->setMinimumWidth(40);
        each->setFocusPolicy(Qt::TabFocus);
    }
    withIcon(Icon::Map, atlas_);
    controls_->simplify();
    // One unit throughout: W as it is, and the score as it is.
    views_.function->mirror()->setUnit(MirrorView::Unit::Whole);
    views_.function->leaveUnguided();
    views_.charts->explain(views_.fitness, {});
    views_.charts->addView("Nonlinearity", views_.nonlinearity);
    views_.charts->setTabsHidden(true);

    QWidget* charts = split(Qt::Horizontal, {{views_.charts, 1}, {views_.genome, 1}});
    runPart_ = column({charts, views_.timeline}, charts);
    QWidget* views =
        split(Qt::Vertical, {{runPart_, 3}, {views_.function, 2}, {views_.breeding, 5}});
    QWidget* left = column({row({choice_, place_}, choice_), text_, atlas_, controls_,
                            row({back_, undo_, reset_, hint_, next_})},
                           text_);
    for (QWidget* each : std::array<QWidget*, 3>{left, views_.timeline, moves_})
        Pane::keepInView(each);
    setFrame(left, verdict_, column({views, moves_}, views));
    // The text is the lesson, so it has a third of the page.
    auto* frame = static_cast<QBoxLayout*>(left->parentWidget()->layout());
    frame->setStretch(0, 1);
    frame->setStretch(1, 2);
}

void LearnPage::followRuns() {
    runWith(runner_);
    connect(controls_, &RunControls::startRequested, this, [this](bool stepping) {
        ownRun_ = true;
        if (const auto& search = step().search) runner_.start(resolve(*search), 1, stepping);
    });
    connect(controls_, &RunControls::resumeRequested, this, [this] { runner_.resume(1); });
    connect(&runner_, &SearchRunner::finished, this, [this] {
        if (const SnapshotPtr& run = runner_.snapshot(); ownRun_ && run->status == Status::Found)
            emit hub_.found(run->settings, run->history.solutions);
    });
    connect(&runner_, &SearchRunner::changed, this, &LearnPage::check);
    connect(views_.timeline, &Timeline::moved, this, &LearnPage::check);
    connect(views_.breeding, &BreedingPane::turned, this, &LearnPage::check);
    connect(&views_, &RunViews::shown, this, [this] {
        if (step().view == LessonView::Pool) views_.genome->showPool();
        showVerdict();
    });
    connect(&views_, &RunViews::cleared, this, [this] {
        verdict_->setText("Press Start",
                          "The random seed is fixed, so the run is the same every time.");
    });
}

void LearnPage::listLesson(const Lesson& added) {
    choice_->addItem(QString("%1. %2").arg(choice_->count() + 1).arg(qs(added.title)));
}

bool LearnPage::explain(const Entry& entry) {
    return attempt(this, [&] {
        Lesson made = lessonAbout(entry);
        const QSignalBlocker blocker(choice_);
        if (lessons_.back().subject)
            lessons_.back() = std::move(made);
        else
            listLesson(lessons_.emplace_back(std::move(made)));
        choice_->setCurrentIndex(choice_->count() - 1);
        showStep(0);
    });
}

Pane* LearnPage::mainPane() {
    switch (step().view) {
        case LessonView::Fitness:
        case LessonView::Nonlinearity: return views_.charts;
        case LessonView::Orbits:
        case LessonView::Pool:
        case LessonView::Genome: return views_.genome;
        case LessonView::Breeding: return views_.breeding;
        default: return views_.function;
    }
}

void LearnPage::turn(int direction) {
    const int wanted = static_cast<int>(step_) + direction;
    if (wanted >= 0 && wanted < std::ssize(lesson().steps)) return showStep(wanted);
    const int neighbour = choice_->currentIndex() + direction;
    if (neighbour < 0 || neighbour >= choice_->count()) return;
    const QSignalBlocker blocker(choice_);
    choice_->setCurrentIndex(neighbour);
    showStep(direction < 0 ? lesson().steps.size() - 1 : 0);
}

void LearnPage::showStep(std::size_t index) {
    step_ = index;
    if (isVisible() && !lesson().subject)
        remember({{"learn/lesson", qs(lesson().title)}, {"learn/step", QString::number(index)}});
    const LessonStep& now = step();
    atlasOpened_ = ownRun_ = false;
    history_.clear();
    prepareRun();
    placeViews();
    place_->setText(QString("%1 of %2").arg(step_ + 1).arg(lesson().steps.size()));
    setEnabledOrPassFocus(back_, step_ > 0 || choice_->currentIndex() > 0, text_);
    setEnabledOrPassFocus(
        next_, step_ + 1 < lesson().steps.size() || choice_->currentIndex() + 1 < choice_->count(),
        text_);
    setEnabledOrPassFocus(hint_, now.function && now.goal != Task::None, text_);
    if (now.function) showFunction(lesson().subject.value_or(Entry{*now.function}));
    done_ = isDone();
    text_->setStep(lesson().title, now, done_);
    emit offerChanged();
    if (!back_->hasFocus() && !next_->hasFocus()) focusView();
}

void LearnPage::focusView() {
    QWidget* view = mainPane()->currentView();
    if (isVisible()) (view->focusPolicy() != Qt::NoFocus ? view : text_)->setFocus();
}

void LearnPage::placeViews() {
    for (Pane* pane : findChildren<Pane*>()) pane->setMaximised(false);
    const LessonStep& now = step();
    const bool breeding = now.view == LessonView::Breeding;
    views_.breeding->setVisible(breeding);
    runPart_->setVisible((now.search && !breeding) || now.view == LessonView::Orbits);
    for (QWidget* each : std::array<QWidget*, 2>{views_.charts, views_.timeline})
        each->setVisible(now.search.has_value());
    verdict_->setHidden(breeding);
    controls_->setVisible(now.search && now.goal != Task::RewindRun);
    views_.charts->showView(now.search && now.search->goal ? views_.nonlinearity : views_.fitness);
    moves_->setVisible(now.hasMoves);
    atlas_->setVisible(now.goal == Task::OpenAtlas);

    FunctionPane& pane = *views_.function;
    pane.setHidden(breeding || now.view == LessonView::Orbits);
    pane.setMarksShown(now.hasTarget());
    pane.setWalshSumShown(now.view == LessonView::Sum);
    pane.mirror()->setEditable(now.isEditable());
    pane.showView(now.view == LessonView::Spectrum || (now.search && now.search->goal)
                      ? static_cast<QWidget*>(pane.spectrum())
                      : pane.mirror());
}

void LearnPage::prepareRun() {
    const LessonStep& now = step();
    runner_.clear();
    views_.compareWith({});
    views_.clear(resolve(now.search.value_or(Request{.n = 2})));
    if (!now.search) return;
    controls_->buttonFor(RunCommand::StepByStep)->setChecked(now.view == LessonView::Breeding);
    controls_->setPace(now.pace);
    if (now.beside) {
        // It takes a few milliseconds.
        Search rival(resolve(*now.beside));
        rival.advance({});
        // It keeps the colour that it had in its own step.
        views_.compareWith({{std::make_shared<RunSummary>(summaryOf(rival.snapshot()))}, 2});
    }
    // The text speaks of the population, so that is there from the start.
    if (now.goal == Task::BreedChild) runner_.start(resolve(*now.search), 1, true);
    if (now.goal != Task::RewindRun) return;
    runner_.setPace(std::nullopt);
    runner_.start(resolve(*now.search), 1);
}

void LearnPage::showFunction(Entry entry) {
    if (step().view == LessonView::Orbits)
        entry.symmetry = {LinearMap::rotation(entry.function.variables())};
    const auto portrait = std::make_shared<const Portrait>(std::move(entry), step().target);
    views_.function->setPortrait(portrait);
    if (step().view == LessonView::Orbits) views_.genome->display({portrait});
    showVerdict();
    check();
}

}  // namespace bentscope::ui
