#include "core/search/tree/tree_encoding.h"

#include "core/tree/tree_text.h"

namespace bentscope {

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
      variation_(rules_),
      evaluator_(terminalTables(rules_.terminals, symmetry), settings.maxDepth) {}

std::string TreeEncoding::write(const Tree& tree) const {
    return treeText(tree, names_);
}

Tree TreeEncoding::read(std::string_view text) const {
    Tree tree = parseTree(text, names_);
    if (tree.front().height > rules_.maxDepth)
        throw Error("a stored tree is deeper than the depth limit");
    return tree;
}

}  // namespace bentscope
