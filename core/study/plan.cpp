#include "core/study/plan.h"

#include <set>

#include "core/formats/setting_files.h"
#include "core/search/setting_table.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"

namespace bentscope {
namespace {

constexpr std::size_t kMaxCells = 10'000;
constexpr int kMaxRuns = 100'000;
constexpr std::size_t kMaxTotalRuns = 10'000'000;

constexpr std::string_view kPaperPlan = R"({"name": "paper", "runs": 30, "grids": [
    {"n": [6, 8, 10, 12, 14, 16], "preset": "paper", "method": "bitstring",
     "fitness": ["fit1", "fit2"]},
    {"n": [6, 8, 10, 12, 14, 16], "preset": "paper", "target": ["self-dual", "anti-self-dual"],
     "fitness": ["fit1", "fit2"]},
    {"n": [6, 8, 10, 12, 14, 16], "preset": "paper", "target": "bent"}]})";

constexpr std::string_view kConstructionsPlan = R"({"name": "paper-constructions", "runs": 30,
    "grids": [{"seeds": ["self-dual", "bent"], "from": [4, 6], "preset": "paper",
               "scheme": ["incremental", "concurrent"], "fitness": ["fit1", "fit2"]}]})";

/// The depth limit as the paper prints it, min(5, n - 5), at the sizes where that is 5.
constexpr std::string_view kDepth5Plan = R"({"name": "paper-depth-5", "runs": 30,
    "n": [10, 12, 14, 16], "preset": "paper", "max_depth": 5, "grids": [
    {"target": ["self-dual", "anti-self-dual"], "fitness": ["fit1", "fit2"]},
    {"target": "bent"}]})";

/// Every way to take one value from each list.
std::vector<Json> pointsOf(const Json& grid) {
    std::vector<Json> points{Json::object()};
    for (const auto& item : grid.items()) {
        const Json values = item.value().is_array() ? item.value() : Json::array({item.value()});
        if (values.empty()) throw Error("\"{}\" lists no values", item.key());
        if (points.size() * values.size() > kMaxCells)
            throw Error("a plan can have up to {} cells", kMaxCells);
        std::vector<Json> extended;
        for (const Json& point : points)
            for (const Json& value : values) extended.emplace_back(point)[item.key()] = value;
        points = std::move(extended);
    }
    return points;
}

void addCell(Plan& plan, Request request) {
    request.seed = 0;
    readStarts(request);
    readSymmetry(request);
    Settings cell = resolve(request);
    // Every run of a study must end.
    if (!cell.budget.evaluations) cell.budget.evaluations = studyBudgetOf(cell);
    if (std::ranges::count(plan.cells, cell) == 0) plan.cells.push_back(std::move(cell));
}

/// Without the settings that its method or target has no use for.
Request fittedRequest(Json point) {
    if (const Request given = requestFromJson(point);
        given.target && given.fitness && !goTogether(*given.target, *given.fitness))
        point.erase("fitness");
    Request request = requestFromJson(point);
    readSymmetry(request);
    const Settings settings = complete(request);
    for (const SettingRow& row : settingTable())
        if (row.applies != nullptr && !row.applies(settings)) point.erase(row.key);
    return requestFromJson(point);
}

Json changedGrid(Json grid, const PlanChanges& changes) {
    if (!grid.is_object()) throw Error("each grid must be an object of settings");
    if (grid.contains("seed"))
        throw Error("a grid has no \"seed\": the plan's own decides them all");
    if (!changes.sizes.empty() && grid.contains("primary"))
        grid["primary"] = sizesText(changes.sizes);
    else if (!changes.sizes.empty())
        grid[grid.contains("from") ? "from" : "n"] = changes.sizes;
    if (changes.budget) grid["evaluations"] = *changes.budget;
    return grid;
}

Request requestAt(Json point, const PlanChanges& changes) {
    const std::string name = optionalField<std::string>(point, "fitness").value_or("");
    if (!changes.fitnesses.contains(name)) return requestFromJson(point);
    if (isAnyOf(name, namesOf(Fitness{})))
        throw Error("the callable \"{}\" has the name of a built-in fitness, and needs another",
                    name);
    point.erase("fitness");
    Request request = requestFromJson(point);
    request.ownFitness = changes.fitnesses.at(name);
    request.fitnessName = name;
    return request;
}

