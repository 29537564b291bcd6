#pragma once

#include "core/goal/goal.h"
#include "ui/support/icons.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// A goal that is typed or built from a menu, and checked as it changes.
class GoalEditor : public QWidget {
    Q_OBJECT

public:
    /// The field gets the name, the menu's button "Add a condition", and the line that says what is
    /// wrong the name with " problem". `offers` picks the properties of the menu.
    GoalEditor(const QString& name, const QString& placeholder,
               std::function<bool(const PropertyRow&)> offers = {});

    /// It has no clauses if the field is empty. Throws what `problem` says.
    Goal goal() const;
    /// Empty if the goal is sound.
    QString problem() const { return problem_->text(); }
    void setGoal(const Goal& goal) { field_->setText(qs(goalText(goal))); }
    /// A further check, which throws the reason for refusing a goal that reads well.
    void setCheck(std::function<void(const Goal&)> check);
    /// For when the answer of that check may have changed.
    void recheck();
    QLineEdit* field() const { return field_; }

signals:
    void changed();

private:
    void fillMenu(QMenu& menu);
    /// Takes the clause out if it is there. The number of one that is added is selected, to be
    /// typed over.
    void toggle(const Clause& clause);

    std::function<bool(const PropertyRow&)> offers_;
    std::function<void(const Goal&)> check_;
    QLineEdit* field_;
    QAction* mark_ = field_->addAction(iconOf(Icon::Check, kGood), QLineEdit::TrailingPosition);
    IconLabel* problem_;
};

}  // namespace bentscope::ui
