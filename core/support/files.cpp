#include "core/support/files.h"

#include <climits>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/support/control.h"
#include "core/support/random.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

constexpr int kPipeWaitMilliseconds = 200;

/// An interrupt from before the write asked for this very result, so only a later one counts.
void awaitRoom(int number, unsigned interruptsBefore, const Path& shown) {
    pollfd wanted{number, POLLOUT, 0};
    for (int ready = 0; ready <= 0;) {
        ready = ::poll(&wanted, 1, kPipeWaitMilliseconds);
        if (ready < 0 && errno != EINTR) failOn("write", shown);
        if (ready == 0 && interruptCount() != interruptsBefore)
            throw Halted(fmt::format("stopped in the middle of writing {}", shown.string()));
    }
}

namespace fs = std::filesystem;

Path folderOf(const Path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// Where a name leads, once every link is followed. The file need not exist.
struct Destination {
    Path file;
    /// For "-", /dev/stdout and /dev/fd/N. Opening such a name again would lose the place in the
    /// file and the shell's `>>`.
    std::optional<int> inherited{};
};

Destination destinationOf(const Path& path) {
    if (path == "-") return {path, STDOUT_FILENO};
    constexpr int kMostLinks = 40;
    std::error_code error;
    const Path descriptors = fs::canonical("/dev/fd", error);
    Path file = path;
    for (int links = 0; links < kMostLinks; ++links) {
        if (!descriptors.empty() && fs::canonical(folderOf(file), error) == descriptors)
            if (const auto number = numberIn(file.filename().string())) return {file, number};
        const Path next = fs::read_symlink(file, error);
        if (error) return {file};
        file = file.parent_path() / next;
    }
    failOn("write", path, ELOOP);
}

/// Devices and pipes are written in place: a rename would replace them.
bool isStream(const Path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

/// A hidden file beside the target, removed unless it is needed.
class Draft {
public:
    Draft(Path shown, Path target)
        : shown_(std::move(shown)), target_(std::move(target)), file_(create()) {}
    ~Draft() {
        if (!kept_) ::unlink(draft_.c_str());
    }

    void commit(const std::function<void(const Append&)>& produce) {
        produce([&](std::string_view part) { file_.write(part, shown_); });
        if (::fsync(file_.get()) != 0) failOn("write", shown_);
        if (old_.st_nlink > 1) return overwrite();
        if (::rename(draft_.c_str(), target_.c_str()) != 0) failOn("write", shown_);
        syncFolder();
    }

private:
    int create() {
        if (target_.empty()) throw Error("cannot write a file with an empty name");
        const bool exists = ::stat(target_.c_str(), &old_) == 0;
        if (!exists && errno != ENOENT) failOn("write", shown_);
        if (exists && S_ISDIR(old_.st_mode)) failOn("write", shown_, EISDIR);
        // A rename ignores the target's own permissions.
        if (exists && ::access(target_.c_str(), W_OK) != 0) failOn("write", shown_);
        draft_ =
            target_.parent_path() / fmt::format(".bentscope-{}-{}.part", ::getpid(), freshSeed());
        const int number = ::open(draft_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (number < 0) failOn("write", shown_);
        if (!exists) return number;
        // As far as this user may: a shared file stays with its group.
        if (::fchown(number, old_.st_uid, old_.st_gid) != 0)
            std::ignore = ::fchown(number, ::geteuid(), old_.st_gid);
        ::fchmod(number, old_.st_mode & 0777);
        return number;
    }

    /// A rename would part the file from its other names. The room is claimed first, and the
    /// draft outlives a failure.
    void overwrite() {
        const Descriptor file(::open(target_.c_str(), O_WRONLY | O_CLOEXEC));
        if (file.get() < 0) failOn("write", shown_);
        const off_t size = ::lseek(file_.get(), 0, SEEK_CUR);
        if (size > old_.st_size) {
            const int code = ::posix_fallocate(file.get(), old_.st_size, size - old_.st_size);
            if (code == ENOSPC || code == EDQUOT) {
                std::ignore = ::ftruncate(file.get(), old_.st_size);
                failOn("write", shown_, code);
            }
        }
        try {
            std::string part(1 << 16, '\0');
            for (off_t done = 0; done < size;) {
                const ssize_t count = ::pread(file_.get(), part.data(), part.size(), done);
                if (count <= 0) failOn("write", shown_);
                file.write(std::string_view(part).substr(0, count), shown_);
                done += count;
            }
            if (::ftruncate(file.get(), size) != 0 || ::fsync(file.get()) != 0)
                failOn("write", shown_);
        } catch (const Error& error) {
            kept_ = true;
            throw Error("{}; its new content is whole in {}", error.what(), draft_.string());
        }
    }

    /// Until then, a power cut can undo the rename. Some file systems cannot do it.
    void syncFolder() const {
        const Descriptor folder(::open(folderOf(target_).c_str(), O_RDONLY | O_CLOEXEC));
        if (folder.get() >= 0 && ::fsync(folder.get()) != 0 && errno == EIO)
            failOn("write", shown_);
    }

    Path shown_;
    Path target_;
    Path draft_;
    struct stat old_{};
    bool kept_ = false;
    Descriptor file_;
};

}  // namespace

std::string readFile(const Path& path) {
    const Descriptor file(path == "-" ? ::dup(STDIN_FILENO)
                                      : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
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

void makeDirectories(const Path& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error) failOn("create the directory", path, error.value());
}

Path cacheFolder() {
    if (const char* cache = std::getenv("XDG_CACHE_HOME"); cache != nullptr && *cache == '/')
        return Path(cache) / "bentscope";
    const char* home = std::getenv("HOME");
    return Path(home != nullptr ? home : ".") / ".cache" / "bentscope";
}

void failOn(std::string_view verb, const Path& path, int code) {
    throw Error("cannot {} {}: {}", verb, path.string(), std::generic_category().message(code));
}

Descriptor::~Descriptor() {
    if (number_ >= 0) ::close(number_);
}

Descriptor Descriptor::ofStream(const Path& path) {
    std::error_code ignored;
    if (!std::filesystem::is_fifo(path, ignored))
        return Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    for (;;) {
        const int number = ::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NONBLOCK);
        if (number >= 0 || errno != ENXIO) return Descriptor(number);
        if (interruptCount() > 0)
            throw Halted(fmt::format("stopped while {} had no reader", path.string()));
        std::this_thread::sleep_for(std::chrono::milliseconds(kPipeWaitMilliseconds / 10));
    }
}

void Descriptor::write(std::string_view content, const Path& shown) const {
    struct stat status{};
    if (number_ < 0 || ::fstat(number_, &status) != 0) failOn("write", shown);
    // A pipe that has room takes this much without blocking.
    const std::size_t most = S_ISFIFO(status.st_mode) ? PIPE_BUF : content.size();
    const unsigned interruptsBefore = interruptCount();
    while (!content.empty()) {
        if (!S_ISREG(status.st_mode)) awaitRoom(number_, interruptsBefore, shown);
        const ssize_t written = ::write(number_, content.data(), std::min(most, content.size()));
        if (written < 0 && errno != EINTR && errno != EAGAIN) failOn("write", shown);
        if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
    }
}

bool isStandardOutput(const Path& path) {
    return destinationOf(path).inherited == STDOUT_FILENO;
}

bool isSameFile(const Path& first, const Path& second) {
    return fs::weakly_canonical(fs::absolute(first)) == fs::weakly_canonical(fs::absolute(second));
}

void writeFile(const Path& path, std::string_view content) {
    writeInParts(path, [content](const Append& append) { append(content); });
}

void writeInParts(const Path& path, const std::function<void(const Append&)>& produce) {
    const auto [file, inherited] = destinationOf(path);
    if (!inherited && !isStream(path)) return Draft(path, file).commit(produce);
    const Descriptor open = inherited ? Descriptor(::dup(*inherited)) : Descriptor::ofStream(path);
    const Path shown = path == "-" ? "to standard output" : path;
    produce([&](std::string_view part) { open.write(part, shown); });
}

void requireWritable(const Path& path) {
    const auto [file, inherited] = destinationOf(path);
    if (inherited) {
        const int flags = ::fcntl(*inherited, F_GETFL);
        if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) failOn("write", path, EBADF);
    } else if (!isStream(path)) {
        const Draft trial(path, file);
    } else if (::access(path.c_str(), W_OK) != 0) {
        failOn("write", path);
    }
}

}  // namespace bentscope
