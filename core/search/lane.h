#pragma once

#include <atomic>
#include <chrono>
#include <limits>

#include "core/search/attempt.h"
#include "core/search/history.h"

namespace bentscope {

using Clock = std::chrono::steady_clock;

/// Runs one attempt and notes what it finds, counting evaluations from the attempt's own start.
/// It touches nothing shared, so lanes run side by side.
class Lane {
public:
    static constexpr double kNoRank = std::numeric_limits<double>::lowest();

    /// Only candidates above `rankToBeat` are noted. `startsNear` spaces the samples.
    Lane(const Settings& settings, std::uint64_t number, double rankToBeat,
         std::uint64_t startsNear, ScoreCache cache)
        : settings_(settings),
          number_(number),
          rankToBeat_(rankToBeat),
          startsNear_(startsNear),
          cache_(cache) {}

    /// Until the attempt ends, has made `limit` evaluations, passes the deadline or is told to
    /// stop.
    void run(std::uint64_t limit, Clock::time_point deadline, const std::atomic<bool>& stop);

    std::uint64_t evaluations() const { return evaluations_; }
    Outcome outcome() const { return outcome_; }
    /// What the last step evaluated; null unless the attempt is under way.
    CandidatePtr current() const;

    Json save() const;
    void load(const Json& json);

    /// For the search to take. A solution is the last of the candidates.
    std::vector<Candidate> candidates;
    std::vector<Sample> samples;
    /// Whether a thread is running this lane.
    bool busy = false;

private:
    void step();

    const Settings& settings_;
    std::uint64_t number_;
    double rankToBeat_;
    std::uint64_t startsNear_;
    ScoreCache cache_;
    std::unique_ptr<Attempt> attempt_;
    Outcome outcome_ = Outcome::Continue;
    std::uint64_t evaluations_ = 0;
    std::uint64_t improvedAt_ = 0;
    std::uint64_t nextSample_ = 1;
    double bestRank_ = kNoRank;
};

}  // namespace bentscope
