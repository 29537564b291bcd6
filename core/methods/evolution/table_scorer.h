#pragma once

#include <memory>

#include "core/kernel/aligned.h"
#include "core/kernel/memo.h"
#include "core/methods/evolution/objective.h"

namespace bentscope {

/// Scores a genome by its truth table, plus any linear function that the settings add.
class TableScorer {
public:
    TableScorer(const Settings& settings, ScoreCache cache)
        : objective_(objectiveFor(settings)),
          cache_(cache == ScoreCache::On ? cacheSlots(settings) : 0),
          n_(settings.n()),
          countsGates_(settings.problem.goal.asks(Property::Gates)),
          added_(settings.method.addedLinear),
          linear_(added_ != 0 ? TruthTable::linear(n_, added_) : TruthTable()) {}

    template <class Encoding>
    Score score(Encoding& encoding, const typename Encoding::Genome& genome,
                const Control& control) {
        const std::span<const Word> table = withAdded(encoding.tableOf(genome, control));
        Digest digest = digestOf(table);
        if (countsGates_) {
            const double gates =
                gatesOf(encoding.candidateOf(genome).genome, n_).at(Property::Gates);
            objective_->takeGates(gates);
            digest += scramble(static_cast<Digest>(gates));
        }
        return cache_.get(digest, [&] { return objective_->score(table, control); });
    }

    template <class Encoding>
    void describe(Encoding& encoding, const typename Encoding::Genome& genome,
                  Candidate& candidate) {
        const std::span<const Word> table = withAdded(encoding.tableOf(genome, {}));
        candidate.added = added_;
        if (n_ > kLargestQuick) candidate.function.emplace(n_, table);
        objective_->describe(table, candidate);
        if (countsGates_) candidate.known.merge(gatesOf(candidate.genome, n_));
    }

    Outcome confirm(const Candidate& candidate) const { return objective_->confirm(candidate); }

private:
    /// Repeats are mostly recent, so a large cache pays only in a long attempt with dear scores.
    static std::size_t cacheSlots(const Settings& settings) {
        return rowCount(settings.method.patience == 0 && settings.n() >= 14 ? 18 : 13);
    }

    std::span<const Word> withAdded(std::span<const Word> table) {
        if (added_ == 0) return table;
        sum_.assign(table.begin(), table.end());
        std::ranges::transform(linear_.words(), sum_, sum_.begin(), std::bit_xor{});
        return sum_;
    }

    std::unique_ptr<Objective> objective_;
    Memo<Score> cache_;
    int n_;
    bool countsGates_;
    Row added_;
    TruthTable linear_;
    Aligned<Word> sum_;
};

}  // namespace bentscope
