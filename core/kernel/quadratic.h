#pragma once

#include "core/boolean/fitness.h"
#include "core/kernel/sparse_anf.h"

namespace bentscope {

/// Equal to `tallyOf`, by linear algebra, however the variables are tied together. Empty if a term
/// has more than two of them.
std::optional<Tally> quadraticTally(Terms terms, int n, Target target);

}  // namespace bentscope
