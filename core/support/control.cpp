#include "core/support/control.h"

#include <csignal>

#include "core/support/text.h"

namespace bentscope {
namespace {

std::atomic<bool> anyInterrupt = false;
std::atomic<unsigned> interruptsCaught = 0;

}  // namespace

Control Control::within(std::optional<double> seconds) const {
    Control shorter = *this;
    if (seconds)
        shorter.isOver_ = [longer = Control(isOver_), start = Clock::now(), limit = *seconds] {
            return longer.isOver() || Clock::now() - start >= std::chrono::duration<double>(limit);
        };
    return shorter;
}

Control Control::withJobs(int jobs) const {
    Control changed = *this;
    changed.jobs_ = jobs;
    return changed;
}

Control Control::reportingTo(Listener listener) const {
    Control changed = *this;
    changed.listener_ = std::move(listener);
    return changed;
}

void Control::forEach(std::string_view doing, std::size_t count,
                      const std::function<void(std::size_t)>& work) const {
    forEachIndex(count, jobs_, [&](std::size_t i) {
        check();
        if (listener_) report(fmt::format("{}: {} of {}", doing, grouped(i), grouped(count)));
        work(i);
    });
}

const std::atomic<bool>& catchInterrupts() {
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) {
            ++interruptsCaught;
            anyInterrupt = true;
        });
    return anyInterrupt;
}

unsigned interruptCount() {
    return interruptsCaught;
}

}  // namespace bentscope
