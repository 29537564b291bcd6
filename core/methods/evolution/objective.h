#pragma once

#include <span>

#include "core/methods/attempt.h"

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

// The settings, or the problem, must outlive these.

/// The one that suits a function or a construction: one of the two below, or a `TargetObjective`.
std::unique_ptr<Objective> objectiveFor(const Settings& settings);
std::unique_ptr<Objective> goalObjective(const Problem& problem);
std::unique_ptr<Objective> constructionObjective(const Settings& settings);

}  // namespace bentscope
