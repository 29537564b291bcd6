#include "core/search/search.h"

#include <future>

#include "core/search/construction/evolved_seeds.h"
#include "core/search/limits.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"

namespace bentscope {

/// What the threads of one slice share. The mutex guards the search and every idle lane.
struct Search::Round {
    std::uint64_t goal;
    Clock::time_point deadline;
    std::mutex mutex{};
    std::atomic<bool> over = false;
};

Search::Search(Settings settings, ScoreCache cache)
    : settings_(std::move(settings)), cache_(cache) {
    if (settings_.construction) evolveSeedSets(*settings_.construction, settings_.seed);
    lanes_.push_back(newLane(0));
}

Search::Search(const Json& saved)
    : settings_(settingsFromJson(member(saved, "settings"))),
      ending_(field<Status>(saved, "ending")),
      attempt_(field<std::uint64_t>(saved, "attempt")),
      before_(field<std::uint64_t>(saved, "evaluations_before")),
      seconds_(field<double>(saved, "seconds")),
      history_(historyFromJson(member(saved, "history"), settings_)) {
    requireMemoryFor(settings_, 1);
    if (settings_.construction && settings_.construction->sets.empty())
        throw Error("\"seed_sets\" is missing");
    if (wantsClasses(settings_))
        for (const std::string& form : listField<std::string>(saved, "classes"))
            found_.insert(TruthTable::fromHex(settings_.n, form));
    else
        for (const CandidatePtr& solution : history_.solutions)
            found_.insert(functionOf(settings_, *solution));
    lanes_.push_back(newLane(attempt_));
    Json lane = member(saved, "lane");
    // Another version of the algorithm may keep its state in another way.
    if (!isReplayable(settings_)) lane["state"] = nullptr;
    lanes_.front()->load(lane);
}

void Search::setBudget(std::optional<std::uint64_t> budget) {
    requireBudget(budget);
    settings_.budget = budget;
}

Status Search::status() const {
    const bool spent = settings_.budget && evaluations() >= *settings_.budget;
    return ending_ == Status::Running && spent ? Status::OutOfBudget : ending_;
}

void Search::requireReplayable() const {
    if (!isReplayable(settings_))
        throw Error(
            "this run was made with version {} of the fast algorithm and this is version {}: it "
            "can be opened, but not continued or replayed",
            settings_.algorithm, kAlgorithmVersion);
}

BreedingPtr Search::watchStep(Clock::duration time) {
    if (status() != Status::Running) return nullptr;
    requireReplayable();
    const auto start = Clock::now();
    const std::uint64_t evaluation = evaluations() + 1;
    std::optional<Breeding> record = lanes_.front()->watchStep();
    collect();
    seconds_ += std::chrono::duration<double>(Clock::now() - start).count();
    // A solution counts only once it has been vetted.
    if (evaluations() < evaluation) advance({.evaluations = 1, .time = time});
    if (!record) return nullptr;
    record->evaluation = evaluation;
    return std::make_shared<const Breeding>(std::move(*record));
}

void Search::advance(const Slice& slice) {
    if (status() != Status::Running) return;
    requireReplayable();
    const auto start = Clock::now();
    const std::uint64_t room = settings_.budget.value_or(Slice().evaluations) - evaluations();
    const std::uint64_t goal = evaluations() + std::min(room, slice.evaluations);
    const int jobs = hasRestarts(settings_) ? slice.jobs : 1;
    do {
        Round round{goal, start + slice.time};
        std::vector<std::future<void>> helpers;
        for (int job = 1; job < jobs; ++job)
            helpers.push_back(std::async(std::launch::async, [&] { work(round); }));
        work(round);
        for (auto& helper : helpers) helper.get();
    } while (status() == Status::Running && evaluations() < goal &&
             Clock::now() < start + slice.time);
    seconds_ += std::chrono::duration<double>(Clock::now() - start).count();
}

void Search::work(Round& round) {
    std::unique_lock lock(round.mutex);
    while (!round.over) {
        Lane* lane = claimLane();
        if (lane == nullptr) return;
        const std::uint64_t limit = round.goal - before_;
        lock.unlock();
        try {
            lane->run(limit, round.deadline, round.over);
        } catch (...) {
            round.over = true;
            throw;
        }
        lock.lock();
        lane->busy = false;
        const bool unfinished = lane->outcome() == Outcome::Continue;
        collect();
        const bool reached =
            before_ >= round.goal || (!lanes_.front()->busy && evaluations() >= round.goal);
        if (ending_ != Status::Running || reached || Clock::now() >= round.deadline)
            round.over = true;
        if (unfinished) return;
    }
}

/// The lowest attempt that nobody is running, or null if a later one cannot matter yet.
Lane* Search::claimLane() {
    constexpr std::size_t kFurthestAhead = 4096;
    for (std::size_t i = 0; i < kFurthestAhead; ++i) {
        if (i == lanes_.size()) lanes_.push_back(newLane(attempt_ + i));
        Lane& lane = *lanes_[i];
        if (lane.busy) continue;
        if (lane.identity() && settings_.count == 1) return nullptr;
        if (lane.outcome() != Outcome::Continue) continue;
        lane.busy = true;
        return &lane;
    }
    return nullptr;
}

/// Takes in the first lane's notes, and moves on past each attempt that has ended.
void Search::collect() {
    while (ending_ == Status::Running && !lanes_.front()->busy) {
        // Work done ahead may have gone past the point where the budget cuts this attempt.
        if (std::exchange(ranAhead_, false) && settings_.budget &&
            evaluations() > *settings_.budget)
            lanes_.front() = newLane(attempt_);
        Lane& lane = *lanes_.front();
        takeNotes(lane);
        if (lane.outcome() == Outcome::Continue) return;
        if (std::ssize(history_.solutions) == settings_.count) ending_ = Status::Found;
        if (lane.outcome() == Outcome::DeadEnd && settings_.preset == Preset::Paper)
            ending_ = Status::Refuted;
        if (ending_ != Status::Running) return;
        before_ += lane.evaluations();
        history_.addRestart(before_);
        ++attempt_;
        lanes_.pop_front();
        ranAhead_ = true;
        if (lanes_.empty()) lanes_.push_back(newLane(attempt_));
    }
}

void Search::takeNotes(Lane& lane) {
    for (const Sample& sample : lane.samples)
        history_.addSample({before_ + sample.evaluation, sample.meanFitness, sample.meanRank});
    for (Candidate& noted : lane.candidates) {
        const bool solves = lane.identity() && &noted == &lane.candidates.back();
        noted.evaluation += before_;
        const auto candidate = std::make_shared<const Candidate>(std::move(noted));
        const bool isNew = solves && found_.insert(*lane.identity()).second;
        if (isNew) history_.solutions.push_back(candidate);
        const bool improves =
            history_.solutions.empty() &&
            (!history_.best() || candidate->score.rank > history_.best()->score.rank);
        if (isNew || improves) history_.addBest(candidate);
    }
    lane.samples.clear();
    lane.candidates.clear();
}

std::unique_ptr<Lane> Search::newLane(std::uint64_t number) const {
    const CandidatePtr best = history_.best();
    return std::make_unique<Lane>(settings_, number, best ? best->score.rank : Lane::kNoRank,
                                  before_, cache_);
}

Snapshot Search::snapshot() const {
    const CandidatePtr current =
        settings_.method == Method::Projection ? lanes_.front()->current() : nullptr;
    return {settings_, status(), evaluations(), attempt_, seconds_, history_, current};
}

Json Search::save() const {
    Json json{{"settings", toJson(settings_)}, {"ending", nameOf(ending_)},
              {"attempt", attempt_},           {"evaluations_before", before_},
              {"seconds", seconds_},           {"history", toJson(history_, settings_)},
              {"lane", lanes_.front()->save()}};
    if (!wantsClasses(settings_)) return json;
    Json& classes = json["classes"] = Json::array();
    for (const TruthTable& form : found_) classes.push_back(form.hex());
    return json;
}

}  // namespace bentscope
