#include "ui/pages/evolve/evolve_page.h"

#include "core/goal/bounds.h"
#include "core/methods/method.h"
#include "core/methods/tree/growth.h"
#include "core/support/text.h"
#include "ui/pages/evolve/evolve_form.h"
#include "ui/panes/class_line.h"
#include "ui/run/challenges.h"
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

std::vector<ClauseCheck> checkCheapClauses(const Goal& goal, const Portrait& portrait,
                                           const KnownValues& known) {
    std::vector<ClauseCheck> checks;
    checks.reserve(goal.clauses.size());
    for (const Clause& clause : goal.clauses)
        checks.push_back(rowOf(clause.property).dearAbove && !known.contains(clause.property)
                             ? ClauseCheck{clause, std::nullopt}
                             : checkGoal(portrait.analysis, {{clause}}, {}, known).front());
    return checks;
}

std::string conclusionOf(const Goal& goal, const Analysis& analysis,
                         const std::vector<ClauseCheck>& checks) {
    const bool fails = answerOf(checks) == Answer::No;
    if (answerOf(checks) == Answer::Unknown) return "Checking the last conditions…";
    const std::string mark = fails ? "✗ " : "✓ ";
    if (const auto target = goal.target())
        return mark + verdictOf(analysis) +
               (fails && analysis.meets(*target) ? ", but not all that was asked" : "");
    if (fails || goal.extreme() == nullptr) return mark + (fails ? "Goal not met" : "Goal met");
    const auto extreme = std::ranges::find(checks, *goal.extreme(), &ClauseCheck::clause);
    return mark + (extreme->value == boundOfExtreme(goal, analysis.n()) ? "The best possible"
                                                                        : "The best so far");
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
        return [=, this, cheap = checkCheapClauses(goal, *portrait, candidate->known)] {
            judge(goal, portrait, cheap);
        };
    });
    connect(&views_, &RunViews::cleared, this, [this] { checkJob_.cancel(); });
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

void EvolvePage::judge(const Goal& goal, const PortraitPtr& portrait,
                       const std::vector<ClauseCheck>& cheap) {
    showChecks(goal, portrait, cheap);
    if (std::ranges::count(cheap, Answer::Unknown, &ClauseCheck::holds) == 0)
        return checkJob_.cancel();
    checkJob_.start(
        [=](const std::stop_token& stop) {
            return checkGoal(portrait->analysis, goal, Control(stop));
        },
        [=, this](const std::vector<ClauseCheck>& all) { showChecks(goal, portrait, all); });
}

void EvolvePage::showChecks(const Goal& goal, const PortraitPtr& portrait,
                            const std::vector<ClauseCheck>& checks) {
    if (goal.clauses.size() == 1 && goal.target()) return verdict_->setPortrait(portrait);
    const Analysis& analysis = portrait->analysis;
    const auto record = publishedNonlinearity(goal, analysis.n());
    std::vector<VerdictBar::Tick> ticks;
    for (const auto& [clause, value, holds] : checks) {
        VerdictBar::Tick& tick = ticks.emplace_back(VerdictBar::Tick{clauseInWords(clause), {}});
        if (holds == Answer::Unknown) continue;
        tick.holds = holds == Answer::Yes;
        if (clause.relation != Relation::Holds)
            tick.text += qs(" (it is " + valueText(clause.property, value) + ')');
    }
    verdict_->setTicks(
        qs(fmt::format("{}  ·  nonlinearity {}{}  ·  degree {}",
                       conclusionOf(goal, analysis, checks), grouped(analysis.nonlinearity),
                       record ? ", best published " + grouped(*record) : "", analysis.degree)),
        ticks, portrait);
}

}  // namespace bentscope::ui
