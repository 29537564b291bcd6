#include "ui/worker/search_worker.h"

#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

constexpr std::chrono::milliseconds kSliceTime(20);
constexpr int kReportMilliseconds = 60;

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

void SearchWorker::adopt(std::unique_ptr<Search> search) {
    halt();
    search_ = std::move(search);
}

void SearchWorker::run(int jobs) {
    if (!search_) return;
    extendBudget();
    jobs_ = jobs;
    owed_ = 1;
    sinceSlice_.start();
    timer_.start();
}

void SearchWorker::step() {
    halt();
    if (!search_) return;
    extendBudget();
    const CandidatePtr best = search_->history().best();
    const auto deadline = Clock::now() + 4 * kSliceTime;
    for (int left = search_->settings().population;
         left > 0 && search_->history().best() == best && Clock::now() < deadline; --left)
        search_->advance({.evaluations = 1});
}

void SearchWorker::setPace(Pace pace) {
    pace_ = pace;
    timer_.setInterval(pace ? kSliceTime : std::chrono::milliseconds(0));
}

const Search& SearchWorker::search() const {
    if (!search_) throw Error("there is no run");
    return *search_;
}

void SearchWorker::extendBudget() {
    if (search_->status() == Status::OutOfBudget) search_->setBudget(2 * search_->evaluations());
}

void SearchWorker::slice() {
    Slice slice{.time = kSliceTime, .jobs = pace_ ? 1 : jobs_};
    const double seconds = std::min(0.1, static_cast<double>(sinceSlice_.restart()) / 1000);
    if (pace_) {
        owed_ += *pace_ * seconds;
        slice.evaluations = static_cast<std::uint64_t>(owed_);
        owed_ -= static_cast<double>(slice.evaluations);
        if (slice.evaluations == 0) return;
    }
    try {
        search_->advance(slice);
    } catch (const std::exception& error) {
        halt();
        emit failed(messageOf(error));
    }
    if (search_->status() != Status::Running) halt();
    if (!timer_.isActive() || sinceReport_.hasExpired(kReportMilliseconds)) report();
}

void SearchWorker::report() {
    sinceReport_.start();
    emit reported(order_, search_ ? std::make_shared<const Snapshot>(search_->snapshot()) : nullptr,
                  timer_.isActive());
}

}  // namespace bentscope::ui
