#include "ui/pages/learn/learn_page.h"
#include "ui/pages/learn/moves.h"
#include "ui/support/undoable.h"

// The part of the Learn page that deals with the task of a step.
namespace bentscope::ui {

/// Undoing and redoing are the same exchange of functions.
void LearnPage::edit(TruthTable f, const QString& what) {
    history_.push(new Undoable(what, [this, other = std::move(f)](bool /*forwards*/) mutable {
        showFunction({std::exchange(other, function())});
    }));
}

void LearnPage::reset() {
    const LessonStep& now = step();
    if (now.function && *now.function != function())
        return edit(*now.function, "resetting the step");
    showStep(step_);
}

void LearnPage::hint() {
    const LessonStep& now = step();
    if (now.goal == Task::OpenAtlas) return atlas_->setFocus();
    if (now.hasMoves && now.solution) {
        if (const auto move = firstMove(function(), *now.solution)) {
            moves_->findChild<QPushButton*>(qs(nameOf(*move)))->setFocus();
            emit hub_.say(qs(fmt::format("Try {}.", nameOf(*move))));
        }
        return;
    }
    const Analysis& analysis = views_.function->portrait()->analysis;
    for (Row row = 0; row < function().size(); ++row) {
        if (now.solution ? (*now.solution)[row] == function()[row] : !isReached(now, analysis, row))
            continue;
        views_.function->mirror()->setFocus();
        return views_.function->mirror()->moveCursor(row);
    }
}

void LearnPage::clickForward() {
    const LessonStep& now = step();
    if (done_) return turn(1);
    if (now.solution) return edit(*now.solution, "showing the solution");
    switch (now.goal) {
        case Task::OpenAtlas: return openAtlas();
        case Task::BreedChild: return controls_->buttonFor(RunCommand::Step)->click();
        case Task::RewindRun:
            if (runner_.state() == RunState::Ended) views_.timeline->goTo(1);
            return;
        case Task::FinishRun:
            if (runner_.state() != RunState::Idle) return turn(1);
            return controls_->buttonFor(RunCommand::Start)->click();
        default: hint();
    }
}

void LearnPage::openAtlas() {
    atlasOpened_ = true;
    check();
    emit hub_.showInAtlas(views_.function->entries());
}

bool LearnPage::isDone() const {
    const SnapshotPtr& run = runner_.snapshot();
    switch (step().goal) {
        case Task::None: return true;
        case Task::OpenAtlas: return atlasOpened_;
        case Task::BreedChild: return views_.breeding->isAtEnd();
        case Task::FinishRun: return run && run->status != Status::Running;
        case Task::RewindRun: return !views_.timeline->isAtEnd();
        default: break;
    }
    const PortraitPtr& portrait = views_.function->portrait();
    return portrait &&
           isReached(step(), portrait->analysis, views_.function->mirror()->cursorRow());
}

/// The outcome speaks of what is on show, so it goes again when that does.
void LearnPage::check() {
    const bool done = isDone();
    if (std::exchange(done_, done) != done) text_->setStep(lesson().title, step(), done);
}

}  // namespace bentscope::ui
