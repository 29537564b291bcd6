#include "core/search/search.h"

#include <condition_variable>

#include "core/census/census.h"
#include "core/methods/tabu/tabu_search.h"
#include "core/search/limits.h"
#include "core/search/settings_json.h"

namespace bentscope {
namespace {

/// Whether all that it can find lies under one group, or among few functions.
bool hasSmallSpace(const Settings& settings) {
    const Problem& problem = settings.problem;
    const SymmetryKind kind = settings.method.symmetry;
    const bool keepsToGroup =
        settings.method.kind() != Method::Tabu || settings.method.algorithm >= kKeepsToGroup;
    if (kind == SymmetryKind::Given && !keepsToGroup) return false;
    return (kind == SymmetryKind::Rotation || kind == SymmetryKind::Given || settings.n() <= 5 ||
            problem.goal.asks(Property::RotationSymmetric)) &&
           !problem.constructs() && problem.searchedN() == settings.n();
}

}  // namespace

/// What the threads of one slice share. The mutex guards the search and every idle runner.
struct Search::Round {
    std::uint64_t goal;
    Clock::time_point deadline;
    const Control& control;
    std::mutex mutex{};
    /// Tells a thread with nothing to run that an attempt has been let go.
    std::condition_variable moved{};
    std::atomic<bool> over = false;
    /// Nothing that is still being worked on can count.
    std::atomic<bool> ended = false;
};

Search::Search(Settings settings, ScoreCache cache)
    : settings_(withSeedSets(std::move(settings))), cache_(cache) {
    if (settings_.method.takesRoutes()) portfolio_.emplace(settings_);
    runners_.push_back(newRunner(0));
}

Search::Search(const Json& saved)
    : settings_(settingsFromJson(member(saved, "settings"))),
      ending_(field<Status>(saved, "ending")),
      attempt_(field<std::uint64_t>(saved, "attempt")),
      before_(field<std::uint64_t>(saved, "evaluations_before")),
      seconds_(field<double>(saved, "seconds")),
      history_(historyFromJson(member(saved, "history"), settings_)) {
    // A run that has begun must have its seed functions.
    if (settings_.problem.rule()) member(saved["settings"], "seed_sets");
    requireMemoryFor(settings_, 1);
    if (wantsClasses(settings_.problem))
        for (const std::string& form : listField<std::string>(saved, "classes"))
            found_.insert(TruthTable::fromHex(settings_.n(), form));
    else
        for (const CandidatePtr& solution : history_.solutions)
            found_.insert(functionOf(settings_, *solution));
    if (settings_.method.takesRoutes() && isReplayable(settings_))
        portfolio_.emplace(settings_).load(member(saved, "portfolio"));
    runners_.push_back(newRunner(attempt_));
    if (!runners_.front()) throw Error("the stored turns of the routes do not hold together");
    Json runner = member(saved, "lane");
    // Another version of the algorithm may keep its state in another way.
    if (!isReplayable(settings_)) runner["state"] = nullptr;
    runners_.front()->load(runner);
}

void Search::setBudget(Budget budget) {
    requireBudget(budget);
    settings_.budget = budget;
}

std::uint64_t Search::limit() const {
    // Most searches end sooner, and never pay for it.
    constexpr std::uint64_t kBeforeCensus = 200'000;
    const bool pauses =
        !settings_.budget.evaluations && !hasTakenCensus_ && hasSmallSpace(settings_);
    return pauses ? kBeforeCensus : settings_.budget.limit();
}

void Search::takeCensus(const Control& control) try {
    const CensusRequest request{settings_.n(), settings_.problem.goal,
                                fixedGroupOf(settings_).value_or(Symmetry()),
                                settings_.method.addedLinear};
    existing_ = countIfBelow(settings_.problem.count, request, control);
    hasTakenCensus_ = true;
    if (existing_ && history_.solutions.size() >= *existing_) ending_ = Status::Exhausted;
} catch (const Halted&) {
    // Harmless: the next slice tries again.
}

Status Search::status() const {
    const bool spent = evaluations() >= settings_.budget.limit();
    return ending_ == Status::Running && spent ? Status::OutOfBudget : ending_;
}

BreedingPtr Search::watchStep(Clock::duration time, const Control& control) {
    if (status() != Status::Running) return nullptr;
    requireReplayable(settings_);
    const auto start = Clock::now();
    const std::uint64_t evaluation = evaluations() + 1;
    takeUpLane(0);
    std::optional<Breeding> record = runners_.front()->watchStep(control);
    collect();
    seconds_ += std::chrono::duration<double>(Clock::now() - start).count();
    // A solution counts only once it has been vetted.
    if (evaluations() < evaluation) advance({.evaluations = 1, .time = time, .control = control});
    if (!record) return nullptr;
    record->evaluation = evaluation;
    return std::make_shared<const Breeding>(std::move(*record));
}

void Search::advance(const Slice& slice) {
    if (status() != Status::Running) return;
    requireReplayable(settings_);
    const auto start = Clock::now();
    const std::uint64_t before = evaluations();
    if (hasRoom()) runRounds(slice);
    if (status() == Status::Running && !hasRoom()) {
        const auto paused = Clock::now();
        takeCensus(slice.control.withJobs(slice.jobs));
        seconds_ += std::chrono::duration<double>(Clock::now() - paused).count();
        const std::uint64_t made = evaluations() - before;
        if (hasRoom() && made < slice.evaluations)
            runRounds({slice.evaluations - made, slice.time - (Clock::now() - start), slice.jobs,
                       slice.control});
    }
    constexpr std::chrono::milliseconds kGrace(200);
    if (slice.awaitsFirst && evaluations() == 0 && slice.control.isOver())
        runRounds({.evaluations = 1,
                   .time = kGrace,
                   .control = Control().within(std::chrono::duration<double>(kGrace).count())});
}

void Search::runRounds(const Slice& slice) {
    const auto start = Clock::now();
    const std::uint64_t room = limit() - evaluations();
    const std::uint64_t goal = evaluations() + std::min(room, slice.evaluations);
    const int jobs = hasRestarts(settings_) && !settings_.problem.ownFitness ? slice.jobs : 1;
    do {
        Round round{goal, start + slice.time, slice.control};
        std::vector<std::future<void>> helpers;
        for (int job = 1; job < jobs; ++job)
            helpers.push_back(std::async(std::launch::async, [&] { work(round); }));
        work(round);
        for (auto& helper : helpers) {
            // Python's control hears Ctrl-C only when this thread asks it.
            while (helper.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
                if (slice.control.isOver()) round.over = true;
            helper.get();
        }
    } while (hasRoom() && evaluations() < goal && Clock::now() < start + slice.time &&
             !slice.control.isOver());
    seconds_ += std::chrono::duration<double>(Clock::now() - start).count();
}

void Search::work(Round& round) {
    const Control control([&] { return round.ended || round.control.isOver(); });
    std::unique_lock lock(round.mutex);
    while (!round.over) {
        AttemptRunner* runner = claimRunner();
        if (runner == nullptr) {
            if (!portfolio_) return;
            // The next turn hangs on one that is under way.
            round.moved.wait_for(lock, std::chrono::milliseconds(20));
            lock.unlock();
            if (control.isOver()) return;
            lock.lock();
            continue;
        }
        const std::uint64_t most = round.goal - before_;
        lock.unlock();
        try {
            runner->run(most, round.deadline, round.over, control);
        } catch (...) {
            round.over = round.ended = true;
            // A user's fitness may throw, and what came before it still counts.
            lock.lock();
            runner->busy = false;
            collect();
            throw;
        }
        lock.lock();
        runner->busy = false;
        const bool unfinished = runner->outcome() == Outcome::Continue;
        collect();
        const bool reached =
            before_ >= round.goal || (!runners_.front()->busy && evaluations() >= round.goal);
        if (ending_ != Status::Running || before_ >= limit() ||
            (!runners_.front()->busy && !hasRoom()))
            round.ended = true;
        if (round.ended || reached || Clock::now() >= round.deadline) round.over = true;
        round.moved.notify_all();
        if (unfinished) return;
    }
}

/// The lowest attempt that nobody is running, or null if a later one cannot matter yet.
AttemptRunner* Search::claimRunner() {
    constexpr std::size_t kFurthestAhead = 4096;
    for (std::size_t i = 0; i < kFurthestAhead; ++i) {
        if (i == runners_.size()) {
            std::unique_ptr<AttemptRunner> next = newRunner(attempt_ + i);
            if (!next) return nullptr;
            runners_.push_back(std::move(next));
        }
        AttemptRunner& runner = *runners_[i];
        if (runner.busy) continue;
        if (runner.identity() && settings_.problem.count == 1) return nullptr;
        if (runner.outcome() != Outcome::Continue || !takeUpLane(i)) continue;
        runner.busy = true;
        return &runner;
    }
    return nullptr;
}

/// Gives a runner what the turn before it in its lane has left. False if that has not ended.
bool Search::takeUpLane(std::size_t index) {
    AttemptRunner& runner = *runners_[index];
    if (!runner.plan.lane) return true;
    runner.paused = portfolio_->pausedFor(runner.plan);
    for (std::size_t i = 0; i < index; ++i) {
        const AttemptRunner& earlier = *runners_[i];
        if (earlier.plan.lane != runner.plan.lane) continue;
        if (earlier.busy || earlier.outcome() == Outcome::Continue) return false;
        runner.paused = earlier.report.paused;
    }
    return true;
}

/// Takes in the first runner's notes, and moves on past each attempt that has ended.
void Search::collect() {
    while (ending_ == Status::Running && !runners_.front()->busy) {
        // Work done ahead may have gone past the point where the budget cuts this attempt.
        if (std::exchange(ranAhead_, false) && evaluations() > limit())
            runners_.front() = newRunner(attempt_);
        AttemptRunner& runner = *runners_.front();
        const std::size_t solutions = history_.solutions.size();
        takeNotes(runner);
        if (runner.outcome() == Outcome::Continue) return;
        if (std::ssize(history_.solutions) == settings_.problem.count) ending_ = Status::Found;
        if (history_.solutions.size() == existing_) ending_ = Status::Exhausted;
        if (runner.outcome() == Outcome::DeadEnd && isPublished(settings_.method.preset))
            ending_ = Status::Refuted;
        if (ending_ != Status::Running) return;
        runner.report.found = history_.solutions.size() > solutions;
        runner.report.wasInVain |= runner.outcome() == Outcome::Solved && !runner.report.found;
        if (portfolio_) portfolio_->report(attempt_, runner.report);
        before_ += runner.evaluations();
        history_.addRestart(before_);
        ++attempt_;
        runners_.pop_front();
        ranAhead_ = true;
        if (runners_.empty()) runners_.push_back(newRunner(attempt_));
    }
}

void Search::takeNotes(AttemptRunner& runner) {
    for (const Sample& sample : runner.samples)
        history_.addSample({before_ + sample.evaluation, sample.meanFitness, sample.meanMerit});
    for (Candidate& noted : runner.candidates) {
        const bool solves = runner.identity() && &noted == &runner.candidates.back();
        noted.evaluation += before_;
        const auto candidate = std::make_shared<const Candidate>(std::move(noted));
        const bool isNew = solves && found_.insert(*runner.identity()).second;
        if (isNew) history_.solutions.push_back(candidate);
        const bool leadsFront = addPoint(candidate);
        const bool improves =
            history_.finds().empty() &&
            (!history_.best() || candidate->score.merit > history_.best()->score.merit);
        if (isNew || improves || leadsFront) history_.addBest(candidate);
    }
    runner.samples.clear();
    runner.candidates.clear();
}

/// Offers it to the front of a trade-off, and returns whether it now leads that.
bool Search::addPoint(const CandidatePtr& candidate) {
    const Goal& goal = settings_.problem.goal;
    if (!goal.isTradeOff() || !measuresOf(*candidate, goal)) return false;
    addToFront(history_.front, candidate, mostPointsOfFront(settings_.n()),
               [&](const CandidatePtr& each) { return measuresOf(*each, goal).value(); });
    return history_.front.front() == candidate;
}

/// Null if the portfolio cannot plan that far yet.
std::unique_ptr<AttemptRunner> Search::newRunner(std::uint64_t number) {
    // The leader of a front need not have the highest merit, but by then merit no longer counts.
    const CandidatePtr best = history_.best();
    auto runner = std::make_unique<AttemptRunner>(
        settings_, number, best ? best->score.merit : AttemptRunner::kNoMerit, before_, cache_);
    if (!portfolio_) return runner;
    const TurnPlan* plan = portfolio_->planOf(number);
    if (plan == nullptr) return nullptr;
    runner->plan = *plan;
    runner->route = &portfolio_->routeOf(*plan);
    return runner;
}

Snapshot Search::snapshot() const {
    return {settings_,
            status(),
            evaluations(),
            attempt_,
            seconds_,
            history_,
            runners_.front()->current()};
}

Json Search::save() const {
    Json json{{"settings", toJson(settings_)},
              {"ending", nameOf(ending_)},
              {"attempt", attempt_},
              {"evaluations_before", before_},
              {"seconds", seconds_},
              {"history", toJson(history_, settings_)},
              {"lane", runners_.front()->save()}};
    if (portfolio_) json["portfolio"] = portfolio_->save();
    if (wantsClasses(settings_.problem)) json["classes"] = mapped(found_, &TruthTable::hex);
    return json;
}

std::string checkpointText(const Settings& settings, Json state) {
    // No earlier version knows that ending.
    const bool isExhausted = state["ending"] == nameOf(Status::Exhausted);
    Json json = stamp({kCheckpointFormat.name, isExhausted ? 4 : formatVersionFor(settings)});
    json["search"] = std::move(state);
    return seal(std::move(json));
}

void saveCheckpoint(const Search& search, const Path& path) {
    const std::string text = checkpointText(search.settings(), search.save());
    if (text.size() > kMaxFileBytes)
        throw Error("cannot write {}: the run takes {} MB, and no more than {} MB can be read back",
                    path.string(), text.size() >> 20, kMaxFileBytes >> 20);
    writeFile(path, text);
}

std::unique_ptr<Search> parseCheckpoint(std::string_view text) {
    return std::make_unique<Search>(member(unseal(text, kCheckpointFormat), "search"));
}

std::unique_ptr<Search> loadCheckpoint(const Path& path) {
    return parseFile(path, parseCheckpoint);
}

Settings withSeedSets(Settings settings) {
    auto* const rule = std::get_if<ConstructionSettings>(&settings.problem.subject);
    if (rule == nullptr) return settings;
    Random random(deriveSeed(settings.seed, ~std::uint64_t{0}));
    const SeedSource evolve = [&](int n, Target target) {
        if (n > kLargestEvolvedSeed) return freshSeedFunction(n, target, random);
        for (;;) {
            Search search(resolve({.n = n,
                                   .target = target,
                                   .preset = Preset::Paper,
                                   .seed = random.next(),
                                   .budget = 30'000}));
            search.advance({});
            if (search.status() == Status::Found)
                return functionOf(search.settings(), *search.history().best());
        }
    };
    rule->sets.resize(kSeedFunctionSets);
    for (SeedFunctionSet& set : rule->sets) completeSeedSet(set, *rule, evolve);
    return settings;
}

}  // namespace bentscope
