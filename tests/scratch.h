#pragma once

#include <filesystem>
#include <string>

#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/random.h"

namespace bentscope::test {

/// A directory that lasts as long as the object.
class Scratch {
public:
    Scratch()
        : path_(std::filesystem::temp_directory_path() /
                fmt::format("bentscope-test-{}", freshSeed())) {
        makeDirectories(path_);
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    const Path& path() const { return path_; }
    Path operator/(const std::string& name) const { return path_ / name; }

private:
    Path path_;
};

/// The message of the error that `action` throws; empty if it throws none.
template <class Action>
std::string errorOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

}  // namespace bentscope::test
