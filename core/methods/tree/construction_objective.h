#pragma once

#include "core/kernel/transform.h"
#include "core/methods/evolution/objective.h"

namespace bentscope {

/// Secondary constructions: the table is a rule over the terminals, scored on each set of seeds.
class ConstructionObjective final : public Objective {
public:
    ConstructionObjective(const Settings& settings, const ConstructionSettings& construction);

    Score score(std::span<const Word> table, const Control& control) override;
    void describe(std::span<const Word> table, Candidate& candidate) override;
    Outcome confirm(const Candidate& candidate) const override;

private:
    /// One for each set that the scheme scores.
    std::vector<Tally> tallies(const TruthTable& rule);

    const Settings& settings_;
    const ConstructionSettings& construction_;
    std::vector<std::vector<std::uint8_t>> ruleRows_;
    FastTransform transform_;
};

}  // namespace bentscope
