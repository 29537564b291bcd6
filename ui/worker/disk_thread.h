#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <thread>

namespace bentscope::ui {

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
