#include "ui/worker/search_worker.h"

#include "core/methods/method.h"
#include "core/support/json.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

constexpr std::chrono::milliseconds kSliceTime(20);
constexpr int kReportMilliseconds = 60;

bool isTooLargeToKeep(const Snapshot& run) {
    constexpr std::size_t kMostGenomeBytes = std::size_t{80} << 20;
    const CandidatePtr best = run.history.best();
    if (!best) return false;
    const std::size_t each = best->tree.size() * sizeof(Node) + best->genes.size() * sizeof(Word);
    return each * (run.settings.method.population + run.history.solutions.size()) >
           kMostGenomeBytes;
}

}  // namespace

SearchWorker::SearchWorker() {
    connect(&timer_, &QTimer::timeout, this, &SearchWorker::slice);
}

void SearchWorker::obey(int number, const std::function<void(SearchWorker&)>& order) {
    order_ = number;
    try {
        order(*this);
    } catch (const std::exception& error) {
        halt();
        emit failed(messageOf(error));
    }
    report();
}

void SearchWorker::adopt(std::unique_ptr<Search> search, std::string key) {
    halt();
    search_ = std::move(search);
    key_ = std::move(key);
    lent_ = {};
    breeding_.reset();
}

void SearchWorker::halt() {
    timer_.stop();
    seeking_ = false;
}

void SearchWorker::run(int jobs) {
    if (!search_) return;
    extendBudget();
    seeking_ = false;
    jobs_ = jobs;
    owed_ = 1;
    sinceSlice_.start();
    timer_.start();
}

void SearchWorker::step() {
    halt();
    if (!search_) return;
    awaitCheckpoint();
    extendBudget();
    if (search_->status() != Status::Running) return;
    breeding_.reset();
    if (isWatched()) {
        // Drawing a large population takes many slices.
        seeking_ = true;
        timer_.start();
        return seekChild();
    }
    const CandidatePtr best = search_->history().best();
    const auto deadline = Clock::now() + 4 * kSliceTime;
    for (int left = search_->settings().method.population;
         left > 0 && search_->history().best() == best && Clock::now() < deadline; --left)
        search_->advance({.evaluations = 1, .time = kSliceTime, .control = control_});
}

void SearchWorker::setPace(Pace pace) {
    pace_ = pace;
    timer_.setInterval(pace ? kSliceTime : std::chrono::milliseconds(0));
}

void SearchWorker::setWatching(bool watching) {
    watching_ = watching;
}

bool SearchWorker::isWatched() const {
    return watching_ && search_->settings().method.row().breeds;
}

const Search& SearchWorker::search() {
    if (!search_) throw Error("there is no run");
    awaitCheckpoint();
    return *search_;
}

Checkpoint SearchWorker::checkpoint() {
    lentAs_ = std::make_shared<Snapshot>(search().snapshot());
    if (isTooLargeToKeep(*lentAs_)) return {lentAs_, {}};
    std::promise<void> returned;
    lent_ = returned.get_future();
    auto save = [search = search_, returned = std::move(returned)]() mutable {
        // Even after an error, its end tells the worker that the search is free.
        const std::promise<void> loan = std::move(returned);
        return std::exchange(search, nullptr)->save();
    };
    return {lentAs_, std::async(std::launch::async, std::move(save))};
}

void SearchWorker::awaitCheckpoint() {
    if (lent_.valid()) std::exchange(lent_, {}).wait();
}

void SearchWorker::extendBudget() {
    if (search_->status() != Status::OutOfBudget) return;
    awaitCheckpoint();
    search_->setBudget({2 * search_->evaluations()});
}

void SearchWorker::seekChild() {
    const auto deadline = Clock::now() + kSliceTime;
    do {
        breeding_ = search_->watchStep(kSliceTime, control_);
    } while (!breeding_ && search_->status() == Status::Running && Clock::now() < deadline);
    if (breeding_ || search_->status() != Status::Running) halt();
}

/// Of a watched run, only the last step of each slice is recorded.
void SearchWorker::advance(Slice slice) {
    breeding_.reset();
    if (!isWatched()) return search_->advance(slice);
    if (--slice.evaluations > 0) search_->advance(slice);
    breeding_ = search_->watchStep(kSliceTime, control_);
}

void SearchWorker::slice() {
    if (ordersWaiting > 0) return;
    if (lent_.valid() && lent_.wait_for(kSliceTime) != std::future_status::ready) return;
    awaitCheckpoint();
    Slice slice{.time = kSliceTime, .jobs = pace_ ? 1 : jobs_, .control = control_};
    const double seconds = std::min(0.1, static_cast<double>(sinceSlice_.restart()) / 1000);
    if (pace_ && !seeking_) {
        owed_ += *pace_ * seconds;
        slice.evaluations = static_cast<std::uint64_t>(owed_);
        owed_ -= static_cast<double>(slice.evaluations);
        if (slice.evaluations == 0) return;
    }
    try {
        seeking_ ? seekChild() : advance(slice);
    } catch (const std::exception& error) {
        halt();
        emit failed(messageOf(error));
    }
    if (search_->status() != Status::Running) halt();
    if (!timer_.isActive() || sinceReport_.hasExpired(kReportMilliseconds)) report();
}

void SearchWorker::report() {
    sinceReport_.start();
    const auto snapshot =
        search_ ? std::make_shared<Snapshot>(lent_.valid() ? *lentAs_ : search_->snapshot())
                : nullptr;
    if (snapshot) snapshot->breeding = breeding_;
    emit reported({order_, snapshot, key_, timer_.isActive()});
}

}  // namespace bentscope::ui
