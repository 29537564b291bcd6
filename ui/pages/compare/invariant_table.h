#pragma once

#include "ui/panes/class_line.h"

namespace bentscope::ui {

/// The invariants of f and g in two columns, which fill in as they are worked out.
class InvariantTable : public TableView {
public:
    InvariantTable();

    /// About f and g. One without a portrait has an empty column.
    std::array<ClassInquiry, 2>& inquiries() { return inquiries_; }

private:
    void fill();

    std::array<ClassInquiry, 2> inquiries_{ClassInquiry(ClassInquiry::Scope::AllFunctions),
                                           ClassInquiry(ClassInquiry::Scope::AllFunctions)};
};

}  // namespace bentscope::ui
