#include "core/methods/tree/tree_genomes.h"

#include <cmath>

namespace bentscope {
namespace {

const TreeParameters& treeParameters(const Settings& settings) {
    return std::get<TreeParameters>(settings.method.parameters);
}

/// A full tree has 2^depth operators on average, of which 4 in 7 are not shared. Half of the
/// first population is full, and the forest grows by a quarter between collections.
double firstNodes(const Settings& settings) {
    return 0.4 * settings.method.population * std::exp2(treeParameters(settings).initialDepth);
}

}  // namespace

TreeGenomes::TreeGenomes(const Settings& settings, OperatorSet operators, int terminals)
    : rules_{.terminals = terminals,
             .maxDepth = settings.method.maxDepth,
             .initialDepth = treeParameters(settings).initialDepth,
             .mutationDepth = treeParameters(settings).mutationDepth,
             .maxNodes = treeParameters(settings).maxNodes == 0 ? TreeRules().maxNodes
                                                                : treeParameters(settings).maxNodes,
             .xorBias = treeParameters(settings).xorBias,
             .operators = operators},
      forest_(terminals, static_cast<std::size_t>(firstNodes(settings))),
      variation_(forest_, rules_) {}

double TreeGenomes::bytesNeeded(const Settings& settings) {
    // Relatives share most of their nodes.
    const double laterNodes = 0.25 * settings.method.population * treeParameters(settings).maxNodes;
    return std::max(firstNodes(settings), laterNodes) * sizeof(Root);
}

TreeId TreeGenomes::adopt(TreeView tree) {
    if (tree.front().height > rules_.maxDepth)
        throw Error("a stored tree is deeper than the depth limit");
    return forest_.add(tree);
}

}  // namespace bentscope
