#include "ui/views/tree_layout.h"

#include <limits>

namespace bentscope::ui {
namespace {

/// The leftmost and rightmost position on each level of a subtree, relative to its root.
using Outline = std::vector<std::pair<double, double>>;

/// Appends the subtree, leaving each x relative to the node's parent.
Outline place(TreeView tree, const std::vector<bool>& collapsed, PlacedNode node,
              std::vector<PlacedNode>& nodes) {
    const std::size_t own = nodes.size();
    nodes.push_back(node);
    Outline below;
    std::vector<std::size_t> children;
    for (const std::size_t index :
         collapsed[node.index] ? std::vector<std::size_t>() : childrenOf(tree, node.index)) {
        children.push_back(nodes.size());
        const Outline next = place(tree, collapsed, {index, own, node.depth + 1}, nodes);
        double shift = 0;
        for (std::size_t level = 0; level < std::min(below.size(), next.size()); ++level)
            shift = std::max(shift, below[level].second + 1 - next[level].first);
        nodes[children.back()].x = shift;
        for (std::size_t level = 0; level < next.size(); ++level) {
            if (level == below.size()) below.emplace_back(next[level].first + shift, 0);
            below[level].second = next[level].second + shift;
        }
    }
    const double centre = children.empty() ? 0 : nodes[children.back()].x / 2;
    for (const std::size_t child : children) nodes[child].x -= centre;
    Outline outline{{0, 0}};
    for (const auto& [left, right] : below) outline.emplace_back(left - centre, right - centre);
    return outline;
}

}  // namespace

TreeLayout layOut(TreeView tree, const std::vector<bool>& collapsed) {
    TreeLayout layout;
    if (tree.empty()) return layout;
    const Outline outline = place(tree, collapsed, {}, layout.nodes);
    layout.depth = static_cast<int>(outline.size()) - 1;
    layout.nodes.front().x = -std::ranges::min(outline).first;
    std::vector<PlacedNode*> lastOnLevel(outline.size());
    for (PlacedNode& node : layout.nodes) {
        if (node.depth > 0) node.x += layout.nodes[node.parent].x;
        layout.width = std::max(layout.width, node.x);
        node.room = std::numeric_limits<double>::max();
        if (PlacedNode* left = std::exchange(lastOnLevel[node.depth], &node)) {
            node.room = node.x - left->x;
            left->room = std::min(left->room, node.room);
        }
    }
    return layout;
}

void spreadOut(std::vector<double>& centres, const std::vector<double>& widths, double left,
               double right) {
    // Less the widths before them, the places need only be in order: an isotonic regression.
    struct Pool {
        double mean;
        double count;
    };
    std::vector<Pool> pools;
    std::vector<double> offsets;
    double total = 0;
    for (std::size_t i = 0; i < centres.size(); total += widths[i++]) {
        offsets.push_back(total + widths[i] / 2);
        Pool pool{centres[i] - offsets[i], 1};
        for (; !pools.empty() && pools.back().mean > pool.mean; pools.pop_back()) {
            const auto [mean, count] = pools.back();
            pool = {(mean * count + pool.mean * pool.count) / (count + pool.count),
                    count + pool.count};
        }
        pools.push_back(pool);
    }
    std::size_t i = 0;
    for (const Pool& pool : pools)
        for (const auto end = i + static_cast<std::size_t>(pool.count); i < end; ++i)
            centres[i] = std::max(left, std::min(pool.mean, right - total)) + offsets[i];
}

}  // namespace bentscope::ui
