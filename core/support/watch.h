#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <optional>
#include <stop_token>

#include "core/support/error.h"

namespace bentscope {

using Clock = std::chrono::steady_clock;

/// Work that was stopped, or ran out of time, before it had an answer.
class Halted : public Error {
public:
    Halted() : Error("stopped before there was an answer") {}
    explicit Halted(std::string_view when) : Error("{}", when) {}
};

/// Tells long work when to give up. Any thread may ask it.
class Watch {
public:
    /// Never.
    Watch() = default;
    explicit Watch(std::stop_token stop)
        : isOver_([stop = std::move(stop)] { return stop.stop_requested(); }) {}
    /// The flag must outlive the watch.
    explicit Watch(const std::atomic<bool>& stop) : isOver_([&stop] { return stop.load(); }) {}

    /// This watch, but for no longer than `seconds` from now.
    Watch within(std::optional<double> seconds) const {
        Watch shorter = *this;
        if (seconds)
            shorter.isOver_ = [*this, start = Clock::now(), limit = *seconds] {
                return isOver() || Clock::now() - start >= std::chrono::duration<double>(limit);
            };
        return shorter;
    }
    bool isOver() const { return isOver_ && isOver_(); }
    /// Throws `Halted` once it is over.
    void check() const {
        if (isOver()) throw Halted();
    }

private:
    std::function<bool()> isOver_;
};

}  // namespace bentscope
