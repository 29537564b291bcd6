#pragma once

#include "core/kernel/sparse_anf.h"

namespace bentscope {

inline constexpr int kMostHubs = 5;

/// Sets of variables. Once the hubs are fixed, a function is a sum of functions of one part each.
struct Partition {
    Row hubs = 0;
    std::vector<Row> parts;
};

/// Takes hubs out of large parts, for as long as that is likely to save work. Returns whether
/// the parts are then cheaper to transform than the whole.
bool divide(Terms terms, int n, Partition& partition);

}  // namespace bentscope
