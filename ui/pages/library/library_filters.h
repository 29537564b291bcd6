#pragma once

#include "ui/library/library_model.h"
#include "ui/support/goal_editor.h"

namespace bentscope::ui {

/// The fields beside the library's list.
class LibraryFilters : public QWidget {
public:
    LibraryFilters();

    /// Throws if a field holds no range, or no goal.
    LibraryFilter filter() const;
    QLineEdit* searchField() const { return text_; }
    /// Lists the class of this function, a row for each member.
    void showClassOf(FunctionId id);

private:
    QLineEdit* text_ = optionalEdit("Search",
                                    "Part of a name or a source, or a function in any notation. "
                                    "#12 finds that function, and class #12 its whole class.",
                                    "A name, a formula or #12");
    QSpinBox* n_ = spinBox("n", "Only functions of this many variables", 0, kMaxVariables, 0);
    Choice<Verdict>* verdict_ =
        new Choice<Verdict>("Kind", "Only functions with this verdict", "any verdict");
    GoalEditor* goal_ = new GoalEditor("Goal", "such as: balanced");
    InvariantFilters* invariants_ = new InvariantFilters;
    Choice<Equivalence>* equivalence_ = new Choice<Equivalence>(
        "Equivalence",
        "For the classes and the automorphisms. Orthogonal equivalence is for "
        "self-dual and anti-self-dual functions; EA is coarser, and for all.");
    QCheckBox* grouped_ = checkBox(
        "Group by class", "A row for each class: its first function, and how many it has here");
};

}  // namespace bentscope::ui
