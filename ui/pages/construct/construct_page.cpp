#include "ui/pages/construct/construct_page.h"

#include "core/construction/families.h"
#include "core/construction/proof.h"
#include "core/construction/seeds.h"
#include "core/formats/write/writing.h"
#include "core/search/construction/evolved_seeds.h"
#include "core/support/stored.h"
#include "core/tree/tree_text.h"
#include "ui/support/dialogs.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

struct Judgement {
    std::vector<double> scores;
    Trial trial;
};

CandidatePtr candidateFor(std::string_view text, const Settings& settings) {
    return std::make_shared<const Candidate>(
        Candidate{.score = {}, .tree = parseTree(text, terminalNames(settings))});
}

Judgement judgementOf(const Settings& settings, const ConstructionSettings& construction,
                      const Tree& tree) {
    const TruthTable rule = ruleOf(tree, construction);
    Judgement judgement{{}, putToTest(rule, construction, settings.target)};
    for (const SeedSet& set : construction.sets) {
        const TruthTable f = construct(rule, set);
        judgement.scores.push_back(
            fitnessOf(tallyOf(f, walsh(f), settings.target), settings.n, settings.fitness));
    }
    return judgement;
}

}  // namespace

ConstructPage::ConstructPage(Hub& hub, ConstructForm* form)
    : RunPage(hub, form),
      seedsForm_(form),
      scores_(new SeedScores),
      typed_(optionalEdit("Typed construction",
                          "A tree over the seeds, such as XOR(f0,AND(x0,x1)), with OR, XOR, AND, "
                          "AND2, XNOR, IF and NOT. Enter checks it against the settings above.",
                          "or type a tree")) {
    auto* beside = new Pane;
    beside->addView("Seed sets", scores_, "The score of the construction on each set of seeds");
    beside->addView("Nonlinearity", views_.nonlinearity, "Of the result on the first set of seeds");
    QPushButton* fromFile = button("Seed file…", "Take the seeds f0..f3 from a file of functions",
                                   [this] { useSeedFile(askOpenPath(this, "Seed functions")); });
    QPushButton* apply = button("Apply…", "Use the construction on show to build a larger function",
                                [this] { askToApply(); });
    QToolButton* check = toolButton("Check", "Check", "Put the typed construction to the test",
                                    [this] { checkTyped(); });
    check->setAutoRaise(false);
    arrange(beside, column({row({typed_, check}, typed_), row({fromFile, apply})}));

    connect(typed_, &QLineEdit::returnPressed, this, &ConstructPage::checkTyped);
    connect(&views_, &RunViews::shown, this, &ConstructPage::judge);
    connect(&runner_, &SearchRunner::began, this, [this] { seedJob_.cancel(); });
    showExample();
}

void ConstructPage::showExample() {
    const Settings settings = resolve({.seed = 0, .construction = ConstructionSettings()});
    views_.clear(settings);
    example_ = candidateFor("XOR(f0,AND(x0,x1))", settings);
    showUnderSeeds(settings, example_);
}

void ConstructPage::showUnderSeeds(const Settings& settings, const CandidatePtr& candidate) {
    seedJob_.start(
        [settings](const std::stop_token&) {
            Settings seeded = settings;
            if (seeded.construction) evolveSeedSets(*seeded.construction, seeded.seed);
            return seeded;
        },
        [this, candidate](const Settings& seeded) { views_.showCandidate(seeded, candidate); });
}

void ConstructPage::useSeedFile(const QString& path) {
    if (!path.isEmpty())
        attempt(this, [&] { emit hub_.say(seedsForm_->useSeedFile(path).join(' ')); });
}

