#include "core/search/tree/tree_encoding.h"

#include <cmath>

#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

/// A full tree has 2^depth operators on average, of which 4 in 7 are not shared. Half of the
/// first population is full, and the forest grows by a quarter between collections.
double firstNodes(const Settings& settings) {
    return 0.4 * settings.population * std::exp2(settings.tuning.initialDepth);
}

}  // namespace

TreeEncoding::TreeEncoding(const Settings& settings, const Symmetry& symmetry)
    : names_(terminalNames(settings)),
      symmetry_(symmetry),
      rules_{.terminals = static_cast<int>(names_.size()),
             .maxDepth = settings.maxDepth,
             .initialDepth = settings.tuning.initialDepth,
             .mutationDepth = settings.tuning.mutationDepth,
             .maxNodes =
                 settings.tuning.maxNodes == 0 ? TreeRules().maxNodes : settings.tuning.maxNodes,
             .xorBias = settings.tuning.xorBias},
      forest_(rules_.terminals, static_cast<std::size_t>(firstNodes(settings))),
      variation_(forest_, rules_),
      evaluator_(forest_, terminalTables(rules_.terminals, symmetry),
                 {settings.maxDepth, settings.population}) {}

double TreeEncoding::bytesNeeded(const Settings& settings) {
    // Relatives share most of their nodes.
    const double laterNodes = 0.25 * settings.population * settings.tuning.maxNodes;
    return std::max(firstNodes(settings), laterNodes) * sizeof(Root) +
           TreeEvaluator::bytesNeeded(static_cast<int>(terminalNames(settings).size()),
                                      {settings.maxDepth, settings.population});
}

std::string TreeEncoding::write(TreeId tree) const {
    return treeText(forest_.flatten(tree), names_);
}

TreeId TreeEncoding::read(std::string_view text) {
    const Tree tree = parseTree(text, names_);
    if (tree.front().height > rules_.maxDepth)
        throw Error("a stored tree is deeper than the depth limit");
    return forest_.add(tree);
}

}  // namespace bentscope
