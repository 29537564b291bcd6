#pragma once

#include <span>

#include "core/methods/attempt.h"

namespace bentscope {

/// What evolution is after, judged on the words of a truth table.
class Objective {
public:
    Objective() = default;
    Objective(const Objective&) = delete;
    Objective& operator=(const Objective&) = delete;
    virtual ~Objective() = default;

    /// A merit of `optimumOf(problem)` or more claims a solution.
    virtual Score score(std::span<const Word> table, const Control& control) = 0;
    /// Fills in the nonlinearity, the matches, and any dear values that its score took.
    virtual void describe(std::span<const Word> table, Candidate& candidate) = 0;
    /// Those values, if this is the last function that it scored.
    virtual KnownValues knownOf(const TruthTable& /*f*/) const { return {}; }
    /// Decides such a claim, without the tuned code.
    virtual Outcome confirm(const Candidate& candidate) const = 0;
};

/// For a problem whose subject is one function. The settings must outlive it.
std::unique_ptr<Objective> objectiveFor(const Settings& settings);

}  // namespace bentscope
