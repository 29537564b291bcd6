#pragma once

#include "core/problem/problem.h"

namespace bentscope {

/// Refuses a goal that is proved impossible, and a count above the known number of solutions.
void requireAnswer(const Problem& problem);

}  // namespace bentscope
