#pragma once

#include "core/study/study.h"
#include "core/support/table.h"

namespace bentscope {

/// The paper's table: the best fitness by n, with the published figure beside ours.
Table bestsTable(const Study& study);
/// Success rates, their intervals and the expected evaluations, a row for each cell that has them.
Table successTable(const Study& study);
/// What the runs reached of a max or min, a row for each of the other cells.
Table valuesTable(const Study& study);
/// The Mann-Whitney tests.
Table testsTable(const Study& study);

/// The rows of runs.csv and of convergence.csv, as objects.
Json runsReport(const Study& study);
Json convergenceReport(const Study& study);

/// Writes the study's CSV files. They hold no times, so they are the same however it was run.
void writeTables(const Study& study);

Json reportJson(const Study& study);

/// What the finished runs show, in a few short paragraphs. The first is the success rate, or the
/// values reached if every cell has a max or min.
std::vector<std::string> conclusionsOf(const Study& study);

/// "1,000,000", or "1,000 or 20,000".
std::string budgetsText(std::span<const Settings> cells);

/// A sentence if some pairs of cells are left out of the tests, with the reason; otherwise empty.
std::string untestedCaveat(const Plan& plan);

/// A sentence if cells that the paper has figures for get another budget or number of runs than
/// it gave them; otherwise empty.
std::string budgetCaveat(const Plan& plan);

}  // namespace bentscope
