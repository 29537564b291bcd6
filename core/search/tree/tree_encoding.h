#pragma once

#include "core/kernel/tree_evaluator.h"
#include "core/search/candidate.h"
#include "core/search/tree/variation.h"

namespace bentscope {

/// Trees over the variables, or over the terminals of a construction.
class TreeEncoding {
public:
    using Genome = TreeId;

    TreeEncoding(const Settings& settings, const Symmetry& symmetry);
    TreeEncoding(const TreeEncoding&) = delete;
    TreeEncoding& operator=(const TreeEncoding&) = delete;
    ~TreeEncoding() = default;

    static double bytesNeeded(const Settings& settings);

    TreeId create(Random& random) { return growTree(forest_, rules_, random); }
    void cross(TreeId first, TreeId second, TreeId& child, Random& random) {
        const auto kind = static_cast<TreeCrossover>(random.below(kTreeCrossoverCount));
        child = variation_.cross(kind, first, second, random);
    }
    void mutate(TreeId& tree, Random& random) { tree = variation_.mutate(tree, random); }
    void retain(std::span<TreeId> trees) { evaluator_.retain(trees); }

    std::span<const Word> tableOf(TreeId tree) { return evaluator_(tree); }
    Candidate candidateOf(TreeId tree) const {
        return {.score = {}, .tree = forest_.flatten(tree), .symmetry = symmetry_};
    }

    std::string write(TreeId tree) const;
    TreeId read(std::string_view text);

private:
    std::vector<std::string> names_;
    Symmetry symmetry_;
    TreeRules rules_;
    Forest forest_;
    TreeVariation variation_;
    TreeEvaluator evaluator_;
};

}  // namespace bentscope
