#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <string>
#include <string_view>

#include "app/cli/commands.h"
#include "core/support/control.h"
#include "core/support/interrupts.h"
#include "core/support/text.h"

namespace bentscope::cli {

/// A message of core, with the settings that it names as flags.
std::string withFlags(std::string_view message);

/// To standard output. Throws if it cannot be written.
void print(std::string_view text);
void printNote(std::string_view text);
void printWarning(std::string_view text);
void printError(std::string_view text);

/// Returns the exit code that the failure calls for.
Exit reportFailedSave(const Error& error);
/// Likewise, for a save that must not keep the result from being printed.
Exit trySaving(const std::function<void()>& save);

/// A line on standard error that is rewritten in place, and only shown on a terminal.
class ProgressLine {
public:
    ~ProgressLine();

    /// `text` is called a few times a second at most.
    void update(const std::function<std::string()>& text);

private:
    Clock::time_point shownAt_ = Clock::now();
    bool shown_ = false;
};

/// Returns what `work` does with a control that shows its progress and that Ctrl-C stops.
template <class Work>
auto withControl(int jobs, Work work) {
    std::mutex mutex;
    std::string latest;
    const Control control =
        Control(catchInterrupts()).withJobs(jobs).reportingTo([&](const std::string& text) {
            const std::scoped_lock lock(mutex);
            latest = text;
        });
    const auto start = Clock::now();
    auto result = std::async(std::launch::async, [&] { return work(control); });
    ProgressLine line;
    while (result.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready)
        line.update([&] {
            const std::chrono::duration<double> taken = Clock::now() - start;
            const std::scoped_lock lock(mutex);
            return latest + " | " + durationText(taken.count());
        });
    return result.get();
}

}  // namespace bentscope::cli
