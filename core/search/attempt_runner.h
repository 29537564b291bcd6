#pragma once

#include <thread>

#include "core/route/turn.h"
#include "core/search/result.h"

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

/// Runs one attempt and notes what it finds, counting evaluations from the attempt's own start.
/// It touches nothing shared, so runners run side by side.
class AttemptRunner {
public:
    static constexpr double kNoMerit = std::numeric_limits<double>::lowest();

    /// Only candidates above `meritToBeat` are noted. `startsNear` spaces the samples.
    AttemptRunner(const Settings& settings, std::uint64_t number, double meritToBeat,
                  std::uint64_t startsNear, ScoreCache cache)
        : settings_(settings),
          searched_(searchedFor(settings)),
          number_(number),
          meritToBeat_(meritToBeat),
          startsNear_(startsNear),
          cache_(cache) {}

    /// Until the attempt ends, has made `limit` evaluations, passes the deadline or is told to
    /// yield or stop. Only the control can end it within a step.
    void run(std::uint64_t limit, Clock::time_point deadline, const std::atomic<bool>& yield,
             const Control& control);

    /// Makes one step, unless a solution is being vetted. Gives its record if it bred a child.
    std::optional<Breeding> watchStep(const Control& control);

    std::uint64_t evaluations() const { return evaluations_; }
    Outcome outcome() const { return outcome_; }
    /// What tells this runner's solution from others; empty if it has none that the search may
    /// take.
    const std::optional<TruthTable>& identity() const { return identity_; }
    /// What the last step evaluated, or was halted at; null unless the attempt is under way.
    CandidatePtr current() const;

    Json save() const;
    void load(const Json& json);

    /// For the search to take. A solution is the last of the candidates.
    std::vector<Candidate> candidates;
    std::vector<Sample> samples;
    /// For a search by routes, the attempt is a turn. It takes up what is paused as it begins, and
    /// has a report once it has ended.
    const Route* route = nullptr;
    TurnPlan plan;
    std::shared_ptr<const Json> paused;
    TurnReport report;
    /// Whether a thread is running this runner.
    bool busy = false;

private:
    void begin(const Control& control);
    /// What the attempt gave, as a candidate of the whole problem.
    Candidate lift(Candidate candidate) const;
    void take(const Step& made);
    void release();
    void dropEnded();
    void count(const Step& made, const Candidate* solution);

    const Settings& settings_;
    Settings searched_;
    std::uint64_t number_;
    double meritToBeat_;
    std::uint64_t startsNear_;
    ScoreCache cache_;
    std::unique_ptr<Attempt> attempt_;
    /// The same, if it is one.
    Turn* turn_ = nullptr;
    /// A stored state that waits for its attempt to begin.
    std::shared_ptr<const Json> stored_;
    bool wasHalted_ = false;
    /// A solution is not counted as an evaluation until it has been vetted.
    std::optional<Vetting> held_;
    std::optional<TruthTable> identity_;
    Outcome outcome_ = Outcome::Continue;
    std::uint64_t evaluations_ = 0;
    std::uint64_t improvedAt_ = 0;
    std::uint64_t nextSample_ = 1;
    double bestMerit_ = kNoMerit;
};

}  // namespace bentscope
