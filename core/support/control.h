#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <optional>
#include <stop_token>

#include "core/support/error.h"

namespace bentscope {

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

}  // namespace bentscope
