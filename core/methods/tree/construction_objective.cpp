#include "core/methods/tree/construction_objective.h"

#include "core/construction/proof.h"

namespace bentscope {

ConstructionObjective::ConstructionObjective(const Settings& settings,
                                             const ConstructionSettings& construction)
    : settings_(settings), construction_(construction), transform_(settings.n()) {
    for (const SeedFunctionSet& set : construction.sets) ruleRows_.push_back(ruleRows(set));
}

std::vector<Tally> ConstructionObjective::tallies(const TruthTable& rule) {
    std::vector<Tally> result;
    for (const auto& rows : ruleRows_) {
        const TruthTable f =
            TruthTable::from(construction_.variables(), [&](Row x) { return rule[rows[x]]; });
        result.push_back(transform_.tally(f.words(), settings_.problem.target()));
        if (construction_.scheme == Scheme::Incremental && result.front().deviation != 0) break;
    }
    return result;
}

Score ConstructionObjective::score(std::span<const Word> table, const Control& /*control*/) {
    const TruthTable rule(construction_.terminalCount(), table);
    // Below the lowest that fit2 gives on all sets.
    if (!construction_.allowTrivial && isTrivial(rule))
        return {.merit = -2 * kSeedFunctionSets, .fitness = 0};
    double sum = 0;
    for (const Tally& tally : tallies(rule))
        sum += fitnessOf(tally, settings_.n(), settings_.problem.fitness);
    return {sum, sum};
}

void ConstructionObjective::describe(std::span<const Word> table, Candidate& candidate) {
    const std::vector<Tally> all = tallies({construction_.terminalCount(), table});
    candidate.nonlinearity = nonlinearityFromPeak(settings_.n(), all.front().peak);
    for (const Tally& tally : all) candidate.matches += tally.matches;
}

Outcome ConstructionObjective::confirm(const Candidate& candidate) const {
    const Trial trial = putToTest(ruleOf(treeOf(candidate.genome), construction_), construction_,
                                  settings_.problem.target());
    return trial.standing == Standing::Fails ? Outcome::DeadEnd : Outcome::Solved;
}

}  // namespace bentscope
