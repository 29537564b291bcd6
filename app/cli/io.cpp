#include "app/cli/io.h"

#include <cstdio>

#include <sys/ioctl.h>
#include <unistd.h>

#include "core/search/wording.h"
#include "core/support/json.h"

namespace bentscope::cli {
namespace {

void toStandardError(std::string_view prefix, std::string_view text) {
    std::string line = fmt::format("{}{}", prefix, withFlags(text));
    // A message may quote a file, and a file must not steer the terminal.
    for (char& c : line) c = c == '\x1b' ? '?' : c;
    std::fputs((line + '\n').c_str(), stderr);
}

}  // namespace

std::string withFlags(std::string_view message) {
    return spelled(message, [](const Mention& named) {
        return flagFor(named.key) + (named.value.empty() ? "" : " " + shellWord(named.value));
    });
}

void print(std::string_view text) {
    writeFile("-", text);
}

void printNote(std::string_view text) {
    toStandardError("", text);
}

void printWarning(std::string_view text) {
    toStandardError("warning: ", text);
}

void printError(std::string_view text) {
    toStandardError("error: ", text);
}

Exit reportFailedSave(const Error& error) {
    const bool halted = dynamic_cast<const Halted*>(&error) != nullptr;
    halted ? printNote(error.what()) : printError(error.what());
    return halted ? Exit::Interrupted : Exit::Failed;
}

Exit trySaving(const std::function<void()>& save) try {
    save();
    return Exit::Done;
} catch (const Error& error) {
    return reportFailedSave(error);
}

ProgressLine::~ProgressLine() {
    if (shown_) std::fputs("\r\x1b[K", stderr);
}

void ProgressLine::update(const std::function<std::string()>& text) {
    const auto now = Clock::now();
    if (now - shownAt_ < std::chrono::milliseconds(200) || ::isatty(STDERR_FILENO) == 0) return;
    winsize size{};
    const std::size_t width =
        ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
    std::fputs(fmt::format("\r{}\x1b[K", text().substr(0, width - 1)).c_str(), stderr);
    shownAt_ = now;
    shown_ = true;
}

void addInput(Options& options, Input& input) {
    options.add("FILE", input.path, "The file, or - for standard input");
    options.add(input.options);
}

Reading readInput(const Input& input) {
    Reading reading = readFunctions(input.path, input.options);
    std::ranges::for_each(reading.warnings, printWarning);
    return reading;
}

void addDelivery(Options& options, Delivery& delivery, const std::string& outputHelp) {
    options.add("--output", delivery.output, outputHelp);
    options.flag("--json", delivery.json, "Print one JSON object");
}

Exit deliver(const Delivery& delivery, const std::function<Json()>& stored,
             const std::function<Json()>& printed, const std::function<std::string()>& text) {
    if (delivery.printsOutput()) {
        Json json = stored();
        if (delivery.json) json.update(printed());
        print(printJson(json));
        return Exit::Done;
    }
    const Exit saving = trySaving([&] {
        if (delivery.output) writeFile(*delivery.output, printJson(stored()));
    });
    print(delivery.json ? printJson(printed()) : text());
    return saving;
}

}  // namespace bentscope::cli
