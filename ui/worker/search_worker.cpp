#include "ui/worker/search_worker.h"

#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

constexpr std::chrono::milliseconds kSliceTime(20);
constexpr int kReportMilliseconds = 60;

bool isTooLargeToKeep(const Snapshot& run) {
    constexpr std::size_t kMostGenomeBytes = std::size_t{80} << 20;
    const CandidatePtr best = run.history.best();
    if (!best) return false;
    return bytesOf(best->genome) * (run.settings.method.population + run.history.solutions.size()) >
           kMostGenomeBytes;
}

}  // namespace

SearchWorker::SearchWorker() {
    driver_.sliceTime = kSliceTime;
    driver_.awaitsFirst = false;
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
    driver_.breeding.reset();
}

void SearchWorker::halt() {
    timer_.stop();
    seeking_ = false;
}

void SearchWorker::run(int jobs) {
    if (!search_) return;
    extendBudget();
    seeking_ = false;
    driver_.jobs = jobs;
    timer_.start();
}

void SearchWorker::step() {
    halt();
    if (!search_) return;
    awaitCheckpoint();
    extendBudget();
    if (search_->status() != Status::Running) return;
    driver_.breeding.reset();
    if (driver_.watching && search_->settings().method.row().breeds) {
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
    driver_.pace = pace;
    timer_.setInterval(pace ? kSliceTime : std::chrono::milliseconds(0));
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
        driver_.breeding = search_->watchStep(kSliceTime, control_);
    } while (!driver_.breeding && search_->status() == Status::Running && Clock::now() < deadline);
    if (driver_.breeding || search_->status() != Status::Running) halt();
}

void SearchWorker::slice() {
    if (ordersWaiting > 0) return;
    if (lent_.valid() && lent_.wait_for(kSliceTime) != std::future_status::ready) return;
    awaitCheckpoint();
    try {
        if (seeking_)
            seekChild();
        else if (!driver_.slice(*search_, control_))
            return;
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
    if (snapshot) snapshot->breeding = driver_.breeding;
    emit reported({order_, snapshot, key_, timer_.isActive()});
}

}  // namespace bentscope::ui
