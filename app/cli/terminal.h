#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <string>
#include <string_view>

namespace bentscope::cli {

/// To standard output. Throws if it cannot be written.
void print(std::string_view text);
void printNote(std::string_view text);
void printWarning(std::string_view text);
void printError(std::string_view text);

/// Runs a save that must not keep the result from being printed. Reports a failure and returns
/// false.
bool trySaving(const std::function<void()>& save);

/// From this call on, Ctrl-C and a request to terminate set the flag instead of ending the program.
const std::atomic<bool>& catchInterrupts();

/// A line on standard error that is rewritten in place, and only shown on a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// `text` is called a few times a second at most.
    void update(const std::function<std::string()>& text);

private:
    std::chrono::steady_clock::time_point shownAt_ = std::chrono::steady_clock::now();
    bool shown_ = false;
};

}  // namespace bentscope::cli
