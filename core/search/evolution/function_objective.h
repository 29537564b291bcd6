#pragma once

#include "core/kernel/transform.h"
#include "core/search/evolution/objective.h"

namespace bentscope {

/// The degree matters only where the settings ask for more than 2.
Score scoreOfFunction(const Settings& settings, const Tally& tally, int degree);
void describeFunction(const Settings& settings, const Tally& tally, Candidate& candidate);
Outcome confirmFunction(const Settings& settings, const Candidate& candidate);

/// Direct search: the table is the function itself.
class FunctionObjective final : public Objective {
public:
    explicit FunctionObjective(const Settings& settings)
        : settings_(settings), transform_(settings.n) {}

    Score score(std::span<const Word> table) override;
    void describe(std::span<const Word> table, Candidate& candidate) override;
    Outcome confirm(const Candidate& candidate) const override;

private:
    const Settings& settings_;
    FastTransform transform_;
};

}  // namespace bentscope
