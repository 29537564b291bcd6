#include "core/search/result.h"

#include "core/goal/bounds.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

constexpr std::size_t kMaxPoints = 2048;

/// Of too many points it first keeps only those that lie a fair share of the whole run apart.
template <class Point, class Position>
void addPoint(std::vector<Point>& points, Point point, Position positionOf) {
    if (points.size() >= kMaxPoints) {
        const std::uint64_t gap = positionOf(points.back()) / (kMaxPoints / 2) + 1;
        const auto stretchOf = [&](const Point& each) { return positionOf(each) / gap; };
        points.erase(std::ranges::unique(points, {}, stretchOf).begin(), points.end());
    }
    points.push_back(point);
}

Json candidatesJson(const std::vector<CandidatePtr>& candidates, const Settings& settings) {
    return mapped(candidates, [&](const CandidatePtr& each) { return toJson(*each, settings); });
}

std::vector<CandidatePtr> candidatesFrom(const Json& list, const Settings& settings) {
    return mapped(list, [&](const Json& item) {
        return std::make_shared<const Candidate>(candidateFromJson(item, settings));
    });
}

constexpr double kSecondsAfterStop = 0.6;

CandidatePtr bestOrStandIn(const Snapshot& run) {
    if (run.history.best()) return run.history.best();
    if (run.current) return run.current;
    return std::make_shared<Candidate>(
        Candidate{.function = TruthTable(run.settings.problem.searchedN())});
}

}  // namespace

void History::addBest(CandidatePtr candidate) {
    const std::size_t tables = candidate->function ? 1 + candidate->waypoints.size() : 0;
    const std::size_t bytes = sizeof(Candidate) + bytesOf(candidate->genome) +
                              (tables > 0 ? tables * candidate->function->size() / 8 : 0);
    if (bests.size() > 8 && bests.size() * bytes > kMaxBestBytes) {
        for (std::size_t i = 1; 2 * i < bests.size(); ++i) bests[i] = bests[2 * i];
        bests.resize((bests.size() + 1) / 2);
    }
    bests.push_back(std::move(candidate));
}

void History::addSample(Sample sample) {
    addPoint(samples, sample, std::mem_fn(&Sample::evaluation));
}

void History::addRestart(std::uint64_t evaluation) {
    addPoint(restartMarks, evaluation, std::identity{});
}

Json toJson(const History& history, const Settings& settings) {
    Json samples = Json::array();
    for (const Sample& sample : history.samples)
        samples.push_back({{"evaluation", sample.evaluation},
                           {"mean", sample.meanFitness},
                           {"mean_rank", valueOrNull(sample.meanMerit)}});
    Json bests = candidatesJson(history.bests, settings);
    if (history.best() && history.best()->function && settings.n() > kLargestQuick)
        bests.back()["hex"] = history.best()->function->hex();
    Json json{{"bests", std::move(bests)},
              {"solutions", candidatesJson(history.solutions, settings)},
              {"samples", std::move(samples)},
              {"restarts", history.restartMarks}};
    if (!history.front.empty()) json["front"] = candidatesJson(history.front, settings);
    return json;
}

History historyFromJson(const Json& json, const Settings& settings) {
    History history{.bests = candidatesFrom(listMember(json, "bests"), settings),
                    .solutions = candidatesFrom(listMember(json, "solutions"), settings),
                    .samples = {},
                    .restartMarks = listField<std::uint64_t>(json, "restarts")};
    if (json.contains("front")) history.front = candidatesFrom(listMember(json, "front"), settings);
    for (const Json& sample : listMember(json, "samples"))
        history.samples.push_back({field<std::uint64_t>(sample, "evaluation"),
                                   field<double>(sample, "mean"),
                                   optionalField<double>(sample, "mean_rank")});
    return history;
}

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
    // A route's referee has used the plain exact code, and keeps this value only if all else holds.
    if (const CandidatePtr best = snapshot.history.best(); !best->route.empty()) {
        const auto value = best->known.find(snapshot.settings.problem.goal.extreme()->property);
        if (value != best->known.end()) return value->second;
    }
    return SearchResult(snapshot, Control([] { return true; })).reached;
}

bool hasFound(const Snapshot& snapshot) {
    return snapshot.status == Status::Found ||
           (snapshot.settings.problem.count == 1 && valueReached(snapshot));
}

}  // namespace bentscope
