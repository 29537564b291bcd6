#pragma once

#include "core/problem/formula_check.h"
#include "ui/pages/construct/judgement.h"
#include "ui/panes/pane.h"
#include "ui/support/widgets.h"
#include "ui/views/formula_view.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

/// The construction on show as mathematics, and how it scores.
class RulePane : public Pane {
public:
    RulePane();

    void showJudgement(const Tree& tree, const Judgement& judgement);
    void showCheck(const FormulaCheck& check);
    void clear();

private:
    QPlainTextEdit* rule_ = readOnlyText("Rule");
    FormulaView* formula_ = new FormulaView;
    TableView* sizes_ = new TableView("Checked sizes", "The check at each n appears here.");
    TableView* scores_ = new TableView("Score in each case");
    std::optional<bool> primary_;
};

}  // namespace bentscope::ui
