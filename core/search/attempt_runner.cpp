#include "core/search/attempt_runner.h"

#include "core/classes/canonical.h"
#include "core/goal/bounds.h"
#include "core/support/json.h"

namespace bentscope {

bool needsVetting(const Problem& problem) {
    return !scoredTarget(problem) || !clausesBeyondTarget(problem).empty() ||
           problem.searchedN() != problem.n() || wantsClasses(problem);
}

Vetting::Vetting(const Settings& settings, Candidate found) : solution(std::move(found)) {
    std::packaged_task<Findings(std::stop_token)> task(
        [&problem = settings.problem, f = functionOf(settings, solution),
         known = solution.known](std::stop_token stop) mutable {
            const Control control(std::move(stop));
            // The best so far ends the search only at the bound, or where its lift starts from one.
            const bool lifts = problem.searchedN() != problem.n();
            const Goal goal = lifts ? problem.goal : atItsBound(problem.goal, problem.n());
            std::optional<TruthTable> identity;
            if (meets(Analysis(f), goal, control, known) == Answer::Yes)
                identity = wantsClasses(problem)
                               ? canonicalForm(f, equivalenceFor(problem.target()), control).form
                               : f;
            std::erase_if(known, [](const auto& each) { return !rowOf(each.first).dearAbove; });
            return Findings{std::move(identity), std::move(known)};
        });
    findings_ = task.get_future();
    thread_ = std::jthread(std::move(task));
}

bool Vetting::isDone(Clock::time_point deadline) const {
    return findings_.wait_until(std::min(deadline, Clock::now() + std::chrono::milliseconds(5))) ==
           std::future_status::ready;
}

void AttemptRunner::begin(const Control& control) {
    if (attempt_) return;
    std::unique_ptr<Attempt> attempt =
        route != nullptr ? std::make_unique<Turn>(settings_, *route, plan, number_, paused)
                         : beginAttempt(searched_, number_, cache_, control);
    if (stored_) attempt->load(*stored_);
    stored_.reset();
    attempt_ = std::move(attempt);
    turn_ = dynamic_cast<Turn*>(attempt_.get());
}

void AttemptRunner::dropEnded() {
    if (outcome_ == Outcome::Continue) return;
    if (turn_ != nullptr) report = std::exchange(turn_, nullptr)->report();
    attempt_.reset();
}

void AttemptRunner::run(std::uint64_t limit, Clock::time_point deadline,
                        const std::atomic<bool>& yield, const Control& control) try {
    begin(control);
    // A step takes from 100 ns to a second, so the number between looks at the clock adapts.
    constexpr std::uint64_t kLongestStride = 64;
    std::uint64_t stride = 1;
    for (auto looked = Clock::now();;) {
        for (std::uint64_t left = stride;
             left > 0 && evaluations_ < limit && outcome_ == Outcome::Continue && !held_; --left)
            take(attempt_->step(std::clamp(nextSample_, evaluations_ + 1, limit) - evaluations_,
                                control));
        if (held_ && evaluations_ < limit && held_->isDone(deadline)) release();
        const auto now = Clock::now();
        if (evaluations_ >= limit || outcome_ != Outcome::Continue || now >= deadline || yield ||
            control.isOver())
            break;
        stride = now - looked < std::chrono::microseconds(200)
                     ? std::min(kLongestStride, 2 * stride)
                     : (stride + 1) / 2;
        looked = now;
    }
    dropEnded();
} catch (const Halted&) {
    wasHalted_ = true;
}

std::optional<Breeding> AttemptRunner::watchStep(const Control& control) try {
    begin(control);
    std::optional<Breeding> record;
    if (!held_) take(attempt_->watchedStep(record, control));
    dropEnded();
    return record;
} catch (const Halted&) {
    wasHalted_ = true;
    return std::nullopt;
}

Candidate AttemptRunner::lift(Candidate candidate) const {
    const int n = settings_.n();
    if (n != searched_.n()) candidate.known.clear();
    const auto peak =
        static_cast<std::int32_t>(rowCount(searched_.n())) - 2 * candidate.nonlinearity;
    candidate.nonlinearity = nonlinearityFromPeak(n, peak * bentAmplitude(n - searched_.n()));
    return candidate;
}

void AttemptRunner::take(const Step& made) {
    evaluations_ += made.evaluations - 1;
    if (made.outcome != Outcome::Solved) return count(made, nullptr);
    Candidate solution = lift(attempt_->latest());
    solution.score = made.score;
    if (needsVetting(settings_.problem)) {
        held_.emplace(settings_, std::move(solution));
        return;
    }
    identity_ = functionOf(settings_, solution);
    count(made, &solution);
}

void AttemptRunner::release() {
    auto [identity, known] = held_->take();
    identity_ = std::move(identity);
    held_->solution.known.merge(known);
    count({held_->solution.score, Outcome::Solved}, &held_->solution);
    held_.reset();
}

void AttemptRunner::count(const Step& made, const Candidate* solution) {
    const Score score = made.score;
    const Outcome outcome = made.outcome;
    ++evaluations_;
    outcome_ = outcome;
    if (score.merit > bestMerit_) {
        bestMerit_ = score.merit;
        improvedAt_ = evaluations_;
    }
    if (score.merit > meritToBeat_ || solution != nullptr || made.offersPoint) {
        meritToBeat_ = solution != nullptr ? score.merit : std::max(meritToBeat_, score.merit);
        Candidate& candidate =
            candidates.emplace_back(solution != nullptr ? *solution : lift(attempt_->latest()));
        candidate.score = score;
        candidate.evaluation = evaluations_;
    }
    if (outcome == Outcome::Continue && settings_.method.patience != 0 && turn_ == nullptr &&
        evaluations_ - improvedAt_ >= settings_.method.patience)
        outcome_ = Outcome::DeadEnd;
    if (evaluations_ >= nextSample_ || outcome_ != Outcome::Continue) {
        const Score mean = attempt_->meanScore();
        if (turn_ == nullptr || mean.merit != kNoMerit)
            samples.push_back({evaluations_, mean.fitness, mean.merit});
        nextSample_ = evaluations_ + 1 + (startsNear_ + evaluations_) / 256;
    }
}

CandidatePtr AttemptRunner::current() const {
    if (held_) return std::make_shared<Candidate>(held_->solution);
    if (turn_ != nullptr) {
        std::optional<Candidate> here = turn_->current();
        return here ? std::make_shared<Candidate>(std::move(*here)) : nullptr;
    }
    const bool moves = attempt_ && !settings_.method.row().breeds;
    return moves && (evaluations_ > 0 || wasHalted_)
               ? std::make_shared<Candidate>(lift(attempt_->glimpse()))
               : nullptr;
}

Json AttemptRunner::save() const {
    Json json{{"evaluations", evaluations_},
              {"improved_at", improvedAt_},
              {"best_rank", bestMerit_},
              {"state", attempt_  ? attempt_->save()
                        : stored_ ? *stored_
                                  : Json()}};
    if (held_) json["held"] = toJson(held_->solution, settings_);
    return json;
}

void AttemptRunner::load(const Json& json) {
    evaluations_ = field<std::uint64_t>(json, "evaluations");
    improvedAt_ = field<std::uint64_t>(json, "improved_at");
    bestMerit_ = field<double>(json, "best_rank");
    const Json& state = member(json, "state");
    if (state.is_null()) return;
    stored_ = std::make_shared<const Json>(state);
    // A large attempt takes long to begin, so that is left to `run`, where it can be stopped.
    if (searched_.n() <= kLargestQuick) begin({});
    if (json.contains("held")) held_.emplace(settings_, candidateFromJson(json["held"], settings_));
}

}  // namespace bentscope
