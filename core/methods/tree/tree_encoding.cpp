#include "core/methods/tree/tree_encoding.h"

#include <cmath>

#include "core/construction/formula/formula.h"

namespace bentscope {
namespace {

TreeRules treeRulesOf(const Settings& settings) {
    const Problem& problem = settings.problem;
    const auto& own = std::get<TreeParameters>(settings.method.parameters);
    const auto terminals = static_cast<int>(terminalNames(problem).size());
    return {.terminals = problem.formula() ? kEvolvedSymbols : terminals,
            .maxDepth = settings.method.maxDepth,
            .initialDepth = own.initialDepth,
            .mutationDepth = own.mutationDepth,
            .maxNodes = own.maxNodes == 0 ? TreeRules().maxNodes : own.maxNodes,
            .xorBias = own.xorBias,
            .operators = problem.formula() ? kFieldOperators : kBooleanOperators};
}

/// A full tree has 2^depth operators on average, of which 4 in 7 are not shared. Half of the
/// first population is full, and the forest grows by a quarter between collections.
double firstNodes(int population, int initialDepth) {
    return 0.4 * population * std::exp2(initialDepth);
}

}  // namespace

TreeEncoding::TreeEncoding(const Settings& settings, Symmetry symmetry, const Control& /*control*/)
    : settings_(settings),
      symmetry_(std::move(symmetry)),
      rules_(treeRulesOf(settings)),
      forest_(rules_.terminals, static_cast<std::size_t>(
                                    firstNodes(settings.method.population, rules_.initialDepth))),
      variation_(forest_, rules_) {}

double TreeEncoding::bytesNeeded(const Settings& settings) {
    const int population = settings.method.population;
    const auto& own = std::get<TreeParameters>(settings.method.parameters);
    // Relatives share most of their nodes.
    const double laterNodes = 0.25 * population * own.maxNodes;
    return std::max(firstNodes(population, own.initialDepth), laterNodes) * sizeof(Root) +
           TreeEvaluator::bytesNeeded(static_cast<int>(terminalNames(settings.problem).size()),
                                      {settings.method.maxDepth, population});
}

void TreeEncoding::beginEvaluating(const Control& control) {
    evaluator_.emplace(forest_, terminalTables(rules_.terminals, symmetry_, control),
                       TreeEvaluator::Sizes{rules_.maxDepth, settings_.method.population});
}

Candidate TreeEncoding::candidateOf(TreeId tree) const {
    Tree flat = forest_.flatten(tree);
    if (settings_.problem.formula()) flat = traceInTwoVariables(flat);
    return {.genome = std::move(flat), .symmetry = symmetry_};
}

TreeId TreeEncoding::read(std::string_view text) {
    const Tree tree = parseTree(text, settings_.problem);
    if (settings_.problem.formula() && !isEvolvable(tree))
        throw Error("a stored formula holds what evolution never draws");
    if (tree.front().height > rules_.maxDepth)
        throw Error("a stored tree is deeper than the depth limit");
    return forest_.add(tree);
}

}  // namespace bentscope
