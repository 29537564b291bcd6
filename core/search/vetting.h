#pragma once

#include <future>
#include <thread>

#include "core/methods/candidate.h"
#include "core/support/control.h"

namespace bentscope {

/// Whether the problem asks more of a solution than an attempt checks.
bool needsVetting(const Problem& problem);

/// Tests every clause of a solution, and settles its class. That can take far longer than a slice
/// of the search, and cannot be cut into steps, so it has a thread of its own, which stops when
/// this is destroyed.
class Vetting {
public:
    struct Findings {
        /// What no two solutions may share: the function or its canonical form. Empty if the
        /// solution fails a clause.
        std::optional<TruthTable> identity;
        /// The dear values that were worked out.
        KnownValues known;
    };

    /// The settings must outlive it.
    Vetting(const Settings& settings, Candidate found);

    /// Waits for a moment at most.
    bool isDone(Clock::time_point deadline) const;
    Findings take() { return findings_.get(); }

    Candidate solution;

private:
    std::future<Findings> findings_;
    std::jthread thread_;
};

}  // namespace bentscope
