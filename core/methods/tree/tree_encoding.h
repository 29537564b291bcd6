#pragma once

#include "core/kernel/tree_evaluator.h"
#include "core/methods/tree/variation.h"

namespace bentscope {

/// Makes and varies the trees of one attempt. They are Boolean, over the variables or the terminals
/// of a construction; or, for a formula, expressions in x, y and 1 whose trace is the candidate.
class TreeEncoding {
public:
    using Genome = TreeId;

    TreeEncoding(const Settings& settings, Symmetry symmetry, const Control& control);
    TreeEncoding(const TreeEncoding&) = delete;
    TreeEncoding& operator=(const TreeEncoding&) = delete;

    static double bytesNeeded(const Settings& settings);

    TreeId create(Random& random) { return growTree(forest_, rules_, random); }
    /// These two fill in a `Change` if they are given one.
    void cross(TreeId first, TreeId second, TreeId& child, Random& random, auto&... change) {
        const auto kind = static_cast<Variation>(random.below(kTreeCrossoverCount));
        child = variation_.cross(kind, first, second, random, change...);
    }
    void mutate(TreeId& tree, Random& random, auto&... change) {
        tree = variation_.mutate(tree, random, change...);
    }
    void retain(std::span<TreeId> trees) {
        tabled_.reset();
        if (evaluator_) return evaluator_->retain(trees);
        if (forest_.isCrowded()) forest_.keepOnly(trees);
    }

    /// Of a Boolean tree.
    std::span<const Word> tableOf(TreeId tree, const Control& control = {}) {
        if (!evaluator_) beginEvaluating(control);
        if (std::exchange(tabled_, std::nullopt) != tree) table_ = (*evaluator_)(tree, control);
        tabled_ = tree;
        return table_;
    }
    Candidate candidateOf(TreeId tree) const;
    Specimen specimenOf(TreeId tree) const {
        return {.tree = forest_.flatten(tree), .length = forest_[tree].size};
    }
    const Forest& forest() const { return forest_; }

    std::string write(TreeId tree) const {
        return treeText(forest_.flatten(tree), settings_.problem);
    }
    /// Throws if the tree breaks the rules.
    TreeId read(std::string_view text);

private:
    void beginEvaluating(const Control& control);

    const Settings& settings_;
    Symmetry symmetry_;
    TreeRules rules_;
    Forest forest_;
    TreeVariation variation_;
    /// Large tables are dear to set up, and scoring by parts may never ask for one.
    std::optional<TreeEvaluator> evaluator_;
    /// The last table is asked for again to describe its tree.
    std::optional<TreeId> tabled_;
    std::span<const Word> table_;
};

}  // namespace bentscope
