#pragma once

#include <string>
#include <vector>

#include "core/study/study.h"

namespace bentscope {

/// What the finished runs show, in a few short paragraphs. The first is the success rate.
std::vector<std::string> conclusionsOf(const Study& study);

/// A sentence if cells that the paper has figures for get another budget or number of runs than
/// it gave them; otherwise empty.
std::string budgetCaveat(const Plan& plan);

}  // namespace bentscope
