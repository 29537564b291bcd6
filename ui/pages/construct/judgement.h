#pragma once

#include "core/construction/proof.h"
#include "core/methods/settings.h"
#include "core/problem/formula_check.h"
#include "ui/panes/pane.h"
#include "ui/views/formula_view.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

/// What can be said of a construction at once. A formula's other sizes take longer.
struct Judgement {
    Table scores{{"case", "fitness", "optimum", "solved"}};
    QString headline{};
    QString reason{};
    /// The rule or the formula, on one line.
    QString algebra{};
    /// Of a secondary construction: its normal forms in sentences, and the same with its proof.
    QString normalForms{};
    std::string latex{};
};

Judgement judgementOf(const Settings& settings, const Tree& tree);

/// These settings, at a size where the formula holds or at least is a function. Throws if there is
/// none.
Settings shownAtItsSize(Settings settings, const Tree& formula);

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
