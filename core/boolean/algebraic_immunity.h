#pragma once

#include <optional>

#include "core/boolean/truth_table.h"
#include "core/support/control.h"

namespace bentscope {

/// The matrices have 2^(n-1) rows and nearly as many columns: 130 MB here, and 2 GB at n = 18.
inline constexpr int kMaxImmunityVariables = 16;

/// The lowest degree of a non-zero g with g f = 0 or g (f + 1) = 0. Empty above the size limit.
/// Throws `Halted` within a fraction of a second of a stop, and an error if memory is short.
std::optional<int> algebraicImmunity(const TruthTable& f, const Control& control = {});

}  // namespace bentscope
