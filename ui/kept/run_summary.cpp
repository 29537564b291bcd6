#include "ui/kept/run_summary.h"

#include <cmath>

#include "core/search/progress.h"
#include "core/search/result.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"

namespace bentscope::ui {

RunSummary summaryOf(const Snapshot& run, std::string key) {
    RunSummary summary{std::move(key), 0, run.settings, run.status, run.evaluations, hasFound(run)};
    const ProgressScale scale(run.settings);
    for (const CandidatePtr& best : run.history.bests)
        summary.leaders.push_back({best->evaluation, 100 * scale.of(*best, run.history),
                                   best->score.fitness, static_cast<double>(best->nonlinearity)});
    return summary;
}

std::string summaryText(const RunSummary& summary) {
    constexpr std::size_t kMostLeaders = 256;
    const std::size_t count = summary.leaders.size();
    const std::size_t stride = count / kMostLeaders + 1;
    const auto brief = [](double value) { return plainNumber(std::round(1000 * value) / 1000); };
    Json leaders = Json::array();
    for (std::size_t i = 0; i < count; ++i)
        if (const LeaderPoint& point = summary.leaders[i]; i % stride == 0 || i + 1 == count)
            leaders.push_back({point.evaluation, brief(point.progress), brief(point.fitness),
                               brief(point.nonlinearity)});
    Json json = stamp(kRunSummaryFormat);
    json["number"] = summary.number;
    json["settings"] = toJson(summary.settings);
    json["status"] = nameOf(summary.status);
    json["evaluations"] = summary.evaluations;
    json["found"] = summary.found;
    json["leaders"] = std::move(leaders);
    return seal(std::move(json));
}

RunSummary parseSummary(std::string_view text, std::string key) {
    const Json json = unseal(text, kRunSummaryFormat);
    RunSummary summary{std::move(key),
                       field<int>(json, "number"),
                       settingsFromJson(member(json, "settings")),
                       field<Status>(json, "status"),
                       field<std::uint64_t>(json, "evaluations"),
                       field<bool>(json, "found")};
    for (const Json& row : listMember(json, "leaders")) {
        if (!row.is_array() || row.size() != 4) throw Error("a leader must be four numbers");
        const auto at = [&](std::size_t i) { return valueAs<double>(row[i], "leaders"); };
        summary.leaders.push_back({valueAs<std::uint64_t>(row[0], "leaders"), at(1), at(2), at(3)});
    }
    return summary;
}

}  // namespace bentscope::ui
