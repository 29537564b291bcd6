#include "core/study/contrasts.h"

#include <map>
#include <set>

#include "core/methods/method.h"
#include "core/search/setting_table.h"
#include "core/search/wording.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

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
