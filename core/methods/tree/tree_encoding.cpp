#include "core/methods/tree/tree_encoding.h"

#include "core/tree/tree_text.h"

namespace bentscope {

TreeEncoding::TreeEncoding(const Settings& settings, Symmetry symmetry, const Control& /*control*/)
    : TreeGenomes(settings, kBooleanOperators,
                  static_cast<int>(terminalNames(settings.problem).size())),
      names_(terminalNames(settings.problem)),
      symmetry_(std::move(symmetry)),
      population_(settings.method.population) {}

void TreeEncoding::beginEvaluating(const Control& control) {
    evaluator_.emplace(forest_, terminalTables(rules_.terminals, symmetry_, control),
                       TreeEvaluator::Sizes{rules_.maxDepth, population_});
}

double TreeEncoding::bytesNeeded(const Settings& settings) {
    return TreeGenomes::bytesNeeded(settings) +
           TreeEvaluator::bytesNeeded(static_cast<int>(terminalNames(settings.problem).size()),
                                      {settings.method.maxDepth, settings.method.population});
}

std::string TreeEncoding::write(TreeId tree) const {
    return treeText(forest_.flatten(tree), names_);
}

TreeId TreeEncoding::read(std::string_view text) {
    return adopt(parseTree(text, names_));
}

}  // namespace bentscope
