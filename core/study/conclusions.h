#pragma once

#include <string>
#include <vector>

#include "core/study/study.h"

namespace bentscope {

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
