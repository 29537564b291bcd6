#pragma once

#include "core/kernel/memo.h"
#include "core/kernel/parts.h"
#include "core/methods/evolution/target_objective.h"
#include "core/methods/tree/tree_encoding.h"

namespace bentscope {

/// Gives a tree the score that `TableScorer` would, from its terms where it can. Only it knows
/// `TreeParameters::largestPart`.
class PartsScorer {
public:
    /// Whether the trees are small enough, and their tables large enough, for this to pay.
    static bool suits(const Settings& settings);

    PartsScorer(const Settings& settings, ScoreCache cache);

    Score score(TreeEncoding& encoding, TreeId tree, const Control& control);
    void describe(TreeEncoding& encoding, TreeId tree, Candidate& candidate);
    Outcome confirm(const Candidate& candidate) const { return objective_.confirm(candidate); }

private:
    Tally tallyOf(TreeEncoding& encoding, TreeId tree, std::optional<Terms> terms);

    const Settings& settings_;
    TargetObjective objective_;
    SparseAnf anf_;
    PartsTransform parts_;
    Memo<Tally> tallies_;
};

}  // namespace bentscope
