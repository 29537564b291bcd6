#pragma once

#include "core/goal/probe.h"
#include "core/methods/evolution/objective.h"

namespace bentscope {

/// Follows any goal, through the gauges of the table of properties.
class GoalObjective final : public Objective {
public:
    /// The problem must outlive it.
    explicit GoalObjective(const Problem& problem);

    Score score(std::span<const Word> table, const Control& control) override;
    void describe(std::span<const Word> table, Candidate& candidate) override;
    KnownValues knownOf(const TruthTable& f) const override;
    /// The search vets each such claim, clause by clause.
    Outcome confirm(const Candidate& /*candidate*/) const override { return Outcome::Solved; }

private:
    struct Followed {
        const PropertyRow* row;
        Range range;
        /// Whether it counts only once those before it hold.
        bool waits;
    };

    // Of the function that is being probed.
    double gaugeOf(const PropertyRow& row);
    double creditOf(const Followed& clause);
    double lacking();
    Score ownScore();

    const Problem& problem_;
    int n_;
    Probe probe_;
    std::vector<Followed> followed_;
    /// The last function that had a dear gauge read, and those gauges.
    TruthTable gauged_;
    std::map<Property, double> dearGauges_;
};

}  // namespace bentscope
