#pragma once

#include "core/kernel/tree_evaluator.h"
#include "core/search/candidate.h"
#include "core/search/tree/variation.h"

namespace bentscope {

/// Trees over the variables, or over the terminals of a construction.
class TreeEncoding {
public:
    using Genome = Tree;

    TreeEncoding(const Settings& settings, const Symmetry& symmetry);

    Tree create(Random& random) const { return randomTree(rules_, random); }
    void cross(const Tree& first, const Tree& second, Tree& child, Random& random) {
        variation_.cross(static_cast<TreeCrossover>(random.below(kTreeCrossoverCount)), first,
                         second, child, random);
    }
    void mutate(Tree& tree, Random& random) { variation_.mutate(tree, random); }

    std::span<const Word> tableOf(const Tree& tree) { return evaluator_(tree); }
    Candidate candidateOf(const Tree& tree) const {
        return {.score = {}, .tree = tree, .symmetry = symmetry_};
    }

    std::string write(const Tree& tree) const;
    Tree read(std::string_view text) const;

private:
    std::vector<std::string> names_;
    Symmetry symmetry_;
    TreeRules rules_;
    TreeVariation variation_;
    TreeEvaluator evaluator_;
};

}  // namespace bentscope
