#pragma once

#include "ui/pages/learn/lesson_text.h"
#include "ui/pages/page.h"
#include "ui/run/run_views.h"

namespace bentscope::ui {

/// Short lessons that drive the real views, and wait for the learner to do something. No step
/// needs anything from the one before it.
class LearnPage : public Page {
public:
    explicit LearnPage(Hub& hub);

    Pane* mainPane() override;
    void setPresenting(bool presenting) override { verdict_->setBare(presenting); }
    FunctionActions* functionActions() override { return views_.actions; }
    QAbstractButton* buttonFor(RunCommand command) override {
        return step().search && command != RunCommand::StepByStep ? controls_->buttonFor(command)
                                                                  : nullptr;
    }
    QUndoStack* undoStack() override { return &history_; }

    /// Opens a lesson on this function, after the others and in place of the last such. If it
    /// cannot, it says why and returns false.
    bool explain(const Entry& entry);

private:
    const Lesson& lesson() const { return lessons_[choice_->currentIndex()]; }
    const LessonStep& step() const { return lesson().steps[step_]; }
    const TruthTable& function() const { return views_.function->portrait()->entry.function; }

    void arrange();
    void followRuns();
    void listLesson(const Lesson& added);
    void turn(int direction);
    void showStep(std::size_t index);
    void placeViews();
    /// The arrow keys are for the picture, and not for the list of lessons.
    void focusView();
    void prepareRun();
    void showFunction(Entry entry);
    /// What the function is, in the words that have been defined by this step.
    void showVerdict();

    void edit(TruthTable f, const QString& what);
    void reset();
    void hint();
    /// A clicker's forward button does the task first, as a slide builds up.
    void clickForward();
    void openAtlas();
    bool isDone() const;
    void check();

    std::vector<Lesson> lessons_ = loadLessons();
    std::size_t step_ = 0;
    bool done_ = false;
    bool atlasOpened_ = false;
    /// Whether the learner started the run, whose solution then goes to the library.
    bool ownRun_ = false;
    QUndoStack history_;
    SearchRunner runner_;
    RunViews views_{runner_, hub_, this};
    QComboBox* choice_ = named(new QComboBox, "Lesson", "Each lesson takes a few minutes");
    LessonText* text_ = new LessonText;
    QLabel* place_ = named(new QLabel, "Place in the lesson");
    QPushButton* back_ = button("Back", "The step before (PageUp)", [this] { turn(-1); });
    QPushButton* undo_ =
        button("Undo", "Take back the last change (Ctrl+Z)", [this] { history_.undo(); });
    QPushButton* reset_ = button("Reset", "Begin this step again", [this] { reset(); });
    QPushButton* hint_ = button("Hint", "Point to a cell or a move that helps", [this] { hint(); });
    QPushButton* next_ =
        button("Next", "The next step; a task can be skipped. PageDown does the task first.",
               [this] { turn(1); });
    QPushButton* atlas_ =
        button("Open the atlas", "Find this function's class among all the others",
               [this] { openAtlas(); });
    QWidget* moves_ = row({});
    RunControls* controls_ = new RunControls(runner_, views_);
    QWidget* runPart_ = nullptr;
    VerdictBar* verdict_ = views_.verdict;
};

}  // namespace bentscope::ui
