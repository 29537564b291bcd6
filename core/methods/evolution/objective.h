#pragma once

#include "core/kernel/digest.h"
#include "core/kernel/transform.h"
#include "core/methods/method.h"

namespace bentscope {

/// What evolution is after, judged on the words of a truth table.
class Objective {
public:
    virtual ~Objective() = default;

    /// A merit of `optimumOf(problem)` or more claims a solution.
    virtual Score score(std::span<const Word> table, const Control& control) = 0;
    /// The gate count of what it scores next, if the goal asks for that.
    virtual void takeGates(double /*count*/) {}
    /// Fills in the nonlinearity, the matches, and any dear values that its score took.
    virtual void describe(std::span<const Word> table, Candidate& candidate) = 0;
    /// Those values, if this is the last function that it scored.
    virtual KnownValues knownOf(const TruthTable& /*f*/) const { return {}; }
    /// Decides such a claim, without the tuned code.
    virtual Outcome confirm(const Candidate& candidate) const = 0;
};

/// The one that suits a function or a construction. The settings must outlive it.
std::unique_ptr<Objective> objectiveFor(const Settings& settings);

/// Judges a function by how its spectrum stands to a target, and by its degree.
class TargetObjective final : public Objective {
public:
    explicit TargetObjective(const Settings& settings);

    Score score(std::span<const Word> table, const Control& control) override;
    void describe(std::span<const Word> table, Candidate& candidate) override {
        describe(tallyOf(table), candidate);
    }
    Outcome confirm(const Candidate& candidate) const override;

    // The steps of those, for a scorer that can get a tally without the table.
    Tally tallyOf(std::span<const Word> table);
    bool needsDegree() const { return minDegree_ > 2; }
    Score score(const Tally& tally, int degree) const;
    void describe(const Tally& tally, Candidate& candidate) const;

private:
    const Settings& settings_;
    int n_;
    Target target_;
    int minDegree_;
    /// Made for the first table, since it is large and such a scorer may give none.
    std::optional<FastTransform> transform_;
};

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