void addGrid(Plan& plan, const Json& grid, const PlanChanges& changes) {
    for (const Json& point : pointsOf(changedGrid(grid, changes))) {
        try {
            addCell(plan, requestAt(point, changes));
        } catch (const Error& error) {
            std::string cell = point.dump();
            std::erase(cell, '"');
            throw Error("{}, in the cell {}", error.what(), cell);
        }
    }
}

void addGrids(Plan& plan, const Json& json, const PlanChanges& changes) {
    // Settings beside the plan's own keys are common to all grids, or are the only grid.
    Json common = json;
    for (const char* key : {"format", "version", "name", "runs", "seed", "grids"})
        common.erase(key);
    if (!json.contains("grids")) return addGrid(plan, common, changes);
    for (const Json& grid : listMember(json, "grids")) {
        Json merged = grid;
        for (const auto& item : common.items())
            if (merged.is_object() && !merged.contains(item.key()))
                merged[item.key()] = item.value();
        addGrid(plan, merged, changes);
    }
}

void requireRunnable(const Plan& plan) {
    requireWithin("the number of runs", plan.runs, 1, kMaxRuns);
    if (plan.cells.empty()) throw Error("the plan has no cells");
    if (plan.totalRuns() > kMaxTotalRuns)
        throw Error("a plan can have up to {} runs in all", kMaxTotalRuns);
}

Request shortestRequestFor(const Settings& cell) {
    Request request = requestFor(cell);
    if (request.budget == studyBudgetOf(cell)) request.budget.reset();
    return request;
}

/// Every setting of each cell, but null for what merely follows from its method, preset and size.
/// A value that some cell had to ask for counts as a choice in all: a depth of 5 is the preset's
/// own at n = 10, and is still the depth that was asked for.
std::vector<Json> choicesIn(const Plan& plan) {
    std::map<std::string, std::set<Json>> asked;
    for (const Settings& cell : plan.cells) {
        const Request request = shortestRequestFor(cell);
        for (const SettingRow& row : settingTable()) asked[row.key].insert(row.get(request));
    }
    std::vector<Json> choices;
    for (const Settings& cell : plan.cells) {
        const Request stated = statedIn(cell);
        const Request request = shortestRequestFor(cell);
        Json& json = choices.emplace_back();
        for (const SettingRow& row : settingTable()) {
            const Json value = row.get(stated);
            const bool applies = row.applies == nullptr || row.applies(cell);
            json[row.key] = applies && asked[row.key].contains(value) ? value : row.get(request);
        }
        if (cell.method.routing == Routing::AnyMethod) json["method"] = kindOf(cell);
        if (!cell.problem.fitnessName.empty()) json["fitness"] = cell.problem.fitnessName;
    }
    return choices;
}

std::string labelPart(const std::string& key, const Json& value) {
    if (!value.is_string()) return key + " " + value.dump();
    const auto name = value.get<std::string>();
    if (key == "seeds") return name + " seeds";
    return key == "symmetry" || key == "distinct" || key == "outside" ? key + " " + name : name;
}

Obstacle obstacleBetween(const Plan& plan, std::size_t first, std::size_t second) {
    if (plan.settingsOf(first, 0).seed == plan.settingsOf(second, 0).seed)
        return Obstacle::SharedSeeds;
    return plan.cells[first].budget == plan.cells[second].budget ? Obstacle::None
                                                                 : Obstacle::UnequalBudgets;
}

}  // namespace

std::string fitnessNameOf(const Settings& cell) {
    return cell.problem.fitnessName.empty() ? nameOf(cell.problem.fitness)
                                            : cell.problem.fitnessName;
}

Json cellJson(const Settings& cell) {
    Json json = toJson(cell);
    json["fitness"] = fitnessNameOf(cell);
    for (const char* key : {"seed", "algorithm", "tuning", "seed_sets", "start_functions",
                            "first_method", "fitness_name"})
        json.erase(key);
    return json;
}

