#pragma once

#include "core/construction/formula/formula.h"
#include "core/kernel/memo.h"
#include "core/methods/attempt.h"
#include "core/methods/tree/tree_encoding.h"

namespace bentscope {

/// Scores a formula at each of the sizes, the next only once the one before is perfect. Each size
/// has an equal share of the merit, from 0 to the optimum.
class FormulaScorer {
public:
    FormulaScorer(const Settings& settings, ScoreCache cache);

    Score score(const TreeEncoding& encoding, TreeId tree, const Control& control);
    void describe(const TreeEncoding& encoding, TreeId tree, Candidate& candidate);
    /// A solution also holds at two sizes that it was not scored on.
    Outcome confirm(const Candidate& candidate) const;

private:
    struct Marks {
        Score score;
        std::uint32_t matches = 0;
    };

    Marks marksOf(const TreeEncoding& encoding, TreeId tree);
    Marks marksOf(const Tree& formula);

    const Settings& settings_;
    std::vector<FormulaEvaluator> evaluators_;
    Memo<Marks> cache_;
};

}  // namespace bentscope
