#include "ui/pages/construct/rule_pane.h"

#include "core/formats/write/formula_export.h"

namespace bentscope::ui {

RulePane::RulePane() {
    addView("Rule", rule_, "The same for every tree that gives this rule.");
    addView("Formula", formula_, "In a binary field, with 1/0 = 0.");
    addView("Sizes", sizes_, "What the exact transform says at each n.");
    addView("Scores", scores_, "The fitness in each case that is scored.");
}

void RulePane::showJudgement(const Tree& tree, const Judgement& judgement) {
    const bool primary = isFieldOperator(tree.front().op);
    if (std::exchange(primary_, primary) != primary) {
        offerView(rule_, !primary);
        offerView(formula_, primary);
        offerView(sizes_, primary);
        showView(primary ? static_cast<QWidget*>(formula_) : rule_);
    }
    rule_->setPlainText(judgement.normalForms);
    formula_->display(primary ? tree : Tree());
    sizes_->setTable({});
    scores_->setTable(judgement.scores);
}

void RulePane::showCheck(const FormulaCheck& check) {
    formula_->display(check.formula);
    sizes_->setTable(tableOf(check));
}

void RulePane::clear() {
    rule_->clear();
    formula_->display({});
    sizes_->setTable({});
    scores_->setTable({});
}

}  // namespace bentscope::ui
