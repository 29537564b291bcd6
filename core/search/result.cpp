#include "core/search/result.h"

#include "core/goal/bounds.h"

namespace bentscope {
namespace {

constexpr double kSecondsAfterStop = 0.6;

CandidatePtr bestOrStandIn(const Snapshot& run) {
    if (run.history.best()) return run.history.best();
    if (run.current) return run.current;
    return std::make_shared<Candidate>(
        Candidate{.function = TruthTable(run.settings.problem.searchedN())});
}

}  // namespace

SearchResult::SearchResult(Snapshot snapshot, const Control& control)
    : run(std::move(snapshot)),
      best(bestOrStandIn(run)),
      analysis(functionOf(run.settings, *best)),
      found(run.status == Status::Found) {
    const Problem& problem = run.settings.problem;
    if (problem.constructs()) return;
    if (!hasBest()) {
        for (const Clause& clause : problem.goal.clauses) checks.push_back({clause, std::nullopt});
        return;
    }
    KnownValues known = best->known;
    if (problem.goal.asks(Property::Gates)) known.merge(gatesOf(best->genome, problem.n()));
    checks = checkGoal(analysis, problem.goal,
                       control.isOver() ? Control().within(kSecondsAfterStop) : control, known);
    const auto extreme = std::ranges::find_if(checks, &Clause::isExtreme, &ClauseCheck::clause);
    if (extreme == checks.end() || answerOf(checks) != Answer::Yes) return;
    reached = extreme->value;
    if (problem.count == 1) {
        found = true;
    } else if (run.history.solutions.empty()) {
        // Only functions at the proved bound are collected, and this one falls short of it.
        extreme->clause.best = boundOfExtreme(problem.goal, problem.n());
        extreme->holds = extreme->clause.answerFor(reached);
    }
}

std::optional<double> valueReached(const Snapshot& snapshot) {
    if (snapshot.settings.problem.goal.extreme() == nullptr || !snapshot.history.best())
        return std::nullopt;
    return SearchResult(snapshot, Control([] { return true; })).reached;
}

bool hasFound(const Snapshot& snapshot) {
    return snapshot.status == Status::Found ||
           (snapshot.settings.problem.count == 1 && valueReached(snapshot));
}

}  // namespace bentscope
