#pragma once

#include <span>

#include "core/boolean/truth_table.h"

namespace bentscope {

/// Stands for a tree or a table in caches. Two different ones share one with a chance of about
/// 2^-64.
using Digest = std::uint64_t;

/// The table is aligned, and a power of two of whole vectors.
Digest digestOf(std::span<const Word> table);

}  // namespace bentscope
