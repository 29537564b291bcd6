#pragma once

#include "core/tree/tree.h"

namespace bentscope::ui {

/// A node as drawn. Neighbours on a level are at least 1 apart.
struct PlacedNode {
    /// In the tree.
    std::size_t index = 0;
    /// In the layout; the root is its own parent.
    std::size_t parent = 0;
    int depth = 0;
    double x = 0;
    /// The distance to the nearest neighbour on the level.
    double room = 0;
};

struct TreeLayout {
    /// In prefix order, without those inside collapsed subtrees.
    std::vector<PlacedNode> nodes;
    /// The positions run from 0 to this.
    double width = 0;
    int depth = 0;
};

/// Reingold and Tilford's layout: subtrees as close as their outlines allow, each parent centred.
TreeLayout layOut(TreeView tree, const std::vector<bool>& collapsed);

/// Moves things that stand in a row as little as it can, so that each has its width and all lie
/// from `left` to `right`. The widths must fit.
void spreadOut(std::vector<double>& centres, const std::vector<double>& widths, double left,
               double right);

}  // namespace bentscope::ui
