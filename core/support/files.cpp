#include "core/support/files.h"

#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/support/descriptor.h"
#include "core/support/error.h"

namespace bentscope {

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

}  // namespace bentscope
