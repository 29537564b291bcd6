#include "core/search/settings_json.h"

#include "core/methods/method.h"
#include "core/search/limits.h"
#include "core/search/setting_table.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

Json familyJson(const std::vector<TruthTable>& family) {
    Json list = Json::array();
    for (const TruthTable& f : family) list.push_back(f.hex());
    return list;
}

std::vector<TruthTable> familyFrom(const Json& set, const char* key, int n, int size) {
    std::vector<TruthTable> family;
    for (const std::string& hex : listField<std::string>(set, key))
        family.push_back(TruthTable::fromHex(n, hex));
    if (std::ssize(family) != size) throw Error("\"{}\" must list {} functions", key, size);
    return family;
}

void readSeedSets(const Json& json, ConstructionSettings& construction) {
    construction.seedFile = optionalField<std::string>(json, "seed_file").value_or("");
    if (!json.contains("seed_sets")) return;
    for (const Json& set : listMember(json, "seed_sets"))
        construction.sets.push_back(
            {familyFrom(set, "f", construction.from, kSeedsPerFamily),
             construction.second == 0
                 ? variableTables(2)
                 : familyFrom(set, "g", construction.second, kSeedsPerFamily)});
    if (construction.sets.size() != kSeedFunctionSets)
        throw Error("\"seed_sets\" must list {} sets", kSeedFunctionSets);
}

/// Visits each parameter with its key, and with the format version that brought it. One of a later
/// version than 1 is stored only if it is not 0.
void forEachParameter(auto& tuning, auto visit) {
    visit("patience", tuning.patience, 1);
    visit("initial_depth", tuning.initialDepth, 1);
    visit("mutation_depth", tuning.mutationDepth, 1);
    visit("max_nodes", tuning.maxNodes, 1);
    visit("xor_bias", tuning.xorBias, 1);
    visit("peak_penalty", tuning.peakPenalty, 1);
    visit("flatness_tie_break", tuning.flatnessTieBreak, 1);
    visit("step_length", tuning.stepLength, 1);
    visit("map_order", tuning.mapOrder, 2);
    visit("max_orbits", tuning.maxOrbits, 2);
    visit("largest_part", tuning.largestPart, 3);
    visit("steps_per_orbit", tuning.stepsPerOrbit, 3);
    visit("pool_tries", tuning.poolTries, 3);
}

Request settingsIn(const Json& json) {
    Request request;
    for (const SettingRow& row : settingTable())
        if (json.contains(row.key) && !json[row.key].is_null()) row.set(request, json[row.key]);
    return request;
}

}  // namespace

Json toJson(const SeedFunctionSet& set) {
    Json json{{"f", familyJson(set.first)}};
    if (set.second.size() == kSeedsPerFamily) json["g"] = familyJson(set.second);
    return json;
}

Json toJson(const Settings& settings) {
    const Request stated = statedIn(settings);
    Json json;
    for (const SettingRow& row : settingTable())
        if (Json value = row.get(stated);
            !value.is_null() || row.key == std::string_view("evaluations"))
            json[row.key] = std::move(value);
    if (const ConstructionSettings* rule = settings.problem.rule()) {
        if (!rule->seedFile.empty()) json["seed_file"] = rule->seedFile;
        for (const SeedFunctionSet& set : rule->sets) json["seed_sets"].push_back(toJson(set));
    }
    json["algorithm"] = isPublished(settings.method.preset) ? 1 : settings.method.algorithm;
    forEachParameter(settings.method.tuning, [&](const char* key, auto value, int version) {
        if (version == 1 || value != 0) json["tuning"][key] = value;
    });
    return json;
}

int formatVersionFor(const Settings& settings) {
    const Problem& problem = settings.problem;
    const bool later = problem.distinct != Distinct::Functions ||
                       problem.outside() != Outside::Nothing || problem.formula();
    const MethodSettings& method = settings.method;
    const bool latest = !problem.hasShortGoal() || !problem.followsTarget() ||
                        searchedFor(settings) != settings || method.kind > Method::Projection ||
                        method.symmetry > SymmetryKind::Auto;
    int lowest = method.addedLinear != 0 ? 4 : latest ? 3 : later ? 2 : 1;
    forEachParameter(settings.method.tuning, [&](const char*, auto value, int version) {
        if (value != 0) lowest = std::max(lowest, version);
    });
    return lowest;
}

Settings settingsFromJson(const Json& json) {
    const Json& tuning = member(json, "tuning");
    for (const char* key : {"method", "fitness", "preset", "seed", "population", "max_depth",
                            "mutation", "symmetry", "count"})
        if (member(json, key).is_null()) throw Error("\"{}\" has no value", key);
    Request request = settingsIn(json);
    if (request.construction) readSeedSets(json, *request.construction);
    Settings settings = complete(request);
    if (field<int>(json, "n") != settings.n()) throw Error("\"n\" does not fit the other settings");
    settings.budget = {request.budget};
    settings.method.algorithm = field<int>(json, "algorithm");
    forEachParameter(settings.method.tuning, [&]<class T>(const char* key, T& value, int version) {
        value = version == 1 ? field<T>(tuning, key) : optionalField<T>(tuning, key).value_or(0);
    });
    requireValid(settings);
    return settings;
}

Settings settingsOfRun(const Json& json) {
    if (json.contains("from")) member(json, "seed_sets");
    return settingsFromJson(json);
}

Request requestFromJson(const Json& json) {
    for (const auto& item : json.items())
        if (const Offered offered = settingRow(item.key()).offered;
            !offered.functions && offered.rules && !json.contains("from"))
            throw Error(R"("{}" belongs to constructions, and needs "from")", item.key());
    // Unlike a stored run, a request may name the file of a saved result, and its goal has a limit.
    Json rest = json;
    const auto symmetry = optionalField<std::string>(json, "symmetry");
    if (symmetry) rest.erase("symmetry");
    Request request = settingsIn(rest);
    if (symmetry) settingRow("symmetry").read(request, *symmetry, "\"symmetry\"");
    if (request.goal)
        settingRow("goal").read(request, field<std::string>(json, "goal"), "\"goal\"");
    if (request.formulaSizes.empty() && !request.construction) request.n = field<int>(json, "n");
    if (!request.formulaSizes.empty() && json.contains("n"))
        throw Error(R"(formulas take their sizes from "primary", and have no "n")");
    return request;
}

}  // namespace bentscope
