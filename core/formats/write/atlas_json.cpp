#include "core/formats/write/atlas_json.h"

#include "core/formats/write/class_json.h"
#include "core/formats/write/function_json.h"
#include "core/support/json.h"
#include "core/support/lists.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

Json shareJson(const AtlasSummary::Share& share) {
    return {{"classes", share.classes}, {"functions", share.functions}};
}

Json sharesJson(const std::map<std::uint64_t, AtlasSummary::Share>& shares) {
    Json json = Json::object();
    for (const auto& [key, share] : shares) json[std::to_string(key)] = shareJson(share);
    return json;
}

}  // namespace

AtlasSummary summaryOf(const Atlas& atlas, Target target, std::vector<int> numbers) {
    AtlasSummary summary{atlas.n, target, std::move(numbers)};
    for (const int number : summary.numbers) {
        const AtlasEntry& entry = atlas.entries[number - 1];
        const auto addTo = [&](AtlasSummary::Share& share) {
            ++share.classes;
            share.functions += atlas.sizeOf(entry);
        };
        summary.eaClasses.insert(entry.eaClass);
        addTo(summary.all);
        addTo(summary.byDegree[entry.degree]);
        addTo(summary.byAutomorphisms[entry.automorphisms]);
        if (!atlas.isMaioranaMcFarland(entry)) addTo(summary.outside);
    }
    return summary;
}

Json toJson(const AtlasSummary& summary) {
    Json json = stamp(kFunctionsFormat);
    json.update({{"n", summary.n},
                 {"target", nameOf(summary.target)},
                 {"count", summary.all.functions},
                 {"classes", summary.all.classes},
                 {"ea_classes", summary.eaClasses.size()},
                 {"outside_maiorana_mcfarland", shareJson(summary.outside)},
                 {"by_degree", sharesJson(summary.byDegree)},
                 {"by_automorphisms", sharesJson(summary.byAutomorphisms)}});
    return json;
}

Json memberJson(const Atlas& atlas, int number, Target target) {
    const FunctionClass shared = atlas.classAt(number, target);
    Json json{
        {"n", atlas.n}, {"hex", shared.canonical.hex()}, {"name", "Class " + grouped(number)}};
    json.update(toJson(shared));
    json.erase("canonical");
    json["ea_class"] = atlas.entries[number - 1].eaClass;
    return json;
}

Json withMembers(const AtlasSummary& summary, const Atlas& atlas) {
    Json json = toJson(summary);
    json["functions"] = mapped(
        summary.numbers, [&](int number) { return memberJson(atlas, number, summary.target); });
    return json;
}

}  // namespace bentscope
