#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <mutex>
#include <stop_token>
#include <thread>

#include <QObject>
#include <QString>

// Work beside the interface thread, and the way back to it.
namespace bentscope::ui {

/// Each gives way to the interface, and the second to the first. The values are niceness.
enum class Priority { Work = 7, Background = 14 };

/// For the rest of the calling thread's life, and for the threads that it starts.
void lowerPriorityTo(Priority priority);

/// Runs functions, in order, on the thread that it lives in. Any thread may post. All work that
/// crosses threads goes this way, under a lock that the thread sanitizer can see.
class Mailbox : public QObject {
    Q_OBJECT

public:
    explicit Mailbox(QObject* parent = nullptr);

    void post(std::function<void()> letter);

signals:
    void posted();

private:
    void deliverOne();

    std::mutex mutex_;
    std::deque<std::function<void()>> letters_;
};

/// Work off the interface thread, of which only the latest request counts: a new one asks the
/// running one to stop, waits its turn, and the older result is dropped.
class Job {
public:
    using Failure = std::function<void(const QString& message)>;

    /// Errors go to `usual`, unless a request says otherwise.
    explicit Job(Failure usual) : usual_(std::move(usual)) {}

    /// `work(stop_token)` runs on a thread and must own what it uses. `done(result)` runs here.
    template <class Work, class Done>
    void start(Work work, Done done, const Failure& failed = {}) {
        submit(
            [work = std::move(work),
             done = std::move(done)](const std::stop_token& stop) -> Delivery {
                const auto result = std::make_shared<decltype(work(stop))>(work(stop));
                return [result, done] { done(std::move(*result)); };
            },
            failed);
    }

    /// For the work to hand over results along the way.
    void post(std::function<void()> letter) { mailbox_.post(std::move(letter)); }
    void cancel();
    bool isBusy() const { return thread_.joinable(); }

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const std::stop_token&)>;

    void submit(Task task, const Failure& failed);
    void launch();

    Failure usual_;
    Mailbox mailbox_;
    Task waiting_;
    Failure failed_;
    std::jthread thread_;
};

/// Reads and writes files in the order asked for, off the interface thread. Unlike a `Job` it drops
/// nothing: its destructor waits for all that was asked.
class DiskThread {
public:
    /// The future holds the result, or what the work threw. Nobody has to wait for it.
    template <class Work>
    auto post(Work work) {
        std::packaged_task<decltype(work())()> task(std::move(work));
        auto result = task.get_future();
        const std::scoped_lock lock(mutex_);
        tasks_.emplace_back(std::move(task));
        added_.notify_one();
        return result;
    }

private:
    void serve(const std::stop_token& stop);

    std::mutex mutex_;
    std::condition_variable_any added_;
    std::deque<std::packaged_task<void()>> tasks_;
    std::jthread thread_{[this](const std::stop_token& stop) { serve(stop); }};
};

}  // namespace bentscope::ui
