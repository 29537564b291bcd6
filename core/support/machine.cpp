#include "core/support/machine.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <thread>

#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "core/support/cgroup.h"
#include "core/support/error.h"

namespace bentscope {
namespace {

double memoryAtHand() {
    double bytes = static_cast<double>(::sysconf(_SC_PHYS_PAGES)) *
                   static_cast<double>(::sysconf(_SC_PAGESIZE));
    if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0)
        bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
    return std::min(bytes, cgroupLimits().bytes);
}

std::string bytesText(double bytes) {
    return bytes < 1e9 ? fmt::format("{:.0f} MB", bytes / 1e6)
                       : fmt::format("{:.1f} GB", bytes / 1e9);
}

int coresAllowed() {
#ifdef __linux__
    if (cpu_set_t cores; ::sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
#endif
    return static_cast<int>(std::thread::hardware_concurrency());
}

}  // namespace

int coreCount() {
    static const double quota = std::ceil(cgroupLimits().cores);
    return std::max(1, static_cast<int>(std::min<double>(coresAllowed(), quota)));
}

bool canAllocate(std::size_t bytes) {
    void* trial =
        ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return trial != MAP_FAILED && ::munmap(trial, bytes) == 0;
}

void preferLargePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t kLargePage = std::size_t{2} << 20;
    if (std::align(kLargePage, kLargePage, memory, bytes) != nullptr)
        ::madvise(memory, bytes - bytes % kLargePage, MADV_HUGEPAGE);
#endif
}

void requireMemory(double bytes, std::string_view advice) {
    static const double atHand = memoryAtHand();
    if (bytes > atHand)
        throw Error("this needs about {} of memory and {} is at hand: {}", bytesText(bytes),
                    bytesText(atHand), advice);
}

}  // namespace bentscope
