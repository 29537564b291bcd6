#include "app/cli/terminal.h"

#include <csignal>
#include <cstdio>
#include <system_error>

#include <sys/ioctl.h>
#include <unistd.h>

#include "core/support/error.h"

namespace bentscope::cli {
namespace {

std::atomic<bool> interrupted = false;

void toStandardError(std::string_view prefix, std::string_view text) {
    std::string line = fmt::format("{}{}", prefix, text);
    // A message may quote a file, and a file must not steer the terminal.
    for (char& c : line) c = c == '\x1b' ? '?' : c;
    std::fputs((line + '\n').c_str(), stderr);
}

}  // namespace

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw Error("cannot write to standard output: {}", std::generic_category().message(errno));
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

bool trySaving(const std::function<void()>& save) {
    try {
        save();
        return true;
    } catch (const Error& error) {
        printError(error.what());
        return false;
    }
}

void requireSeconds(std::optional<double> seconds) {
    if (seconds && *seconds <= 0) throw Error("--seconds must be more than 0");
}

const std::atomic<bool>& catchInterrupts() {
    for (const int number : {SIGINT, SIGTERM}) std::signal(number, [](int) { interrupted = true; });
    return interrupted;
}

ProgressLine::~ProgressLine() {
    if (shown_) std::fputs("\r\x1b[K", stderr);
}

void ProgressLine::update(const std::function<std::string()>& text) {
    const auto now = std::chrono::steady_clock::now();
    if (now - shownAt_ < std::chrono::milliseconds(200) || ::isatty(STDERR_FILENO) == 0) return;
    winsize size{};
    const std::size_t width =
        ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
    std::fputs(fmt::format("\r{}\x1b[K", text().substr(0, width - 1)).c_str(), stderr);
    shownAt_ = now;
    shown_ = true;
}

}  // namespace bentscope::cli