std::vector<int> Plan::sizes() const {
    std::set<int> found;
    for (const Settings& cell : cells) found.insert(cell.n());
    return {found.begin(), found.end()};
}

Settings Plan::settingsOf(std::size_t cell, int run) const {
    Settings settings = cells.at(cell);
    std::string identity = fmt::format("{} {} {} {}", settings.n(), nameOf(settings.method.kind()),
                                       nameOf(settings.problem.target()), fitnessNameOf(settings));
    identity +=
        fmt::format(" {} {} {} {} {} {}", nameOf(settings.method.preset),
                    settings.method.population, settings.method.maxDepth, settings.method.mutation,
                    settings.problem.minDegree(), nameOf(settings.method.symmetry));
    if (const auto* construction = settings.problem.rule())
        identity += fmt::format(" {} {} {}", construction->from, nameOf(construction->seeds),
                                nameOf(construction->scheme));
    if (settings.problem.formula())
        identity += " primary " + sizesText(settings.problem.formula()->sizes);
    if (settings.problem.goal.asks(Property::OutsideMaioranaMcFarland))
        identity += " outside " + nameOf(Outside::MaioranaMcFarland);
    if (settings.problem.count != 1)
        identity +=
            fmt::format(" {} {}", settings.problem.count, nameOf(settings.problem.distinct));
    if (!statedIn(settings).target) identity += " goal " + goalText(settings.problem.goal);
    if (!settings.method.group.empty())
        identity += " group " + generatorsText(settings.method.group);
    if (settings.method.addedLinear != 0)
        identity += fmt::format(" added {}", settings.method.addedLinear);
    if (const auto* tabu = std::get_if<TabuParameters>(&settings.method.parameters);
        tabu != nullptr && tabu->areChosen)
        identity += fmt::format(" {} {} {}", tabu->maxOrbits, tabu->stepsPerOrbit, tabu->poolTries);
    if (settings.method.routing == Routing::AnyMethod) identity += " routes";
    for (const TruthTable& start : settings.problem.starts.functions())
        identity += fmt::format(" start {}", textHash(start.hex()));
    if (settings.problem.within) identity += fmt::format(" within {}", *settings.problem.within);
    // Fourteen digits at most, which survive a spreadsheet and R.
    settings.seed = deriveSeed(deriveSeed(seed, textHash(identity)), run) >> 18;
    return settings;
}

Plan builtInPlan(BuiltInPlan which, const PlanChanges& changes) {
    constexpr std::array<std::string_view, namesOf(BuiltInPlan{}).size()> kPlans{
        kPaperPlan, kConstructionsPlan, kDepth5Plan};
    return planFromJson(parseJson(kPlans.at(static_cast<std::size_t>(which))), changes);
}

Plan planAround(const Settings& search, const PlanChanges& changes) {
    Request request = requestFor(search);
    if (request.construction) {
        if (!request.construction->seedFile.empty())
            throw Error("a study evolves its own seed functions, and this search was given a file");
        request.construction->sets.clear();
    }
    request.count = 1;
    request.distinct = Distinct::Functions;
    if (changes.budget) request.budget = changes.budget;
    Plan plan{.name = choicesText(search), .runs = changes.runs.value_or(kUsualRuns), .seed = 1};
    if (search.problem.formula() && !changes.sizes.empty()) request.formulaSizes = changes.sizes;
    if (search.problem.formula() || changes.sizes.empty()) {
        addCell(plan, request);
    } else {
        for (const int size : changes.sizes) {
            (request.construction ? request.construction->from : request.n) = size;
            addCell(plan, request);
        }
    }
    requireRunnable(plan);
    return plan;
}

Plan planOfAxes(const Json& axes, const PlanChanges& changes, std::vector<std::string>& leftOut) {
    Plan plan{.name = "own grid", .runs = changes.runs.value_or(kUsualRuns), .seed = 1};
    for (const Json& point : pointsOf(changedGrid(axes, changes))) {
        try {
            addCell(plan, fittedRequest(point));
        } catch (const Error& error) {
            leftOut.emplace_back(error.what());
        }
    }
    if (plan.cells.empty()) throw Error("{}", leftOut.back());
    requireRunnable(plan);
    return plan;
}

