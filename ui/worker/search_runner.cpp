#include "ui/worker/search_runner.h"

#include <future>

#include "core/search/checkpoint.h"
#include "ui/worker/priority.h"

namespace bentscope::ui {

SearchRunner::SearchRunner() : worker_(new SearchWorker), orders_(new Mailbox(worker_)) {
    worker_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, worker_, &QObject::deleteLater);
    connect(worker_, &SearchWorker::reported, worker_,
            [this](int number, const SnapshotPtr& snapshot, bool running) {
                reports_.post([=, this] { takeReport(number, snapshot, running); });
            });
    connect(worker_, &SearchWorker::failed, worker_, [this](const QString& message) {
        reports_.post([this, message] { emit failed(message); });
    });
    thread_.start();
    orders_->post([] { lowerPriorityTo(Priority::Work); });
}

SearchRunner::~SearchRunner() {
    thread_.quit();
    thread_.wait();
}

void SearchRunner::start(const Settings& settings, int jobs, bool stepping) {
    beginning_ = true;
    opening_ = false;
    stepping_ = stepping;
    order(stepping ? RunState::Paused : RunState::Running, [=](SearchWorker& worker) {
        worker.adopt(nullptr);
        worker.adopt(std::make_unique<Search>(settings));
        if (stepping) return worker.step();
        worker.run(jobs);
    });
}

void SearchRunner::open(const Path& path) {
    beginning_ = opening_ = true;
    order(RunState::Paused, [path](SearchWorker& worker) { worker.adopt(loadCheckpoint(path)); });
}

void SearchRunner::resume(int jobs) {
    stepping_ = false;
    order(RunState::Running, [jobs](SearchWorker& worker) { worker.run(jobs); });
}

void SearchRunner::pause() {
    if (state_ == RunState::Running) order(RunState::Paused, &SearchWorker::halt);
}

void SearchRunner::step() {
    stepping_ = true;
    order(RunState::Paused, &SearchWorker::step);
}

void SearchRunner::stop() {
    if (state_ != RunState::Idle) order(RunState::Ended, &SearchWorker::halt);
}

void SearchRunner::clear() {
    snapshot_.reset();
    order(RunState::Idle, [](SearchWorker& worker) { worker.adopt(nullptr); });
}

void SearchRunner::setPace(Pace pace) {
    orders_->post([worker = worker_, pace] { worker->setPace(pace); });
}

void SearchRunner::setWatching(bool watching) {
    orders_->post([worker = worker_, watching] { worker->setWatching(watching); });
}

void SearchRunner::save(const Path& path) {
    if (!snapshot_) throw Error("there is no run to save");
    const auto saving =
        std::make_shared<std::packaged_task<std::uint64_t()>>([worker = worker_, path] {
            saveCheckpoint(worker->search(), path);
            return worker->search().evaluations();
        });
    std::future<std::uint64_t> saved = saving->get_future();
    orders_->post([saving] { (*saving)(); });
    savedAt_ = saved.get();
}

bool SearchRunner::hasUnsavedWork() const {
    return state_ == RunState::Running ||
           (state_ == RunState::Paused && snapshot_ && snapshot_->evaluations > savedAt_);
}

void SearchRunner::order(RunState expected, const std::function<void(SearchWorker&)>& action) {
    state_ = expected;
    orders_->post([worker = worker_, number = ++order_, action] { worker->obey(number, action); });
    emit changed();
}

void SearchRunner::takeReport(int number, const SnapshotPtr& snapshot, bool running) {
    if (number != order_) return;
    heard_ = number;
    const bool isNew = std::exchange(beginning_, false);
    const bool opened = std::exchange(opening_, false);
    const bool ended = snapshot && snapshot->status != Status::Running;
    const bool wasEnded = isNew ? opened : snapshot_ && snapshot_->status != Status::Running;
    snapshot_ = snapshot;
    if (isNew) savedAt_ = opened && snapshot ? snapshot->evaluations : 0;
    if (!snapshot)
        state_ = RunState::Idle;
    else if (ended)
        state_ = RunState::Ended;
    else if (!running && state_ == RunState::Running)
        state_ = RunState::Paused;
    if (isNew && snapshot) emit began();
    emit changed();
    if (ended && !wasEnded) emit finished();
}

}  // namespace bentscope::ui
