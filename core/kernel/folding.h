#pragma once

#include <span>

#include "core/boolean/truth_table.h"

namespace bentscope {

/// The same function without variables that it ignores, down to `fewest` of them, at least 6. The
/// others are renamed. The result lies in `table`, or in `room`, which is half its size.
std::span<const Word> withoutIgnored(std::span<const Word> table, int fewest, Word* room);

}  // namespace bentscope
