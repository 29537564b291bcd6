#pragma once

#include <sys/wait.h>

#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

struct Finished {
    int code;
    std::string out;
    std::string err;

    Json json() const { return parseJson(out); }
};

/// Runs the real programs as a script would, in a directory of their own.
class Shell : public ::testing::Test {
protected:
    Finished sh(const std::string& script) const {
        const std::string command = fmt::format(
            "cd '{}' && unset DISPLAY QT_QPA_PLATFORM && export PATH='{}':\"$PATH\" && ( {} ) "
            ">.out 2>.err",
            scratch_.path().string(), PROGRAMS, script);
        const int status = std::system(command.c_str());
        return {WEXITSTATUS(status), read(".out"), read(".err")};
    }
    Finished cli(const std::string& arguments) const { return sh("bentscope-cli " + arguments); }
    std::string read(const std::string& name) const { return readFile(scratch_ / name); }

    Scratch scratch_;
};

}  // namespace bentscope::test
