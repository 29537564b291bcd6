#include "core/construction/proof.h"
#include "core/kernel/transform.h"
#include "core/methods/evolution/objective.h"

namespace bentscope {
namespace {

/// Secondary constructions: the table is a rule over the terminals, scored on each set of seeds.
class ConstructionObjective final : public Objective {
public:
    explicit ConstructionObjective(const Settings& settings)
        : settings_(settings), construction_(*settings.problem.rule()), transform_(settings.n()) {
        for (const SeedFunctionSet& set : construction_.sets) ruleRows_.push_back(ruleRows(set));
    }

    Score score(std::span<const Word> table, const Control& /*control*/) override {
        const TruthTable rule(construction_.terminalCount(), table);
        // Below the lowest that fit2 gives on all sets.
        if (!construction_.allowTrivial && isTrivial(rule))
            return {.merit = -2 * kSeedFunctionSets, .fitness = 0};
        double sum = 0;
        for (const Tally& tally : tallies(rule))
            sum += fitnessOf(tally, settings_.n(), settings_.problem.fitness);
        return {sum, sum};
    }

    void describe(std::span<const Word> table, Candidate& candidate) override {
        const std::vector<Tally> all = tallies({construction_.terminalCount(), table});
        candidate.nonlinearity = nonlinearityFromPeak(settings_.n(), all.front().peak);
        for (const Tally& tally : all) candidate.matches += tally.matches;
    }

    Outcome confirm(const Candidate& candidate) const override {
        const Trial trial = putToTest(ruleOf(treeOf(candidate.genome), construction_),
                                      construction_, settings_.problem.target());
        return trial.standing == Standing::Fails ? Outcome::DeadEnd : Outcome::Solved;
    }

private:
    /// One for each set that the scheme scores.
    std::vector<Tally> tallies(const TruthTable& rule) {
        std::vector<Tally> result;
        for (const auto& rows : ruleRows_) {
            const TruthTable f =
                TruthTable::from(construction_.variables(), [&](Row x) { return rule[rows[x]]; });
            result.push_back(transform_.tally(f.words(), settings_.problem.target()));
            if (construction_.scheme == Scheme::Incremental && result.front().deviation != 0) break;
        }
        return result;
    }

    const Settings& settings_;
    const ConstructionSettings& construction_;
    std::vector<std::vector<std::uint8_t>> ruleRows_;
    FastTransform transform_;
};

}  // namespace

std::unique_ptr<Objective> constructionObjective(const Settings& settings) {
    return std::make_unique<ConstructionObjective>(settings);
}

}  // namespace bentscope
