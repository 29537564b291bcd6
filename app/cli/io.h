#pragma once

#include "app/cli/commands.h"
#include "core/formats/read/reading.h"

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

/// A file of functions, and how to read it.
struct Input {
    std::string path;
    ReadOptions options;
};

/// FILE and the reading options.
void addInput(Options& options, Input& input);
/// Prints the warnings.
Reading readInput(const Input& input);

/// Where a command's result goes.
struct Delivery {
    std::optional<std::string> output;
    bool json = false;

    bool printsOutput() const { return output && isStandardOutput(*output); }
    /// Refuses long work whose result could not be saved.
    void requireWritable() const {
        if (output) bentscope::requireWritable(*output);
    }
};

void addDelivery(Options& options, Delivery& delivery,
                 const std::string& outputHelp = "Save the functions to this file as JSON");

/// Makes only those of the three that are wanted. The result is printed even if the save fails.
/// An output that is standard output takes the place of the text, and joins the printed JSON.
Exit deliver(const Delivery& delivery, const std::function<Json()>& stored,
             const std::function<Json()>& printed, const std::function<std::string()>& text);

}  // namespace bentscope::cli
