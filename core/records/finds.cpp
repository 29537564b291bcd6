#include "core/records/finds.h"

#include <set>

#include "core/goal/bounds.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"

// The files of resources/records, which the build joins into one JSON list.
__asm__(".pushsection .rodata\nbentscopeRecords:\n.incbin \"" BENTSCOPE_RECORDS_FILE
        "\"\n.byte 0\n.popsection");
extern "C" [[gnu::visibility("hidden")]] const char bentscopeRecords[];

namespace bentscope {
namespace {

RecordFind findFor(const PublishedRecord& record, const Json& results) {
    for (const Json& result : results) {
        if (field<int>(result["settings"], "n") != record.n) continue;
        const Settings settings = settingsFromJson(result["settings"]);
        if (publishedRecordFor(settings.problem.goal, record.n) != &record) continue;
        Entry entry{.function = TruthTable::fromHex(record.n,
                                                    field<std::string>(result["function"], "hex")),
                    .name = fmt::format("n = {}, {}", record.n, goalText(settings.problem.goal)),
                    .symmetry = symmetryFromJson(result["symmetry"], record.n),
                    .settings = settings,
                    .origin = detourText(settings)};
        const std::int32_t nonlinearity = Analysis(entry.function).nonlinearity;
        return {record, static_cast<std::int32_t>(boundOfExtreme(record.goal(), record.n)),
                std::move(entry), nonlinearity};
    }
    throw Error("this build lacks the function for \"{}\" at n = {}", goalText(record.goal()),
                record.n);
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
        throw Error("there are records for n = {} to {}, not {}", *sizes.begin(), *sizes.rbegin(),
                    *n);
    return finds;
}

Json toJson(const RecordFind& find) {
    const auto& [published, upperBound, entry, nonlinearity] = find;
    Json json{{"n", published.n},
              {"goal", goalText(published.goal())},
              {"published", published.nonlinearity},
              {"source", published.source},
              {"upper_bound", upperBound},
              {"ours", nonlinearity},
              {"command", commandFor(*entry.settings)},
              {"hex", entry.function.hex()}};
    if (const int from = entry.settings->problem.searchedN(); from != published.n)
        json["lifted_from"] = from;
    return json;
}

Table tableOf(std::span<const RecordFind> finds) {
    Table table{{"functions", "n", "published", "ours", "upper bound", "source"}};
    for (const auto& [published, upperBound, entry, nonlinearity] : finds)
        table.rows.push_back({published.balanced ? "balanced" : "all", Table::number(published.n),
                              Table::number(published.nonlinearity), Table::number(nonlinearity),
                              Table::number(upperBound), std::string(published.source)});
    return table;
}

}  // namespace bentscope
