#include "core/support/files.h"

#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/support/error.h"
#include "core/support/random.h"

namespace bentscope {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void failOn(std::string_view verb, const Path& path, int code = errno) {
    throw Error("cannot {} {}: {}", verb, path.string(), std::generic_category().message(code));
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0) ::close(number_);
    }
    int get() const { return number_; }

private:
    int number_;
};

void writeAll(const Descriptor& file, std::string_view content, const Path& path) {
    if (file.get() < 0) failOn("write", path);
    while (!content.empty()) {
        const ssize_t written = ::write(file.get(), content.data(), content.size());
        if (written < 0 && errno != EINTR) failOn("write", path);
        if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
    }
}

/// Devices and pipes are written in place: a rename would replace them.
bool isStream(const Path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

/// A hidden file beside the target, removed unless it takes the target's place.
class Draft {
public:
    explicit Draft(const Path& path) : shown_(path), target_(follow(path)), file_(create()) {}
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() { ::unlink(draft_.c_str()); }

    void commit(std::string_view content) {
        writeAll(file_, content, shown_);
        if (::fsync(file_.get()) != 0 || ::rename(draft_.c_str(), target_.c_str()) != 0)
            failOn("write", shown_);
    }

private:
    static Path follow(const Path& path) {
        std::error_code error;
        const Path real = fs::canonical(path, error);
        return error ? path : real;
    }

    int create() {
        if (target_.empty()) throw Error("cannot write a file with an empty name");
        struct stat old {};
        const bool exists = ::stat(target_.c_str(), &old) == 0;
        if (!exists && errno != ENOENT) failOn("write", shown_);
        if (exists && S_ISDIR(old.st_mode)) failOn("write", shown_, EISDIR);
        // A rename ignores the target's own permissions.
        if (exists && ::access(target_.c_str(), W_OK) != 0) failOn("write", shown_);
        draft_ =
            target_.parent_path() / fmt::format(".bentscope-{}-{}.part", ::getpid(), freshSeed());
        const int number = ::open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (number < 0) failOn("write", shown_);
        if (exists) ::fchmod(number, old.st_mode & 0777);
        return number;
    }

    Path shown_;
    Path target_;
    Path draft_;
    Descriptor file_;
};

}  // namespace

std::string readFile(const Path& path) {
    const Descriptor file(path == "-" ? ::dup(STDIN_FILENO)
                                      : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.get() < 0 || ::fstat(file.get(), &status) != 0) failOn("read", path);
    const auto requireFits = [&](std::size_t size) {
        if (size > kMaxFileBytes)
            throw Error("cannot read {}: it is larger than the limit of {} MB", path.string(),
                        kMaxFileBytes >> 20);
    };
    requireFits(static_cast<std::size_t>(status.st_size));
    std::string content;
    content.reserve(static_cast<std::size_t>(status.st_size));
    std::array<char, 16384> chunk;
    for (;;) {
        const ssize_t count = ::read(file.get(), chunk.data(), chunk.size());
        if (count == 0) return content;
        if (count < 0 && errno == EINTR) continue;
        if (count < 0) failOn("read", path);
        requireFits(content.size() + static_cast<std::size_t>(count));
        content.append(chunk.data(), static_cast<std::size_t>(count));
    }
}

void writeFile(const Path& path, std::string_view content) {
    if (isStream(path))
        writeAll(Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC)), content, path);
    else
        Draft(path).commit(content);
}

void requireWritable(const Path& path) {
    if (!isStream(path)) const Draft trial(path);
}

void makeDirectories(const Path& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error) failOn("create the directory", path, error.value());
}

Path cacheFolder() {
    if (const char* cache = std::getenv("XDG_CACHE_HOME"); cache != nullptr && *cache == '/')
        return Path(cache) / "bentscope";
    const char* home = std::getenv("HOME");
    return Path(home != nullptr ? home : ".") / ".cache" / "bentscope";
}

}  // namespace bentscope
