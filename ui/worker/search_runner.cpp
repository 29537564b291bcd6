#include "ui/worker/search_runner.h"

#include <ctime>

#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

std::string freshKey() {
    return fmt::format("{:x}-{:x}", std::time(nullptr), freshSeed());
}

}  // namespace

SearchRunner::SearchRunner() : worker_(new SearchWorker), orders_(new Mailbox(worker_)) {
    worker_->moveToThread(&thread_);
    connect(&thread_, &QThread::finished, worker_, &QObject::deleteLater);
    connect(worker_, &SearchWorker::reported, worker_,
            [this](const Report& report) { reports_.post([=, this] { takeReport(report); }); });
    connect(worker_, &SearchWorker::failed, worker_, [this](const QString& message) {
        reports_.post([this, message] { emit failed(message); });
    });
    thread_.start();
    orders_->post([] { lowerPriorityTo(Priority::Work); });
}

SearchRunner::~SearchRunner() {
    haltQuietly();
    thread_.quit();
    thread_.wait();
}

void SearchRunner::start(const Settings& settings, int jobs, bool stepping) {
    emit leaving();
    awaited_ = freshKey();
    opening_ = false;
    stepping_ = stepping;
    order(stepping ? RunState::Paused : RunState::Running,
          [=, key = awaited_](SearchWorker& worker) {
              worker.adopt(nullptr);
              worker.adopt(std::make_unique<Search>(settings), key);
              if (stepping) return worker.step();
              worker.run(jobs);
          });
}

void SearchRunner::open(std::function<std::unique_ptr<Search>()> load, std::string key) {
    emit leaving();
    awaited_ = key.empty() ? freshKey() : std::move(key);
    opening_ = true;
    stepping_ = false;
    order(RunState::Ended, [this, load = std::move(load), key = awaited_](SearchWorker& worker) {
        worker.halt();
        const QString problem = problemOf([&] { worker.adopt(load(), key); });
        if (!problem.isEmpty()) reports_.post([=, this] { emit openingFailed(key, problem); });
    });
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

void SearchRunner::haltQuietly() {
    postAtOnce([worker = worker_] { worker->halt(); });
}

void SearchRunner::clear() {
    emit leaving();
    snapshot_.reset();
    key_.clear();
    awaited_.clear();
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
    const auto saving = std::make_shared<std::packaged_task<void()>>(
        [worker = worker_, path] { saveCheckpoint(worker->search(), path); });
    std::future<void> saved = saving->get_future();
    postAtOnce([saving] { (*saving)(); });
    saved.get();
}

std::future<Checkpoint> SearchRunner::checkpoint() {
    const auto taking = std::make_shared<std::packaged_task<Checkpoint()>>(
        [worker = worker_] { return worker->checkpoint(); });
    std::future<Checkpoint> taken = taking->get_future();
    orders_->post([taking] { (*taking)(); });
    return taken;
}

void SearchRunner::order(RunState expected, const std::function<void(SearchWorker&)>& action) {
    state_ = expected;
    postAtOnce([worker = worker_, number = ++order_, action] { worker->obey(number, action); });
    emit changed();
}

void SearchRunner::postAtOnce(std::function<void()> letter) {
    ++worker_->ordersWaiting;
    orders_->post([worker = worker_, letter = std::move(letter)] {
        --worker->ordersWaiting;
        letter();
    });
}

void SearchRunner::takeReport(const Report& report) {
    if (report.order != order_) return;
    heard_ = order_;
    awaited_.clear();
    const SnapshotPtr& snapshot = report.snapshot;
    const bool isNew = std::exchange(key_, report.key) != report.key;
    const bool opened = std::exchange(opening_, false);
    const bool ended = snapshot && snapshot->status != Status::Running;
    const bool wasEnded = isNew ? opened : snapshot_ && snapshot_->status != Status::Running;
    snapshot_ = snapshot;
    if (!snapshot)
        state_ = RunState::Idle;
    else if (ended)
        state_ = RunState::Ended;
    else if (!report.running && state_ == RunState::Running)
        state_ = RunState::Paused;
    if (isNew && snapshot) emit began();
    emit changed();
    if (ended && !wasEnded) emit finished();
}

}  // namespace bentscope::ui
