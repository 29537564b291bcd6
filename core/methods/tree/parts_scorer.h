#pragma once

#include "core/boolean/anf.h"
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
    static bool suits(const Settings& settings) {
        return settings.n() >= 18 && scoredTarget(settings.problem) &&
               !isPublished(settings.method.preset) &&
               !settings.problem.goal.asks(Property::Gates) &&
               settings.method.symmetry == SymmetryKind::None;
    }

    PartsScorer(const Settings& settings, ScoreCache /*cache*/)
        : settings_(settings),
          objective_(settings),
          parts_(settings.n(), settings.problem.target()),
          tallies_(1 << 13) {}

    Score score(TreeEncoding& encoding, TreeId tree, const Control& /*control*/) {
        const std::optional<Terms> terms = anf_(encoding.forest(), tree);
        int degree = 0;
        if (objective_.needsDegree() && !terms)
            degree = degreeOf({settings_.n(), encoding.tableOf(tree)});
        else if (objective_.needsDegree())
            for (const Row term : *terms) degree = std::max(degree, std::popcount(term));
        return objective_.score(tallyOf(encoding, tree, terms), degree);
    }

    void describe(TreeEncoding& encoding, TreeId tree, Candidate& candidate) {
        objective_.describe(tallyOf(encoding, tree, anf_(encoding.forest(), tree)), candidate);
    }

    Outcome confirm(const Candidate& candidate) const { return objective_.confirm(candidate); }

private:
    /// Whether chains of terms join more than `most` variables.
    static bool hasLargePart(Terms terms, int most) {
        std::array<Row, kMaxVariables> partOf{};
        for (const Row term : terms) {
            Row part = term;
            for (Row rest = term; rest != 0; rest &= rest - 1)
                part |= partOf[std::countr_zero(rest)];
            if (std::popcount(part) > most) return true;
            for (Row rest = part; rest != 0; rest &= rest - 1)
                partOf[std::countr_zero(rest)] = part;
        }
        return false;
    }

    Tally tallyOf(TreeEncoding& encoding, TreeId tree, std::optional<Terms> terms) {
        // A tree past the limit is scored as a constant, which nothing is below.
        const int most = std::get<TreeParameters>(settings_.method.parameters).largestPart;
        if (most != 0 && (!terms || hasLargePart(*terms, most))) terms = Terms();
        Digest digest = terms ? 1 : encoding.forest()[tree].digest;
        // The constant changes no tally.
        for (const Row term : terms.value_or(Terms())) digest += term != 0 ? scramble(term) : 0;
        return tallies_.get(digest, [&] {
            const auto tally = terms ? parts_.tally(*terms) : std::nullopt;
            return tally ? *tally : objective_.tallyOf(encoding.tableOf(tree));
        });
    }

    const Settings& settings_;
    TargetObjective objective_;
    SparseAnf anf_;
    PartsTransform parts_;
    Memo<Tally> tallies_;
};

}  // namespace bentscope
