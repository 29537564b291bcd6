#pragma once

#include <QTextBrowser>

#include "ui/pages/learn/lesson.h"
#include "ui/pages/page.h"
#include "ui/panes/verdict_bar.h"
#include "ui/run/run_views.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// Short lessons that drive the real views, and wait for the learner to do something.
class LearnPage : public Page {
    Q_OBJECT

public:
    explicit LearnPage(Hub& hub);

    Pane* mainPane() override;
    FunctionActions* functionActions() override { return actions_; }
    QAbstractButton* buttonFor(RunCommand command) override {
        return step().search ? controls_->buttonFor(command) : nullptr;
    }

    /// Opens a lesson on this function, after the others and in place of the last such. If it
    /// cannot, it says why and returns false.
    bool explain(const Entry& entry);

protected:
    void changeEvent(QEvent* event) override;

private:
    const Lesson& lesson() const { return lessons_[choice_->currentIndex()]; }
    const LessonStep& step() const { return lesson().steps[step_]; }
    void arrange();
    void listLesson(const Lesson& added);
    void turn(int direction);
    void showStep(std::size_t index);
    void showFunction(Entry entry);
    void hint();
    void check();
    void showText();

    std::vector<Lesson> lessons_;
    std::size_t step_ = 0;
    bool reached_ = false;
    SearchRunner runner_;
    RunViews views_{runner_, this};
    QComboBox* choice_;
    QTextBrowser* text_;
    QLabel* place_;
    QPushButton* back_;
    QPushButton* hint_;
    QPushButton* next_;
    RunControls* controls_;
    Pane* chart_;
    QWidget* runPart_ = nullptr;
    FunctionActions* actions_;
    VerdictBar* verdict_;
};

}  // namespace bentscope::ui
