#include <numeric>

#include "core/classes/atlas.h"
#include "ui/pages/learn/learn_page.h"
#include "ui/views/goal_words.h"

// The part of the Learn page that deals with the task of a step, and words its verdict.
namespace bentscope::ui {
namespace {

std::string kindText(const LessonStep& step, const Analysis& analysis) {
    if (!step.knows(Term::Bent)) return "Peak " + grouped(analysis.peak);
    if (analysis.n() % 2 != 0) return "An odd n, so never bent";
    const bool hasWords = step.knows(analysis.antiSelfDual ? Term::AntiSelfDual : Term::SelfDual);
    return analysis.bent() && !hasWords ? "Bent" : verdictOf(analysis);
}

std::string classText(const TruthTable& f) {
    const FunctionClass found = classOf(f, Equivalence::Orthogonal);
    return fmt::format("It is in class {} of {}, which holds {}.", grouped(found.atlas.value_or(1)),
                       grouped(atlasOf(f.variables()).entries.size()),
                       counted(found.size().get_ui(), "function"));
}

QString reasonAt(const LessonStep& step, const Portrait& portrait) {
    const Analysis& analysis = portrait.analysis;
    if (step.knows(Term::Class) && analysis.selfDual && analysis.n() <= kMaxAtlasVariables)
        return qs(classText(analysis.function));
    if (step.hasTarget()) return portrait.reason;
    const auto [low, high] = std::ranges::minmax(analysis.spectrum);
    const auto squares = std::inner_product(
        analysis.spectrum.begin(), analysis.spectrum.end(), analysis.spectrum.begin(),
        std::uint64_t{0}, std::plus(), [](std::int64_t a, std::int64_t b) { return a * b; });
    return qs(fmt::format("W runs from {} to {}, and its squares add up to {}.", low, high,
                          grouped(squares)))
        .replace('-', u'−');
}

}  // namespace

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

void LearnPage::showVerdict() {
    const LessonStep& now = step();
    const Portrait& portrait = *views_.function->portrait();
    const Analysis& analysis = portrait.analysis;
    const QString formula = "f = " + portrait.anf;
    if (const auto& search = portrait.entry.settings; search && !search->problem.goal.target())
        return verdict_->setText(qs(fmt::format("{} Nonlinearity {}  ·  degree {}",
                                                meets(analysis, search->problem.goal, {},
                                                      portrait.entry.gates()) == Answer::Yes
                                                    ? "✓"
                                                    : "✗",
                                                grouped(analysis.nonlinearity), analysis.degree)),
                                 qs(fmt::format("The goal is {}. The peak is {}.",
                                                goalInWords(search->problem.goal).toStdString(),
                                                grouped(analysis.peak))),
                                 formula);
    std::string headline = kindText(now, analysis);
    if (now.hasTarget()) headline.insert(0, analysis.meets(*portrait.target) ? "✓ " : "✗ ");
    if (now.knows(Term::Nonlinearity))
        headline += "  ·  nonlinearity " + grouped(analysis.nonlinearity);
    if (now.knows(Term::Degree)) headline += fmt::format("  ·  degree {}", analysis.degree);
    verdict_->setText(qs(headline), reasonAt(now, portrait), formula);
}

}  // namespace bentscope::ui
