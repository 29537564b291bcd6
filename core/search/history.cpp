#include "core/search/history.h"

#include "core/support/json.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

constexpr std::size_t kMaxPoints = 2048;

/// Keeps the points that lie a fair share of the whole run apart.
template <class Point, class Position>
void thinByDistance(std::vector<Point>& points, Position positionOf) {
    const std::uint64_t gap = positionOf(points.back()) / (kMaxPoints / 2) + 1;
    const auto extra = std::ranges::unique(points, [&](const Point& kept, const Point& next) {
        return positionOf(next) / gap == positionOf(kept) / gap;
    });
    points.erase(extra.begin(), extra.end());
}

Json candidatesJson(const std::vector<CandidatePtr>& candidates, const Settings& settings) {
    return mapped(candidates, [&](const CandidatePtr& each) { return toJson(*each, settings); });
}

std::vector<CandidatePtr> candidatesFrom(const Json& list, const Settings& settings) {
    std::vector<CandidatePtr> candidates;
    for (const Json& item : list) {
        Candidate candidate = candidateFromJson(item, settings);
        if (const auto hex = optionalField<std::string>(item, "hex"))
            candidate.function = TruthTable::fromHex(settings.problem.searchedN(), *hex);
        candidates.push_back(std::make_shared<Candidate>(std::move(candidate)));
    }
    return candidates;
}

}  // namespace

void History::addBest(CandidatePtr candidate) {
    const std::size_t bytes = sizeof(Candidate) + bytesOf(candidate->genome) +
                              (candidate->function ? candidate->function->size() / 8 : 0);
    if (bests.size() > 8 && bests.size() * bytes > kMaxBestBytes) {
        for (std::size_t i = 1; 2 * i < bests.size(); ++i) bests[i] = bests[2 * i];
        bests.resize((bests.size() + 1) / 2);
    }
    bests.push_back(std::move(candidate));
}

void History::addSample(Sample sample) {
    if (samples.size() >= kMaxPoints)
        thinByDistance(samples, [](const Sample& s) { return s.evaluation; });
    samples.push_back(sample);
}

void History::addRestart(std::uint64_t evaluation) {
    if (restartMarks.size() >= kMaxPoints) thinByDistance(restartMarks, std::identity{});
    restartMarks.push_back(evaluation);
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
    return {{"bests", std::move(bests)},
            {"solutions", candidatesJson(history.solutions, settings)},
            {"samples", std::move(samples)},
            {"restarts", history.restartMarks}};
}

History historyFromJson(const Json& json, const Settings& settings) {
    History history{.bests = candidatesFrom(listMember(json, "bests"), settings),
                    .solutions = candidatesFrom(listMember(json, "solutions"), settings),
                    .samples = {},
                    .restartMarks = listField<std::uint64_t>(json, "restarts")};
    for (const Json& sample : listMember(json, "samples"))
        history.samples.push_back({field<std::uint64_t>(sample, "evaluation"),
                                   field<double>(sample, "mean"),
                                   optionalField<double>(sample, "mean_rank")});
    return history;
}

}  // namespace bentscope
