#include "ui/pages/evolve/evolve_page.h"

#include "core/methods/method.h"
#include "core/methods/tree/growth.h"
#include "ui/pages/evolve/evolve_form.h"
#include "ui/panes/class_line.h"
#include "ui/run/goal_words.h"

namespace bentscope::ui {
namespace {

Genome randomStart(const Settings& settings) {
    Random random(freshSeed());
    if (settings.method.kind() == Method::Tree) {
        Tree tree;
        // An affine function, which some draws are, would make a poor first picture.
        while (tree.size() < 15 || tree.size() > 22 ||
               Analysis(evaluate(tree, variableTables(settings.n()))).degree < 2)
            tree =
                randomTree({.terminals = settings.n(), .initialDepth = 3, .xorBias = 0.3}, random);
        return tree;
    }
    if (settings.method.kind() == Method::Cartesian) {
        Settings plain = searchedFor(settings);
        plain.method.symmetry = SymmetryKind::None;
        return beginAttempt(plain, random.next(), ScoreCache::Off)->latest().genome;
    }
    const auto f = TruthTable::from(settings.n(), [&](Row) { return random.coin(); });
    ProjectedPoint point{{f.words().begin(), f.words().end()}, {}};
    if (settings.method.kind() != Method::Projection) return Bitstring{point.genes};
    for (Row x = 0; x < std::min<Row>(f.size(), 1024); ++x) point.values.push_back(f[x] ? -1 : 1);
    return point;
}

}  // namespace

EvolvePage::EvolvePage(Hub& hub) : RunPage(hub, new EvolveForm, "evolve") {
    auto* nonlinearity = new Pane;
    nonlinearity->addView("Nonlinearity", views_.nonlinearity,
                          "The leader's distance from every affine function, and the most that "
                          "any function can reach");
    verdict_->addLine(new ClassLine(hub, *views_.function));
    arrange(nonlinearity);
    views_.setAppraisal([this](const Settings& settings, const CandidatePtr& candidate,
                               const PortraitPtr& portrait) -> std::function<void()> {
        // Only the starting point comes from no search.
        if (!portrait->entry.settings)
            return [=, this] { invite(settings.problem, "f = " + portrait->anf); };
        const Goal& goal = settings.problem.goal;
        return
            [=, this, cheap = GoalVerdict::checkCheapClauses(goal, *portrait, candidate->known)] {
                judge_.begin(goal, portrait, cheap);
            };
    });
    connect(&views_, &RunViews::cleared, this, [this] { judge_.cancel(); });
    connect(form_, &SettingsForm::edited, this, &EvolvePage::showStartingPoint);
    connect(&runner_, &SearchRunner::changed, this, &EvolvePage::showStartingPoint);
    showStartingPoint();
}

void EvolvePage::invite(const Problem& problem, const QString& formula) {
    if (problem.goal.clauses.size() > 1 || !problem.goal.target())
        return verdict_->setText(
            QString("Press Start, and watch the search for a function of %1 variables.")
                .arg(problem.n()),
            "It starts at random. Wanted: " + goalInWords(problem.goal) + '.', formula);
    const Target target = problem.target();
    constexpr std::array kAims{"its own mirror image", "its own negative", "bent"};
    constexpr std::array kSigns{"repeats the truth table", "is the negative of the truth table",
                                "has only the two colours of the truth table"};
    const auto index = static_cast<std::size_t>(target);
    verdict_->setText(
        qs(fmt::format("Press Start, and watch a function become {}.", kAims.at(index))),
        qs(fmt::format("It starts at random. When its spectrum {}, it is {}{}.", kSigns.at(index),
                       nameOf(target), isDual(target) ? " bent" : "")),
        formula);
}

void EvolvePage::showStartingPoint() {
    if (runner_.state() != RunState::Idle) return previewed_.reset();
    Settings settings =
        form_->problem().isEmpty() ? form_->settings() : previewed_.value_or(resolve({.n = 8}));
    settings.seed = 0;
    settings.problem.subject = OneFunction{settings.n()};
    const auto last = std::exchange(previewed_, settings);
    if (last == settings) return;
    views_.clear(settings);
    // A larger one would take long enough to hold up the run that follows.
    constexpr int kLargestPreview = 16;
    if (settings.n() > kLargestPreview) return invite(settings.problem, {});
    views_.showCandidate(settings, std::make_shared<Candidate>(
                                       Candidate{.score = {}, .genome = randomStart(settings)}));
}

}  // namespace bentscope::ui
