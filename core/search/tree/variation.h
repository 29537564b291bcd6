#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/search/tree/growth.h"

namespace bentscope {

enum class TreeCrossover { Simple, Uniform, SizeFair, OnePoint, ContextPreserving };
inline constexpr int kTreeCrossoverCount = 5;

/// The paper's operators on trees. One whose result would break the rules tries five times,
/// then leaves the first parent as it was. The object only keeps buffers for reuse.
class TreeVariation {
public:
    explicit TreeVariation(const TreeRules& rules) : rules_(rules) {}

    void cross(TreeCrossover kind, TreeView first, TreeView second, Tree& child, Random& random);
    void mutate(Tree& tree, Random& random);

private:
    /// A node of the first parent, and the node of the second whose subtree replaces it.
    struct Points {
        std::uint32_t cut;
        std::uint32_t donor;
    };

    std::optional<Points> choosePoints(TreeCrossover kind, TreeView first, TreeView second,
                                       Random& random);
    std::optional<std::uint32_t> donorOfSize(TreeView tree, std::uint32_t size, Random& random);
    Points sharedPoint(TreeView first, TreeView second, bool sameArity, Random& random);
    /// Fills `path_` with the ancestors of a node, root first, and returns its depth.
    int findPath(TreeView tree, std::uint32_t index);
    /// These two apply to the node that `path_` leads to.
    bool fits(TreeView tree, std::uint32_t cut, TreeView donor) const;
    void closePath(Tree& tree) const;

    TreeRules rules_;
    std::vector<Points> shared_;
    std::vector<std::uint32_t> candidates_;
    std::vector<std::uint32_t> path_;
    Tree branch_;
    Tree mixture_;
};

}  // namespace bentscope
