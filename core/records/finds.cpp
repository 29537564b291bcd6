#include "core/records/finds.h"

#include <set>

#include "core/goal/bounds.h"
#include "core/route/route.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"

// The files of resources/records, which the build joins into one JSON list.
__asm__(".pushsection .rodata\nbentscopeRecords:\n.incbin \"" BENTSCOPE_RECORDS_FILE
        "\"\n.byte 0\n.popsection");
extern "C" [[gnu::visibility("hidden")]] const char bentscopeRecords[];

namespace bentscope {
namespace {

/// Of the results that were sought for its kind, the one with the highest nonlinearity and then the
/// lowest indicator. If none keeps to the record's indicator, it is the nearest.
RecordFind findFor(const PublishedRecord& record, const Json& results) {
    std::optional<RecordFind> best;
    const auto rankOf = [&](const RecordFind& find) {
        return std::tuple(std::max(0, find.indicator - record.indicator.value_or(INT32_MAX)),
                          -find.nonlinearity, find.indicator);
    };
    for (const Json& result : results) {
        if (field<int>(result["settings"], "n") != record.n) continue;
        const Settings settings = settingsFromJson(result["settings"]);
        const Goal& goal = settings.problem.goal;
        const bool isAlike = goal.asks(Property::AbsoluteIndicator)
                                 ? record.indicator.has_value()
                                 : publishedRecordFor(goal, record.n) == &record;
        if (!isAlike) continue;
        const Analysis analysis(
            TruthTable::fromHex(record.n, field<std::string>(result["function"], "hex")));
        RecordFind find{record, static_cast<std::int32_t>(boundOfExtreme(record.goal(), record.n)),
                        Entry{.function = analysis.function,
                              .name = fmt::format("n = {}, {}", record.n, goalText(goal)),
                              .settings = settings,
                              .origin = optionalField<std::string>(result, "origin").value_or("")},
                        analysis.nonlinearity,
                        absoluteIndicator(autocorrelation(analysis.spectrum))};
        if (result.contains("symmetry"))
            find.entry.symmetry = symmetryFromJson(result["symmetry"], record.n);
        find.entry.route =
            result.contains("route") ? routeStepsFromJson(result["route"]) : routeOf(settings, {});
        if (!best || rankOf(find) < rankOf(*best)) best = std::move(find);
    }
    if (!best)
        throw Error("this build lacks the function for \"{}\" at n = {}", goalText(record.goal()),
                    record.n);
    return *best;
}

}  // namespace

std::vector<RecordFind> recordFinds(std::optional<int> n) {
    const Json results = parseJson(+bentscopeRecords);
    std::vector<RecordFind> finds;
    std::set<int> sizes;
    for (const PublishedRecord& record : publishedRecords()) {
        sizes.insert(record.n);
        if (record.n == n.value_or(record.n)) finds.push_back(findFor(record, results));
    }
    if (finds.empty())
        throw Error("there are records for n = {}, not {}", fmt::join(sizes, ", "), *n);
    return finds;
}

Json toJson(const RecordFind& find) {
    const auto& [published, upperBound, entry, nonlinearity, indicator] = find;
    Json json{{"n", published.n},
              {"goal", goalText(published.goal())},
              {"published", published.nonlinearity},
              {"source", published.source},
              {"upper_bound", upperBound},
              {"ours", nonlinearity},
              {"command", commandFor(*entry.settings)},
              {"hex", entry.function.hex()}};
    if (published.indicator) json["published_indicator"] = *published.indicator;
    json["indicator"] = indicator;
    json["route"] = toJson(entry.route);
    if (const std::optional<int> from = liftedFrom(entry.route)) json["lifted_from"] = *from;
    return json;
}

Table tableOf(std::span<const RecordFind> finds) {
    Table table{
        {"functions", "n", "published", "ours", "upper bound", "indicator", "ours", "source"}};
    for (const auto& [published, upperBound, entry, nonlinearity, indicator] : finds)
        table.rows.push_back(
            {nameOf(published.kind), Table::number(published.n),
             Table::number(published.nonlinearity), Table::number(nonlinearity),
             Table::number(upperBound),
             published.indicator ? Table::number(*published.indicator) : Table::Value(),
             published.indicator ? Table::number(indicator) : Table::Value(),
             std::string(published.source)});
    return table;
}

}  // namespace bentscope
