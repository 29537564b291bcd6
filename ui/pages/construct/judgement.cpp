#include "ui/pages/construct/judgement.h"

#include "core/construction/formula/formula_text.h"
#include "core/formats/write/construction_export.h"

namespace bentscope::ui {
namespace {

void addScore(Table& scores, const std::string& label, const TruthTable& f,
              const Problem& problem) {
    const int n = f.variables();
    const double score = fitnessOf(tallyOf(f, walsh(f), problem.target()), n, problem.fitness);
    const double optimum = optimumOf(n, problem.fitness);
    scores.rows.push_back({label, score, optimum, std::string(score == optimum ? "yes" : "no")});
}

std::string normalFormsOf(const TruthTable& rule, SeedFunctionKind kind, const Trial& trial) {
    std::string text;
    if (const auto blocks = blocksOf(rule))
        text = fmt::format("As four blocks of the truth table:\nh = {}\n\n", blocksText(*blocks));
    text += "As a polynomial, with + for XOR:\nh = " + ruleAnf(rule);
    return trial.standing == Standing::Fails ? text : knownRuleText(rule, kind) + "\n\n" + text;
}

Judgement judgeRule(const Settings& settings, const ConstructionSettings& construction,
                    const Tree& tree) {
    const TruthTable rule = ruleOf(tree, construction);
    const Trial trial = putToTest(rule, construction, settings.problem.target());
    Judgement judgement{
        .headline =
            qs(fmt::format("{} {}{}", trial.standing == Standing::Fails ? "✗" : "✓", trial.verdict,
                           trial.trivial ? "  ·  trivial: it needs only one function" : "")),
        .reason = qs(trial.reason),
        .algebra = qs("h = " + ruleAnf(rule)),
        .normalForms = qs(normalFormsOf(rule, construction.seeds, trial)),
        .latex = ruleLatex(rule, construction.seeds, settings.problem.target(), trial)};
    for (const SeedFunctionSet& set : construction.sets)
        addScore(judgement.scores, fmt::format("set {}", judgement.scores.rows.size() + 1),
                 construct(rule, set), settings.problem);
    return judgement;
}

Judgement judgeFormula(const Settings& settings, const Tree& formula) {
    Judgement judgement{.reason = "Checking the other sizes…",
                        .algebra = qs("f = " + formulaText(formula))};
    std::vector<int> failing;
    for (const int n : settings.problem.formula()->sizes) {
        const TruthTable f = functionOfFormula(formula, n);
        addScore(judgement.scores, fmt::format("n = {}", n), f, settings.problem);
        if (!meetsTarget(f, settings.problem.target())) failing.push_back(n);
    }
    judgement.headline = qs(fmt::format(
        "{} {} at n = {}", failing.empty() ? "✓ Checked:" : "✗ Not",
        nameOf(settings.problem.target()),
        fmt::join(failing.empty() ? settings.problem.formula()->sizes : failing, ", ")));
    return judgement;
}

}  // namespace

Judgement judgementOf(const Settings& settings, const Tree& tree) {
    return settings.problem.rule() ? judgeRule(settings, *settings.problem.rule(), tree)
                                   : judgeFormula(settings, tree);
}

Settings shownAtItsSize(Settings settings, const Tree& formula) {
    std::optional<int> shown;
    std::string fault;
    for (const int n : {8, 6, 10, 12, 4, 14, 16}) {
        try {
            const bool holds =
                meetsTarget(functionOfFormula(formula, n), settings.problem.target());
            if (holds || !shown) shown = n;
            if (holds) break;
        } catch (const Error& error) {
            if (fault.empty()) fault = fmt::format("at n = {}, {}", n, error.what());
        }
    }
    if (!shown) throw Error("this is no Boolean function of 4 to 16 variables: {}", fault);
    settings.problem.subject = TraceFormula{{*shown}};
    return settings;
}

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