void ConstructPage::useSeeds(const Entries& entries) {
    attempt(this, [&] {
        Entries seeds;
        Random random(0);
        for (std::size_t i = 0; i < std::size_t{kSeedSets} * kSeedsPerFamily; ++i) {
            const TruthTable& f = entries[i % entries.size()].function;
            if (f.variables() > kMaxConstructedVariables - 2)
                throw Error("seeds can have up to {} variables", kMaxConstructedVariables - 2);
            seeds.push_back({i < entries.size() || entries.size() % kSeedsPerFamily == 0
                                 ? f
                                 : randomEquivalent(f, random)});
        }
        // They go through a file, so that the run can be repeated on the command line.
        const std::string text = writeEntries(seeds, Notation::Hex);
        const Path directory = dataDirectory() / "seeds";
        const Path path = directory / fmt::format("{:016x}.hex", textHash(text));
        makeDirectories(directory);
        writeFile(path, text);
        seedsForm_->useSeedFile(fromPath(path));
        emit hub_.say(
            "These are now the seeds; random equivalents make up the four sets where needed.");
    });
}

void ConstructPage::checkTyped() {
    const std::string text = typed_->text().toStdString();
    try {
        const Settings settings = form_->settings();
        const CandidatePtr candidate = candidateFor(text, settings);
        runner_.pause();
        showUnderSeeds(settings, candidate);
    } catch (const SyntaxError& error) {
        verdict_->setText("✗ This is not a construction",
                          qs(fmt::format("Column {}: {}.", error.offset + 1, error.what())),
                          typed_->text());
        typed_->setCursorPosition(static_cast<int>(error.offset));
    } catch (const Error& error) {
        showError(this, messageOf(error));
    }
}

void ConstructPage::judge(const Settings& settings, const CandidatePtr& candidate) {
    if (!settings.construction) return;
    settings_ = settings;
    candidate_ = candidate;
    trialJob_.start(
        [settings, construction = *settings.construction, candidate](const std::stop_token&) {
            return judgementOf(settings, construction, candidate->tree);
        },
        [this](const Judgement& judgement) {
            const Trial& trial = judgement.trial;
            scores_->setScores(judgement.scores, optimumOf(settings_.n, settings_.fitness));
            const QString formula = qs(treeText(candidate_->tree, terminalNames(settings_)));
            if (candidate_ == example_)
                return verdict_->setText(
                    "Press Start to evolve a rule that makes larger self-dual functions from "
                    "smaller ones.",
                    "This one, the direct sum, needs only one seed. Each rule found is proved for "
                    "every n, or holds on fresh seeds, or fails.",
                    formula);
            const std::string headline =
                fmt::format("{} {}{}", trial.standing == Standing::Fails ? "✗" : "✓", trial.verdict,
                            trial.trivial ? "  ·  trivial: it needs only one seed" : "");
            verdict_->setText(qs(headline), qs(trial.reason), formula);
        });
}

void ConstructPage::askToApply() {
    if (!candidate_ || !settings_.construction)
        return emit hub_.say("Evolve or check a construction first.");
    const ConstructionSettings construction = *settings_.construction;
    const int added = construction.variables() - construction.from;
    QComboBox* size = evenBox("Variables", "The size of the new function", 2 + added,
                              kMaxSearchVariables, std::min(12 + added, kMaxSearchVariables));
    askWithForm(
        this, "Apply the construction",
        "The construction is applied to fresh seeds of the same kind from the known families. The "
        "result opens in Inspect, which checks it.",
        {size}, [=, this, tree = candidate_->tree] {
            ConstructionSettings larger = construction;
            larger.from = size->currentData().toInt() - added;
            applyJob_.start(
                [larger, tree](const std::stop_token&) {
                    Random random(freshSeed());
                    return Entries{
                        {.function = construct(ruleOf(tree, larger), freshSeedSet(larger, random)),
                         .origin = fmt::format(
                             "The construction {} on {} seeds from the known families.",
                             treeText(tree, terminalNames(larger)), nameOf(larger.seeds))}};
                },
                [this](const Entries& entries) { emit hub_.inspect(entries); });
        });
}

}  // namespace bentscope::ui
