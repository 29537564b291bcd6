#pragma once

#include "core/methods/evolution/breeding.h"

namespace bentscope {

using CandidatePtr = std::shared_ptr<const Candidate>;

struct Sample {
    std::uint64_t evaluation;
    double meanFitness;
    /// Empty in runs that were saved before it was kept.
    std::optional<double> meanMerit{};
};

/// What a search has to show for itself. It is cheap to copy and of bounded size.
struct History {
    /// Each best so far, oldest first. Thinned, but for the last, past `kMaxBestBytes`.
    std::vector<CandidatePtr> bests;
    /// The distinct solutions, in the order found.
    std::vector<CandidatePtr> solutions;
    /// For a trade-off: the functions that no other has beaten, the best by the first measure
    /// first.
    std::vector<CandidatePtr> front{};
    std::vector<Sample> samples;
    /// The evaluations at which attempts ended; thinned when there are many.
    std::vector<std::uint64_t> restartMarks;

    static constexpr std::size_t kMaxBestBytes = std::size_t{32} << 20;

    /// Null before the first evaluation.
    CandidatePtr best() const { return bests.empty() ? nullptr : bests.back(); }
    /// The front, or else the solutions.
    const std::vector<CandidatePtr>& finds() const { return front.empty() ? solutions : front; }
    void addBest(CandidatePtr candidate);
    void addSample(Sample sample);
    void addRestart(std::uint64_t evaluation);
};

Json toJson(const History& history, const Settings& settings);
History historyFromJson(const Json& json, const Settings& settings);

enum class Status {
    Running,
    Found,
    OutOfBudget,
    /// The `paper` preset reached a full score that did not hold up, and it has no restarts.
    Refuted,
    /// A census has proved that its group holds no find, or no further one.
    Exhausted,
};
constexpr auto namesOf(Status /*tag*/) {
    return names("running", "found", "out-of-budget", "refuted", "exhausted");
}

/// A search as it stands: a plain value that can cross threads.
struct Snapshot {
    Settings settings;
    Status status = Status::Running;
    std::uint64_t evaluations = 0;
    std::uint64_t restarts = 0;
    double seconds = 0;
    History history;
    /// Where a method that moves one state is now, or a solution that is being vetted; else null.
    CandidatePtr current;
    /// The last step that was watched, which whoever drives the search fills in.
    BreedingPtr breeding{};
};

/// The best function of a search, and how it stands against the goal by the plain exact code.
struct SearchResult {
    /// Dear values that the search has not worked out get until the control is over, or a moment if
    /// it is over already.
    explicit SearchResult(Snapshot snapshot, const Control& control = {});

    /// A search that was stopped in its first evaluation has no best. What it was working on stands
    /// in, or else the zero function, and no clause is checked.
    bool hasBest() const { return run.history.best() != nullptr; }

    Snapshot run;
    /// Never null.
    CandidatePtr best;
    Analysis analysis;
    std::vector<ClauseCheck> checks;
    /// The value of the goal's first max or min, if the best meets the other clauses.
    std::optional<double> reached;
    /// A max or min holds for the best so far, so this can be true while the search goes on.
    bool found;
};

/// Those two alone, which takes no work unless the goal has a max or min.
std::optional<double> valueReached(const Snapshot& snapshot);
bool hasFound(const Snapshot& snapshot);

}  // namespace bentscope
