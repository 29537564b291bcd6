#pragma once

#include <mutex>
#include <set>

#include "core/route/portfolio.h"
#include "core/search/attempt_runner.h"
#include "core/search/request.h"
#include "core/support/json.h"

namespace bentscope {

/// How far one call may take a search. None of this can change the result.
struct Slice {
    /// With more than one job, work done ahead may carry the count past this.
    std::uint64_t evaluations = std::numeric_limits<std::uint64_t>::max();
    Clock::duration time = std::chrono::hours(24 * 365);
    int jobs = 1;
    /// The time is looked at between steps, and one step can take seconds. This ends a step part of
    /// the way, and the next call makes it again. Several threads may ask it.
    Control control{};
    /// Whether a stop before the first evaluation waits a moment for it, to have something to show.
    bool awaitsFirst = true;
};

/// A resumable search: a row of numbered attempts, each with its own random stream. They are runs
/// of one method, or the turns of a portfolio of routes. Further jobs run later attempts ahead of
/// time, but an attempt counts only when all before it have ended, so the result is the same for
/// any number of jobs.
class Search {
public:
    explicit Search(Settings settings, ScoreCache cache = ScoreCache::On);
    /// From what `save` gave.
    explicit Search(const Json& saved);
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;

    /// Makes at least one evaluation, unless the search has ended, is stopped, or waits for a
    /// solution to be vetted.
    void advance(const Slice& slice);
    /// As `advance` by one evaluation. Gives the record of the step if it bred a child, and else
    /// null: so it does while a population is being drawn, and for projection.
    BreedingPtr watchStep(Clock::duration time = Slice().time, const Control& control = {});
    /// The total, earlier evaluations included. A larger one revives a search that ran out.
    void setBudget(Budget budget);

    const Settings& settings() const { return settings_; }
    const History& history() const { return history_; }
    Status status() const;
    std::uint64_t evaluations() const { return before_ + runners_.front()->evaluations(); }
    Snapshot snapshot() const;
    Json save() const;

private:
    struct Round;

    /// Where the rounds end: at the budget, or where a search without one pauses for a census.
    std::uint64_t limit() const;
    bool hasRoom() const { return ending_ == Status::Running && evaluations() < limit(); }
    void takeCensus(const Control& control);
    void runRounds(const Slice& slice);
    void work(Round& round);
    AttemptRunner* claimRunner();
    bool takeUpLane(std::size_t index);
    void collect();
    void takeNotes(AttemptRunner& runner);
    bool addPoint(const CandidatePtr& candidate);
    std::unique_ptr<AttemptRunner> newRunner(std::uint64_t number);

    Settings settings_;
    ScoreCache cache_ = ScoreCache::On;
    std::optional<Portfolio> portfolio_;
    Status ending_ = Status::Running;
    /// The number of the first runner's attempt, and the evaluations of the attempts before it.
    std::uint64_t attempt_ = 0;
    std::uint64_t before_ = 0;
    double seconds_ = 0;
    History history_;
    /// The identities of the solutions.
    std::set<TruthTable> found_;
    std::deque<std::unique_ptr<AttemptRunner>> runners_;
    /// Whether the first runner ran ahead and has yet to be held against the budget.
    bool ranAhead_ = false;
    /// A resumed search takes it again, so these two are not stored.
    bool hasTakenCensus_ = false;
    /// How many solutions there are, if it proved them fewer than were asked for.
    std::optional<std::uint64_t> existing_;
};

inline constexpr StoredFormat kCheckpointFormat{"bentscope-run", 4};

/// The text of a file, from what `Search::save` gave.
std::string checkpointText(const Settings& settings, Json state);
void saveCheckpoint(const Search& search, const Path& path);
std::unique_ptr<Search> parseCheckpoint(std::string_view text);
std::unique_ptr<Search> loadCheckpoint(const Path& path);

/// Seeds up to this size are evolved, as in the paper. Larger ones come from the known families.
inline constexpr int kLargestEvolvedSeed = 8;

/// Completes the four seed sets of a rule, if that is the subject. The same seed gives the same
/// sets in every release.
Settings withSeedSets(Settings settings);

}  // namespace bentscope
