#pragma once

#include <cerrno>

#include "core/support/files.h"

namespace bentscope {

/// Throws "cannot VERB PATH", with the system's words for the cause.
[[noreturn]] void failOn(std::string_view verb, const Path& path, int code = errno);

/// An open file, or a failure to open one if the number is negative.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    /// A device or a named pipe. The wait for a pipe's reader ends with `Halted` after Ctrl-C.
    static Descriptor ofStream(const Path& path);

    int get() const { return number_; }

    /// Errors name `shown`. Ctrl-C while a reader has stopped taking ends it with `Halted`.
    void write(std::string_view content, const Path& shown) const;

private:
    int number_;
};

}  // namespace bentscope
