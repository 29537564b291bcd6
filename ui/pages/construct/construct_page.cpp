#include "ui/pages/construct/construct_page.h"

#include "core/construction/families.h"
#include "core/construction/formula/formula_text.h"
#include "core/formats/write/construction_export.h"
#include "core/formats/write/writing.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

CandidatePtr candidateFor(std::string_view text, const Settings& settings) {
    return std::make_shared<const Candidate>(
        Candidate{.score = {}, .genome = parseTree(text, settings.problem)});
}

Settings formulaSettings(std::optional<Target> target) {
    return resolve({.target = target, .seed = 0, .formulaSizes = usualFormulaSizes(target)});
}

Entry applied(const Settings& settings, const Tree& tree, int n) {
    if (!settings.problem.rule())
        return {.function = functionOfFormula(tree, n), .origin = formulaOrigin(tree, n)};
    ConstructionSettings larger = *settings.problem.rule();
    larger.from += n - settings.n();
    Random random(freshSeed());
    return {
        .function = construct(ruleOf(tree, larger), freshSeedSet(larger, random)),
        .origin = fmt::format("The construction {} on {} seed functions from the known families.",
                              treeText(tree, settings.problem), nameOf(larger.seeds))};
}

}  // namespace

ConstructPage::ConstructPage(Hub& hub, ConstructForm* form)
    : RunPage(hub, form, "construct"), seedsForm_(form) {
    rule_->addView("Nonlinearity", views_.nonlinearity, "That of the function in the mirror.");
    QPushButton* fromFile =
        button("From file…", "Take the seed functions f0..f3 from a file", [this] {
            const QString path = askOpenPath(this, "Seed functions");
            if (path.isEmpty()) return;
            attempt(this, [&] { emit hub_.say(seedsForm_->useSeedFile(path).join(' ')); });
        });
    QPushButton* apply = button("Apply…", "Use the construction on show to build a larger function",
                                [this] { askToApply(); });
    QToolButton* check = toolButton("Check", "Check", "Put the typed construction to the test",
                                    [this] { checkTyped(); });
    check->setAutoRaise(false);
    typedNote_->hide();
    views_.actions->offerFirst({&ruleAsLatex_, &formulaAsLatex_, &formulaAsSage_});
    arrange(rule_, column({row({typed_, check}, typed_), typedNote_, row({fromFile, apply})}));

    views_.setAppraisal(
        [this](const Settings& settings, const CandidatePtr& candidate, const PortraitPtr&) {
            return [=, this, judgement = judgementOf(settings, treeOf(candidate->genome))] {
                showJudgement(settings, candidate, judgement);
            };
        });
    connect(typed_, &QLineEdit::returnPressed, this, &ConstructPage::checkTyped);
    connect(typed_, &QLineEdit::textChanged, typedNote_, &QWidget::hide);
    connect(&views_, &RunViews::cleared, this, &ConstructPage::forgetJudgement);
    connect(&runner_, &SearchRunner::began, this, [this] { asideJob_.cancel(); });
    connect(form_, &SettingsForm::edited, this, &ConstructPage::showExample);
    connect(&runner_, &SearchRunner::changed, this, &ConstructPage::showExample);
    showExample();
}

void ConstructPage::showExample() {
    const bool primary = seedsForm_->isPrimary();
    if (runner_.state() != RunState::Idle) return exampleIsPrimary_.reset();
    if (std::exchange(exampleIsPrimary_, primary) == primary) return;
    const Settings settings = primary
                                  ? formulaSettings(kUsualTarget)
                                  : resolve({.seed = 0, .construction = ConstructionSettings()});
    views_.clear(settings);
    example_ = candidateFor(primary ? "Tr(x*y)" : "XOR(f0,AND(x0,x1))", settings);
    showAside(settings, example_);
}

void ConstructPage::showAside(const Settings& settings, const CandidatePtr& candidate) {
    asideJob_.start(
        [settings, candidate](const std::stop_token&) {
            return settings.problem.rule() ? withSeedSets(settings)
                                           : shownAtItsSize(settings, treeOf(candidate->genome));
        },
        [this, candidate](const Settings& shown) { views_.showCandidate(shown, candidate); },
        [this](const QString& message) { refuseTyped(message); });
}

void ConstructPage::useSeeds(const Entries& entries) {
    attempt(this, [&] {
        Entries seeds;
        Random random(0);
        for (std::size_t i = 0; i < std::size_t{kSeedFunctionSets} * kSeedsPerFamily; ++i) {
            const TruthTable& f = entries[i % entries.size()].function;
            if (f.variables() > kMaxConstructedVariables - 2)
                throw Error("seed functions can have up to {} variables",
                            kMaxConstructedVariables - 2);
            seeds.push_back({i < entries.size() || entries.size() % kSeedsPerFamily == 0
                                 ? f
                                 : randomEquivalent(f, random)});
        }
        seedsForm_->useSeedFile(
            fromPath(keepForCommands(writeEntries(seeds, Notation::Hex), "seeds")));
        emit hub_.say(
            "These are now the seed functions; random equivalents make up the four sets where "
            "needed.");
    });
}

