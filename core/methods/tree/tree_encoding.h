#pragma once

#include "core/kernel/tree_evaluator.h"
#include "core/methods/candidate.h"
#include "core/methods/tree/tree_genomes.h"

namespace bentscope {

/// Boolean trees over the variables, or over the terminals of a construction.
class TreeEncoding : public TreeGenomes {
public:
    TreeEncoding(const Settings& settings, Symmetry symmetry, const Control& control = {});

    static double bytesNeeded(const Settings& settings);

    void retain(std::span<TreeId> trees) {
        tabled_.reset();
        evaluator_ ? evaluator_->retain(trees) : TreeGenomes::retain(trees);
    }

    std::span<const Word> tableOf(TreeId tree, const Control& control = {}) {
        if (!evaluator_) beginEvaluating(control);
        if (std::exchange(tabled_, std::nullopt) != tree) table_ = (*evaluator_)(tree, control);
        tabled_ = tree;
        return table_;
    }
    Candidate candidateOf(TreeId tree) const {
        return {.score = {}, .genome = forest_.flatten(tree), .symmetry = symmetry_};
    }

    std::string write(TreeId tree) const;
    TreeId read(std::string_view text);

private:
    void beginEvaluating(const Control& control);

    std::vector<std::string> names_;
    Symmetry symmetry_;
    int population_;
    /// Large tables are dear to set up, and scoring by parts may never ask for one.
    std::optional<TreeEvaluator> evaluator_;
    /// The last table is asked for again to describe its tree.
    std::optional<TreeId> tabled_;
    std::span<const Word> table_;
};

}  // namespace bentscope
