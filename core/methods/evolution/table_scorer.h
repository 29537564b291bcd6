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
          added_(settings.method.addedLinear),
          linear_(added_ != 0 ? TruthTable::linear(n_, added_) : TruthTable()) {}

    template <class Encoding>
    Score score(Encoding& encoding, const typename Encoding::Genome& genome,
                const Control& control) {
        const std::span<const Word> table = withAdded(encoding.tableOf(genome, control));
        return cache_.get(digestOf(table), [&] { return objective_->score(table, control); });
    }

    template <class Encoding>
    void describe(Encoding& encoding, const typename Encoding::Genome& genome,
                  Candidate& candidate) {
        const std::span<const Word> table = withAdded(encoding.tableOf(genome, {}));
        candidate.added = added_;
        if (n_ > kLargestQuick) candidate.function.emplace(n_, table);
        objective_->describe(table, candidate);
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
    Row added_;
    TruthTable linear_;
    Aligned<Word> sum_;
};

}  // namespace bentscope
