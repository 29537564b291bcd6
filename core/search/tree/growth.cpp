#include "core/search/tree/growth.h"

namespace bentscope {
namespace {

enum class TreeShape { Full, Grown };

void grow(Tree& tree, int depth, TreeShape shape, bool mustBranch, const TreeRules& rules,
          Random& random) {
    // A grown tree draws evenly among operators and terminals together.
    const bool stops =
        depth == 0 || (shape == TreeShape::Grown && !mustBranch &&
                       random.below(kOperatorCount + rules.terminals) >= kOperatorCount);
    if (stops) return tree.push_back(leaf(Op::Terminal, random.below(rules.terminals)));
    const bool biased = rules.xorBias > 0 && random.chance(rules.xorBias);
    const Op op = biased ? Op::Xor : static_cast<Op>(random.below(kOperatorCount));
    const std::size_t index = tree.size();
    tree.push_back({.op = op});
    for (int left = arityOf(op); left > 0; --left)
        grow(tree, depth - 1, shape, false, rules, random);
    closeNode(&tree[index]);
}

TreeShape randomShape(Random& random) {
    return random.coin() ? TreeShape::Full : TreeShape::Grown;
}

}  // namespace

void appendRandomSubtree(Tree& tree, int depth, const TreeRules& rules, Random& random) {
    grow(tree, depth, randomShape(random), false, rules, random);
}

Tree randomTree(const TreeRules& rules, Random& random) {
    Tree tree;
    grow(tree, rules.initialDepth, randomShape(random), true, rules, random);
    return tree;
}

}  // namespace bentscope
