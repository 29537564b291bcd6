#include "core/search/settings_json.h"

#include "core/methods/method.h"
#include "core/search/limits.h"
#include "core/search/setting_table.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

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

/// What is stored under "tuning": each with its key, and the format version that brought it.
void forEachParameter(auto& method, auto visit) {
    visit("patience", method.patience, 1);
    visit("peak_penalty", method.shaping.peakPenalty, 1);
    visit("flatness_tie_break", method.shaping.flatnessTieBreak, 1);
    std::visit([&](auto& own) { own.forEach(own, visit); }, method.parameters);
}

Json tuningJson(const MethodSettings& method) {
    // The format has the keys of version 1 for every method, with these values where unused.
    const int depth = method.kind() == Method::Bitstring ? method.maxDepth : 0;
    Json json{{"patience", 0},
              {"initial_depth", depth},
              {"mutation_depth", depth},
              {"max_nodes", 0},
              {"xor_bias", 0.0},
              {"peak_penalty", 0.0},
              {"flatness_tie_break", false},
              {"step_length", 0.0}};
    forEachParameter(method, [&](const char* key, auto value, int version) {
        if (version == 1 || value != 0) json[key] = value;
    });
    return json;
}

Request settingsIn(const Json& json) {
    Request request;
    for (const SettingRow& row : settingTable())
        if (json.contains(row.key) && !json[row.key].is_null()) row.set(request, json[row.key]);
    if (!json.contains("start_functions")) return request;
    request.starts.options = optionalField<std::string>(json, "start_options").value_or("");
    request.starts.set(mapped(listMember(json, "start_functions"), [](const Json& each) {
        return TruthTable::fromHex(field<int>(each, "n"), field<std::string>(each, "hex"));
    }));
    return request;
}

}  // namespace

Json toJson(const SeedFunctionSet& set) {
    Json json{{"f", mapped(set.first, &TruthTable::hex)}};
    if (set.second.size() == kSeedsPerFamily) json["g"] = mapped(set.second, &TruthTable::hex);
    return json;
}

Json toJson(const Settings& settings, const RouteSteps& route) {
    const Request stated = statedIn(settings);
    Json json;
    for (const SettingRow& row : settingTable())
        if (Json value = row.get(stated);
            !value.is_null() || row.key == std::string_view("evaluations"))
            json[row.key] = std::move(value);
    if (!stated.fitnessName.empty()) json["fitness_name"] = stated.fitnessName;
    if (const ConstructionSettings* rule = settings.problem.rule()) {
        if (!rule->seedFile.empty()) json["seed_file"] = rule->seedFile;
        for (const SeedFunctionSet& set : rule->sets) json["seed_sets"].push_back(toJson(set));
    }
    const Starts& starts = settings.problem.starts;
    for (const TruthTable& f : starts.functions())
        json["start_functions"].push_back({{"n", f.variables()}, {"hex", f.hex()}});
    if (!starts.options.empty()) json["start_options"] = starts.options;
    if (settings.method.takesRoutes()) {
        json["routes"] = nameOf(settings.method.routing);
        json["lift_from"] = route.empty() ? Json() : Json(liftedFrom(route).value_or(settings.n()));
    }
    if (settings.method.routing == Routing::AnyMethod) {
        json["first_method"] = nameOf(settings.method.kind());
        json["method"] = nameOf(lastMethodOf(route).value_or(settings.method.kind()));
    }
    json["algorithm"] = isPublished(settings.method.preset) ? 1 : settings.method.algorithm;
    json["tuning"] = tuningJson(settings.method);
    return json;
}

int formatVersionFor(const Settings& settings) {
    const Problem& problem = settings.problem;
    const Request stated = statedIn(settings);
    const bool later = problem.distinct != Distinct::Functions ||
                       stated.outside != Outside::Nothing || problem.formula();
    const MethodSettings& method = settings.method;
    const bool latest = !stated.target || !scoredTarget(problem) ||
                        searchedFor(settings) != settings || method.kind() > Method::Projection ||
                        method.symmetry > SymmetryKind::Auto;
    const bool hasLaterWords = std::ranges::any_of(problem.goal.clauses, [](const Clause& clause) {
        return clause.property >= Property::Weight || clause.relation == Relation::Fails;
    });
    const bool fourth = method.addedLinear != 0 || method.algorithm >= 4 || hasLaterWords ||
                        !problem.fitnessName.empty();
    int lowest = fourth ? 4 : latest ? 3 : later ? 2 : 1;
    forEachParameter(settings.method, [&](const char*, auto value, int version) {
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
    request.fitnessName = optionalField<std::string>(json, "fitness_name").value_or("");
    if (request.construction) readSeedSets(json, *request.construction);
    const Routing routing = optionalField<Routing>(json, "routes").value_or(Routing::None);
    if (routing != Routing::None) request.liftFrom.reset();
    if (routing == Routing::AnyMethod) request.method = field<Method>(json, "first_method");
    Settings settings = complete(request, routing);
    if (field<int>(json, "n") != settings.n()) throw Error("\"n\" does not fit the other settings");
    settings.budget = {request.budget};
    settings.method.algorithm = field<int>(json, "algorithm");
    forEachParameter(settings.method, [&]<class T>(const char* key, T& value, int version) {
        value = version == 1 ? field<T>(tuning, key) : optionalField<T>(tuning, key).value_or(0);
    });
    requireValid(settings);
    return settings;
}

Request requestFromJson(const Json& json) {
    for (const auto& item : json.items()) {
        if (item.key() == "start_functions") continue;
        if (const Offered offered = settingRow(item.key()).offered;
            !offered.functions && offered.rules && !json.contains("from"))
            throw Error(R"("{}" belongs to constructions, and needs "from")", item.key());
    }
    // Unlike a stored run, a request may name the file of a saved result, and its goal has a limit.
    Json rest = json;
    const auto symmetry = optionalField<std::string>(json, "symmetry");
    if (symmetry) rest.erase("symmetry");
    Request request = settingsIn(rest);
    if (symmetry) settingRow("symmetry").read(request, *symmetry, "\"symmetry\"");
    if (request.goal)
        settingRow("goal").read(request, field<std::string>(json, "goal"), "\"goal\"");
    if (request.n == 0 && !request.starts.empty())
        request.n = request.starts.functions().front().variables();
    else if (request.formulaSizes.empty() && !request.construction && request.starts.file.empty())
        request.n = field<int>(json, "n");
    if (!request.formulaSizes.empty() && json.contains("n"))
        throw Error(R"(formulas take their sizes from "primary", and have no "n")");
    return request;
}

}  // namespace bentscope
