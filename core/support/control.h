#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <optional>
#include <stop_token>
#include <vector>

#include "core/support/error.h"

namespace bentscope {

/// Calls `work(i)` for each i below `count`, on `jobs` threads of which the caller's is one. They
/// take the numbers in rising order. After an exception no more are taken, and it is passed on.
template <class Work>
void forEachIndex(std::size_t count, int jobs, const Work& work) {
    std::atomic<std::size_t> next = 0;
    const auto take = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) work(index);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t job = 1; job < std::min(count, static_cast<std::size_t>(jobs)); ++job)
        helpers.push_back(std::async(std::launch::async, take));
    take();
    for (auto& helper : helpers) helper.get();
}

using Clock = std::chrono::steady_clock;

/// Above this n, a draw of a symmetry or a function's table takes long enough to be felt.
inline constexpr int kLargestQuick = 16;

/// Work that was stopped, or ran out of time, before it had an answer.
class Halted : public Error {
public:
    Halted() : Error("stopped before there was an answer") {}
    explicit Halted(std::string_view when) : Error("{}", when) {}
};

/// The caller's hold on long work: when it must give up, how many threads it may use, and whom it
/// tells of its progress. None of that changes a result. Any thread may use it.
class Control {
public:
    using Listener = std::function<void(const std::string&)>;

    /// Never stops, on one thread, in silence.
    Control() = default;
    explicit Control(std::function<bool()> isOver) : isOver_(std::move(isOver)) {}
    explicit Control(std::stop_token stop)
        : isOver_([stop = std::move(stop)] { return stop.stop_requested(); }) {}
    /// The flag must outlive the control.
    explicit Control(const std::atomic<bool>& stop) : isOver_([&stop] { return stop.load(); }) {}

    /// The same, but for no longer than `seconds` from now.
    Control within(std::optional<double> seconds) const;
    Control withJobs(int jobs) const;
    Control reportingTo(Listener listener) const;

    int jobs() const { return jobs_; }
    bool isOver() const { return isOver_ && isOver_(); }
    /// Throws `Halted` once it is over.
    void check() const {
        if (isOver()) throw Halted();
    }
    /// Says what is being done and how far it has come.
    void report(const std::string& progress) const {
        if (listener_) listener_(progress);
    }
    /// Calls `work(i)` for each i below `count`, with all of the above.
    void forEach(std::string_view doing, std::size_t count,
                 const std::function<void(std::size_t)>& work) const;

private:
    std::function<bool()> isOver_;
    int jobs_ = 1;
    Listener listener_;
};

/// From this call on, Ctrl-C and a request to terminate set the flag instead of ending the program.
const std::atomic<bool>& catchInterrupts();

/// How many of them have been caught.
unsigned interruptCount();

}  // namespace bentscope
