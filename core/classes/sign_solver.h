#pragma once

#include <cstdint>
#include <vector>

#include "core/boolean/truth_table.h"

namespace bentscope {

/// Small integer coefficients of up to 64 unknowns, whose weighted sum must be 0.
using Equation = std::vector<std::int64_t>;

/// Every solution in +1 and -1. Bit i of a solution is set where unknown i is -1.
std::vector<Word> solveInSigns(std::vector<Equation> equations);

}  // namespace bentscope
