#pragma once

#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace bentscope {

using Path = std::filesystem::path;

inline constexpr std::size_t kMaxFileBytes = std::size_t{512} << 20;

/// The bytes of a file, or of standard input for "-". Refuses more than `kMaxFileBytes`.
std::string readFile(const Path& path);

/// Replaces the file in one step, so that a crash or a full disk leaves the old content whole.
/// Links are followed. A file with several names, a pipe, a device, and "-" or /dev/fd/N for what
/// is open already, are written in place.
void writeFile(const Path& path, std::string_view content);

/// The same, for content that `produce` gives a part at a time. It may throw to keep the old file.
using Append = std::function<void(std::string_view)>;
void writeInParts(const Path& path, const std::function<void(const Append&)>& produce);

/// Whether it is "-", /dev/stdout, or a link to that.
bool isStandardOutput(const Path& path);

/// Whether two names lead to one file, which need not exist.
bool isSameFile(const Path& first, const Path& second);

/// Throws the error that `writeFile` would, so that long work can be refused before it starts.
void requireWritable(const Path& path);

void makeDirectories(const Path& path);

/// Where this user's Bentscope keeps what it can work out again. It may not exist yet.
Path cacheFolder();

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
