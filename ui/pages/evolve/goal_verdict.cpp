#include "ui/pages/evolve/goal_verdict.h"

#include "core/goal/bounds.h"
#include "core/support/text.h"
#include "ui/support/dialogs.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

std::string conclusionOf(const Goal& goal, const Analysis& analysis,
                         const std::vector<ClauseCheck>& checks) {
    const bool fails = answerOf(checks) == Answer::No;
    if (answerOf(checks) == Answer::Unknown) return "… Checking the last conditions";
    const std::string mark = fails ? "✗ " : "✓ ";
    if (const auto target = goal.target())
        return mark + verdictOf(analysis) +
               (fails && analysis.meets(*target) ? ", but not all that was asked" : "");
    if (fails || goal.extreme() == nullptr) return mark + (fails ? "Goal not met" : "Goal met");
    if (goal.isTradeOff()) return mark + "On the front so far";
    const auto extreme = std::ranges::find(checks, *goal.extreme(), &ClauseCheck::clause);
    return mark + (extreme->value == boundOfExtreme(goal, analysis.n()) ? "The best possible"
                                                                        : "The best so far");
}

}  // namespace

GoalVerdict::GoalVerdict(VerdictBar& bar) : bar_(bar), job_(errorsOver(&bar)) {}

std::vector<ClauseCheck> GoalVerdict::checkCheapClauses(const Goal& goal, const Portrait& portrait,
                                                        const KnownValues& known) {
    std::vector<ClauseCheck> checks;
    checks.reserve(goal.clauses.size());
    for (const Clause& clause : goal.clauses)
        checks.push_back(rowOf(clause.property).dearAbove && !known.contains(clause.property)
                             ? ClauseCheck{clause, std::nullopt}
                             : checkGoal(portrait.analysis, {{clause}}, {}, known).front());
    return checks;
}

void GoalVerdict::begin(const Goal& goal, const PortraitPtr& portrait,
                        const std::vector<ClauseCheck>& cheap) {
    show(goal, portrait, cheap);
    if (std::ranges::count(cheap, Answer::Unknown, &ClauseCheck::holds) == 0) return job_.cancel();
    job_.start(
        [=](const std::stop_token& stop) {
            return checkGoal(portrait->analysis, goal, Control(stop), portrait->entry.gates());
        },
        [=, this](const std::vector<ClauseCheck>& all) { show(goal, portrait, all); });
}

void GoalVerdict::show(const Goal& goal, const PortraitPtr& portrait,
                       const std::vector<ClauseCheck>& checks) {
    if (goal.clauses.size() == 1 && goal.target()) return bar_.setPortrait(portrait);
    const Analysis& analysis = portrait->analysis;
    const auto record = publishedNonlinearity(goal, analysis.n());
    std::vector<VerdictBar::Tick> ticks;
    for (const auto& [clause, value, holds] : checks) {
        VerdictBar::Tick& tick = ticks.emplace_back(VerdictBar::Tick{clauseInWords(clause), {}});
        if (holds == Answer::Unknown) continue;
        tick.holds = holds == Answer::Yes;
        if (!clause.isWord()) tick.text += qs(" (it is " + valueText(clause.property, value) + ')');
    }
    // What was reached is the news, once a goal of nonlinearity is met.
    const bool isMerit =
        answerOf(checks) == Answer::Yes && goal.asks(Property::Nonlinearity) && !goal.target();
    const std::string conclusion = conclusionOf(goal, analysis, checks);
    const std::string lead =
        !isMerit
            ? conclusion + "  ·  nonlinearity " + grouped(analysis.nonlinearity)
            : "✓ " + meritsOf(*portrait) + "  ·  " + conclusion.substr(conclusion.find(' ') + 1);
    bar_.setTicks(
        qs(fmt::format("{}{}  ·  degree {}", lead,
                       record ? "  ·  published: " + grouped(*record) : "", analysis.degree)),
        ticks, portrait);
}

}  // namespace bentscope::ui
