#pragma once

#include <QCheckBox>

#include "ui/library/library_model.h"
#include "ui/support/goal_editor.h"

namespace bentscope::ui {

/// The fields above the library's list.
class LibraryFilters : public QWidget {
public:
    LibraryFilters();

    /// Throws if a field holds no range, or no goal.
    LibraryFilter filter() const;
    QLineEdit* searchField() const { return text_; }
    /// Lists the class of this function, a row for each member.
    void showClassOf(FunctionId id);

private:
    QLineEdit* text_;
    QSpinBox* n_;
    Choice<Verdict>* verdict_;
    GoalEditor* goal_;
    InvariantFilters* invariants_;
    Choice<Equivalence>* equivalence_;
    QCheckBox* grouped_;
};

}  // namespace bentscope::ui