void ConstructPage::checkTyped() {
    const std::string text = typed_->text().toStdString();
    try {
        const Settings settings =
            callsTrace(text) ? formulaSettings(form_->request().target) : form_->settings();
        if (settings.problem.formula() && !callsTrace(text))
            throw Error("a formula is a trace, such as Tr(y/(x+y)); a tree needs Kind: secondary");
        const CandidatePtr candidate = candidateFor(text, settings);
        runner_.pause();
        typedNote_->hide();
        showAside(settings, candidate);
    } catch (const SyntaxError& error) {
        const qsizetype column = qs(text.substr(0, error.offset)).size();
        refuseTyped(qs(fmt::format("Column {}: {}.", column + 1, error.what())));
        typed_->setCursorPosition(static_cast<int>(column));
    } catch (const Error& error) {
        refuseTyped(messageOf(error));
    }
}

void ConstructPage::refuseTyped(const QString& message) {
    showIfAny(typedNote_, "⚠ " + message);
    verdict_->setOutdated("What was typed could not be checked.");
}

void ConstructPage::forgetJudgement() {
    checkJob_.cancel();
    rule_->clear();
    for (TextExport* each : {&ruleAsLatex_, &formulaAsLatex_, &formulaAsSage_})
        each->setEnabled(false);
}

void ConstructPage::showJudgement(const Settings& settings, const CandidatePtr& candidate,
                                  const Judgement& judgement) {
    forgetJudgement();
    settings_ = settings;
    latex_ = judgement.latex;
    rule_->showJudgement(treeOf(candidate->genome), judgement);
    const bool primary = settings.problem.formula();
    ruleAsLatex_.setVisible(!primary);
    ruleAsLatex_.setEnabled(!primary);
    for (TextExport* each : {&formulaAsLatex_, &formulaAsSage_}) each->setVisible(primary);
    if (candidate != example_)
        verdict_->setText(judgement.headline, judgement.reason, judgement.algebra);
    else if (primary)
        verdict_->setText("Press Start to evolve one formula for functions of every size.",
                          "This one is only quadratic. Each formula found is checked exactly at "
                          "every even n from 4 to 20.",
                          judgement.algebra);
    else
        verdict_->setText(
            "Press Start to evolve a rule that makes larger self-dual functions from smaller ones.",
            "This one, the direct sum, needs only one. Each rule found is proved for every n, or "
            "holds on fresh seed functions, or fails.",
            judgement.algebra);
    if (!primary) return;
    checkJob_.start(
        [candidate, target = settings.problem.target()](const std::stop_token& stop) {
            return checkFormula(simplifyFormula(treeOf(candidate->genome), Control(stop)), target,
                                Control(stop));
        },
        [this](const FormulaCheck& check) { showCheck(check); });
}

void ConstructPage::showCheck(const FormulaCheck& check) {
    rule_->showCheck(check);
    latex_ = writeFormula(check, RuleNotation::Latex);
    sage_ = writeFormula(check, RuleNotation::Sage);
    for (TextExport* each : {&formulaAsLatex_, &formulaAsSage_}) each->setEnabled(true);
    if (views_.candidate() == example_) return;
    const std::vector<int> holds = check.holdsAt();
    const bool holdsOnShow = std::ranges::count(holds, settings_.n()) > 0;
    verdict_->setText(
        qs(fmt::format(
            "{} {}{}", holdsOnShow ? "✓" : "✗", verdictOf(check),
            holdsOnShow || holds.empty() ? "" : fmt::format(", but not {}", settings_.n()))),
        qs(fmt::format("{} The mirror shows n = {}.", reasonFor(check), settings_.n())),
        qs("f = " + formulaText(check.formula)));
}

void ConstructPage::askToApply() {
    if (!views_.candidate()) return emit hub_.say("Evolve or check a construction first.");
    const int added = settings_.problem.rule() ? settings_.n() - settings_.problem.rule()->from : 0;
    QComboBox* size = evenBox("Variables", "The size of the new function", 2 + added,
                              kMaxSearchVariables, std::min(12 + added, kMaxSearchVariables));
    const QString how = settings_.problem.rule()
                            ? "The rule is applied to fresh seed functions of the same kind, from "
                              "the known families."
                            : "The formula is worked out over a field of the size that fits.";
    askWithForm(this, "Apply the construction",
                how + " The result opens in Inspect, which checks it.", {size},
                [this, size, settings = settings_, tree = treeOf(views_.candidate()->genome)] {
                    applyJob_.start(
                        [settings, tree, n = size->currentData().toInt()](const std::stop_token&) {
                            return Entries{applied(settings, tree, n)};
                        },
                        [this](const Entries& entries) { emit hub_.inspect(entries); });
                });
}

}  // namespace bentscope::ui
