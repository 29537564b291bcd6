#pragma once

#include "core/support/control.h"
#include "core/tree/tree.h"

namespace bentscope {

struct Pruning {
    /// Computes the same function as the original, which has been checked on every row.
    Tree simplified;
    /// For each node of the original: it lies in a branch that the result does not need.
    std::vector<bool> dead;
};

/// Replaces each subtree by a constant or by one of its own arguments wherever the root cannot
/// tell the difference. Empty if stopped.
std::optional<Pruning> simplify(TreeView tree, std::span<const TruthTable> terminals,
                                const Control& control = {});

}  // namespace bentscope