Plan planFromJson(const Json& json, const PlanChanges& changes) {
    if (!json.is_object()) throw Error("a plan must be a JSON object");
    Plan plan{.name = optionalField<std::string>(json, "name").value_or("study"),
              .runs = changes.runs.value_or(optionalField<int>(json, "runs").value_or(kUsualRuns)),
              .seed = optionalField<std::uint64_t>(json, "seed").value_or(1)};
    if (hasFormat(json, kStudyFormat)) {
        requireFormat(json, kStudyFormat);
        if (!changes.sizes.empty() || changes.budget)
            throw Error("the sizes and budget of a study's own plan cannot be changed");
        for (const Json& cell : listMember(json, "cells"))
            plan.cells.push_back(settingsFromJson(cell));
    } else {
        if (json.contains("format")) requireFormat(json, kPlanFormat);
        addGrids(plan, json, changes);
    }
    requireRunnable(plan);
    return plan;
}

Json toJson(const Plan& plan) {
    int version = 1;
    for (const Settings& cell : plan.cells)
        version = std::max({version, formatVersionFor(cell), cell.problem.count == 1 ? 1 : 2});
    Json json = stamp({kStudyFormat.name, version});
    json["name"] = plan.name;
    json["runs"] = plan.runs;
    json["seed"] = plan.seed;
    for (const Settings& cell : plan.cells) json["cells"].push_back(toJson(cell));
    return json;
}

std::vector<std::string> cellLabels(const Plan& plan) {
    std::vector<Json> choices = choicesIn(plan);
    // These are told whoever chose them.
    for (std::size_t cell = 0; cell < choices.size(); ++cell) {
        const auto& [problem, method, budget, seed] = plan.cells[cell];
        Json& json = choices[cell];
        json["evaluations"] = budget.limit();
        json["symmetry"] = nameOf(method.symmetry);
        if (problem.searchedN() != problem.n()) json["lift_from"] = problem.searchedN();
    }
    std::map<std::string, bool> varies;
    for (const Json& cell : choices)
        for (const auto& item : cell.items())
            varies[item.key()] |= choices.front().at(item.key()) != item.value();
    varies["n"] = false;
    varies["from"] &= varies["second"];
    std::vector<std::string> labels;
    for (std::size_t cell = 0; cell < choices.size(); ++cell) {
        std::vector<std::string> parts;
        for (const auto& item : choices[cell].items())
            if (varies[item.key()] && !item.value().is_null())
                parts.push_back(labelPart(item.key(), item.value()));
        const Settings& settings = plan.cells[cell];
        if (parts.empty())
            parts = {choices[cell]["method"].get<std::string>(), goalText(settings.problem.goal),
                     fitnessNameOf(settings)};
        std::erase(parts, "");
        labels.push_back(fmt::format("{}", fmt::join(parts, ", ")));
    }
    return labels;
}

std::vector<CellPair> cellPairs(const Plan& plan) {
    std::vector<CellPair> pairs;
    const std::vector<Json> choices = choicesIn(plan);
    for (const SettingRow& row : settingTable()) {
        const std::string key = row.key;
        const auto differs = [&](const Json& cell) { return cell[key] != choices.front()[key]; };
        if (key == "n" || key == "from" || std::ranges::none_of(choices, differs)) continue;
        std::map<std::string, std::vector<std::size_t>> alike;
        for (std::size_t cell = 0; cell < choices.size(); ++cell) {
            Json others = choices[cell];
            others.erase(key);
            std::vector<std::size_t>& earlier = alike[others.dump()];
            for (const std::size_t first : earlier)
                if (choices[first][key] != choices[cell][key])
                    pairs.push_back({key, first, cell, obstacleBetween(plan, first, cell)});
            earlier.push_back(cell);
        }
    }
    std::ranges::sort(pairs);
    return pairs;
}

}  // namespace bentscope
