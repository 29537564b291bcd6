#pragma once

#include <functional>
#include <memory>
#include <stop_token>
#include <thread>

#include <QString>

#include "ui/worker/mailbox.h"

namespace bentscope::ui {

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

}  // namespace bentscope::ui
