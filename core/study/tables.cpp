#include <cmath>

#include "core/goal/bounds.h"
#include "core/study/report.h"
#include "core/study/summary.h"

namespace bentscope {
namespace {

Json figure(std::optional<double> value) {
    return value ? plainNumber(*value) : Json();
}

Json cellReport(const LabelledCell& summary) {
    Json json = cellJson(summary.settings);
    json.update({{"runs", summary.runs},
                 {"successes", summary.successes},
                 {"best_fitness", figure(summary.bestFitness)},
                 {"median_fitness", figure(summary.medianFitness)},
                 {"best_nonlinearity", figure(summary.bestNonlinearity)},
                 {"success_rate", figure(summary.successRate)},
                 {"success_low", figure(summary.successLow)},
                 {"success_high", figure(summary.successHigh)},
                 {"expected_evaluations", figure(summary.expectedEvaluations)},
                 {"published_best", figure(summary.publishedBest)},
                 {"classes", figure(summary.classes)},
                 {"unclassified", summary.unclassified}});
    if (summary.bestValue)
        json.update({{"best_value", figure(summary.bestValue)},
                     {"median_value", figure(summary.medianValue)},
                     {"worst_value", figure(summary.worstValue)},
                     {"runs_with_value", summary.runsWithValue}});
    return json;
}

Json testsReport(const Study& study) {
    const std::vector<std::string> labels = cellLabels(study.plan());
    Json tests = Json::array();
    for (const Comparison& c : compareCells(study))
        tests.push_back({{"setting", c.setting},
                         {"measure", nameOf(c.measure)},
                         {"n", study.plan().cells[c.first].n()},
                         {"first", labels[c.first]},
                         {"second", labels[c.second]},
                         {"u", c.test.u},
                         {"first_better", c.firstBetter},
                         {"p", c.test.p},
                         {"p_holm", c.holmP}});
    return tests;
}

Json untestedReport(const Plan& plan) {
    const std::vector<std::string> labels = cellLabels(plan);
    Json pairs = Json::array();
    for (const CellPair& pair : cellPairs(plan))
        if (pair.obstacle != Obstacle::None)
            pairs.push_back({{"setting", pair.setting},
                             {"n", plan.cells[pair.first].n()},
                             {"first", labels[pair.first]},
                             {"second", labels[pair.second]},
                             {"reason", nameOf(pair.obstacle)}});
    return pairs;
}

Table::Value tableValue(const Json& value) {
    if (value.is_null()) return {};
    if (value.is_number()) return value.get<double>();
    if (value.is_boolean()) return Table::logical(value.get<bool>());
    return value.get<std::string>();
}

/// A column for every key that any object has, after those in `table` already.
Table tableOfObjects(const Json& objects, Table table) {
    for (const Json& object : objects)
        for (const auto& item : object.items())
            if (std::ranges::count(table.columns, item.key()) == 0)
                table.columns.push_back(item.key());
    for (const Json& object : objects) {
        auto& row = table.rows.emplace_back();
        for (const std::string& column : table.columns)
            row.push_back(tableValue(object.value(column, Json())));
    }
    return table;
}

Table::Value rounded(std::optional<double> value, double factor = 1) {
    return value ? Table::Value(std::round(*value * factor)) : Table::Value();
}

Table::Value classesOf(const CellSummary& summary) {
    return summary.classes && summary.unclassified > 0
               ? fmt::format("at least {}", *summary.classes)
               : Table::number(summary.classes);
}

}  // namespace

Json runsReport(const Study& study) {
    Json runs = Json::array();
    for (std::size_t cell = 0; cell < study.plan().cells.size(); ++cell) {
        Json settings = cellJson(study.plan().cells[cell]);
        settings["budget"] = Json(settings["evaluations"]);
        settings.erase("evaluations");
        for (const RunId id : study.finishedRuns(cell)) {
            const auto& record = study.record(id);
            runs.push_back(settings);
            runs.back().update({{"cell", cell + 1},
                                {"run", id.run + 1},
                                {"seed", record->seed},
                                {"found", record->found},
                                {"evaluations", record->evaluations},
                                {"best_fitness", record->fitness},
                                {"matches", record->matches},
                                {"nonlinearity", record->nonlinearity},
                                {"degree", record->degree}});
            if (record->value) runs.back()["value"] = figure(record->value);
        }
    }
    return runs;
}

Json convergenceReport(const Study& study) {
    Json rows = Json::array();
    std::size_t cell = 0;
    for (const std::string& label : cellLabels(study.plan()))
        for (const auto& [evaluations, fitness, nonlinearity] : convergenceOf(study, cell++)) {
            Json& row = rows.emplace_back(Json{{"cell", cell},
                                               {"label", label},
                                               {"n", study.plan().cells[cell - 1].n()},
                                               {"evaluations", evaluations}});
            for (const auto& [name, values] :
                 {std::pair<std::string, std::array<double, 3>>{"fitness", fitness},
                  {"nonlinearity", nonlinearity}})
                row.update({{name + "_low", values[0]},
                            {name + "_median", values[1]},
                            {name + "_high", values[2]}});
        }
    return rows;
}

Table bestsTable(const Study& study) {
    const std::vector<int> sizes = study.plan().sizes();
    Table table{{"settings", "source"}};
    for (const int n : sizes) table.columns.push_back(fmt::format("n={}", n));

    // Each label has two rows, ours and the paper's, and the second is dropped if it stays empty.
    std::map<std::string, std::size_t> rowOf;
    for (const LabelledCell& cell : labelledCells(study)) {
        const auto [place, isNew] = rowOf.emplace(cell.label, table.rows.size());
        for (const char* source : {"ours", "published"})
            if (isNew)
                table.rows.emplace_back(std::vector<Table::Value>{cell.label, source})
                    .resize(table.columns.size());
        const auto column = 2 + (std::ranges::find(sizes, cell.settings.n()) - sizes.begin());
        table.rows[place->second][column] = Table::number(cell.bestFitness);
        table.rows[place->second + 1][column] = Table::number(cell.publishedBest);
    }
    std::erase_if(table.rows, [&](const auto& row) {
        return std::get<std::string>(row[1]) == "published" &&
               std::cmp_equal(std::ranges::count(row, Table::Value()), sizes.size());
    });
    return table;
}

Table successTable(const Study& study) {
    Table table{{"settings", "n", "runs", "found", "rate %", "95% from", "95% to",
                 "expected evaluations", "median fitness", "best nonlinearity", "classes"}};
    for (const LabelledCell& s : labelledCells(study)) {
        if (seeksBest(s.settings)) continue;
        table.rows.push_back({s.label, Table::number(s.settings.n()), Table::number(s.runs),
                              Table::number(s.successes), rounded(s.successRate, 100),
                              rounded(s.successLow, 100), rounded(s.successHigh, 100),
                              rounded(s.expectedEvaluations), Table::number(s.medianFitness),
                              Table::number(s.bestNonlinearity), classesOf(s)});
    }
    return table;
}

Table valuesTable(const Study& study) {
    Table table{{"settings", "n", "seeking", "runs", "met the rest", "worst", "median", "best",
                 "proved bound", "at the bound", "classes"}};
    if (std::ranges::none_of(study.plan().cells, seeksBest)) return table;
    for (const LabelledCell& s : labelledCells(study)) {
        if (!seeksBest(s.settings)) continue;
        const Goal& goal = s.settings.problem.goal;
        table.rows.push_back({s.label, Table::number(s.settings.n()), clauseText(*goal.extreme()),
                              Table::number(s.runs), Table::number(s.runsWithValue),
                              Table::number(s.worstValue), Table::number(s.medianValue),
                              Table::number(s.bestValue), boundOfExtreme(goal, s.settings.n()),
                              Table::number(s.successes), classesOf(s)});
    }
    return table;
}

Table testsTable(const Study& study) {
    return tableOfObjects(testsReport(study), {{"setting", "measure", "n", "first", "second", "u",
                                                "first_better", "p", "p_holm"}});
}

void writeTables(const Study& study) {
    writeFile(study.directory() / "runs.csv",
              csvText(tableOfObjects(runsReport(study), {{"cell", "run"}})));
    writeFile(study.directory() / "cells.csv",
              csvText(tableOfObjects(mapped(labelledCells(study), cellReport), {})));
    writeFile(study.directory() / "bests.csv", csvText(bestsTable(study)));
    writeFile(study.directory() / "tests.csv", csvText(testsTable(study)));
    if (const Json rows = convergenceReport(study); !rows.empty())
        writeFile(study.directory() / "convergence.csv", csvText(tableOfObjects(rows, {})));
}

Json reportJson(const Study& study) {
    return {{"name", study.plan().name},
            {"complete", study.complete()},
            {"runs_done", study.runsDone()},
            {"runs_total", study.plan().totalRuns()},
            {"cells", mapped(labelledCells(study), cellReport)},
            {"tests", testsReport(study)},
            {"untested", untestedReport(study.plan())},
            {"warnings", study.warnings()}};
}

}  // namespace bentscope
