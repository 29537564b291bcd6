#include "core/search/history.h"

#include "core/support/json.h"
#include "core/support/lists.h"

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

}  // namespace

void History::addBest(CandidatePtr candidate) {
    const std::size_t bytes = sizeof(Candidate) + bytesOf(candidate->genome) +
                              (candidate->function ? candidate->function->size() / 8 : 0) *
                                  (1 + candidate->waypoints.size());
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

}  // namespace bentscope
