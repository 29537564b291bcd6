#pragma once

#include "ui/pages/construct/construct_form.h"
#include "ui/pages/construct/judgement.h"
#include "ui/pages/run_page.h"

namespace bentscope::ui {

/// Evolves constructions, secondary and primary, checks typed ones, and applies them.
class ConstructPage : public RunPage {
public:
    explicit ConstructPage(Hub& hub, ConstructForm* form = new ConstructForm);

    /// Fewer than 16 functions are made up with random equivalents of them.
    void useSeeds(const Entries& entries);

private:
    /// Before the first run, the simplest rule or formula shows what the page is about.
    void showExample();
    /// Shows a rule under fresh seed functions, or a formula at a size that suits it.
    void showAside(const Settings& settings, const CandidatePtr& candidate);
    void checkTyped();
    void refuseTyped(const QString& message);
    void showJudgement(const Settings& settings, const CandidatePtr& candidate,
                       const Judgement& judgement);
    void showCheck(const FormulaCheck& check);
    void forgetJudgement();
    void askToApply();

    ConstructForm* seedsForm_;
    RulePane* rule_ = new RulePane;
    QLineEdit* typed_ =
        optionalEdit("Typed construction",
                     "A trace formula such as Tr(y/(x+y)) or Tr(x^15). Or a tree such as "
                     "XOR(f0,AND(x0,x1)), with OR, XOR, AND, AND2, XNOR, IF and NOT. Enter "
                     "checks it against the settings above.",
                     "or type your own");
    QLabel* typedNote_ = textLabel("Typed note");
    CandidatePtr example_;
    std::optional<bool> exampleIsPrimary_;
    /// Of the construction on show.
    Settings settings_;
    std::string latex_;
    std::string sage_;
    TextExport ruleAsLatex_{
        this, hub_, "rule", "The rule and its proof, as LaTeX", "tex", [this] { return latex_; }};
    TextExport formulaAsLatex_{
        this, hub_, "formula", "The formula, as LaTeX", "tex", [this] { return latex_; }};
    TextExport formulaAsSage_{
        this, hub_, "formula", "The formula, as SageMath", "sage", [this] { return sage_; }};
    Job asideJob_{errorsOver(this)};
    Job checkJob_{errorsOver(this)};
    Job applyJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
