#pragma once

#include "core/kernel/transform.h"
#include "core/methods/evolution/objective.h"

namespace bentscope {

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

}  // namespace bentscope
