#include "core/support/machine.h"

#include <algorithm>
#include <fstream>
#include <memory>
#include <thread>

#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "core/support/error.h"

namespace bentscope {
namespace {

double memoryAtHand() {
    double bytes = static_cast<double>(::sysconf(_SC_PHYS_PAGES)) *
                   static_cast<double>(::sysconf(_SC_PAGESIZE));
    if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0)
        bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
    if (double container = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> container)
        bytes = std::min(bytes, container);
    return bytes;
}

}  // namespace

int coreCount() {
#ifdef __linux__
    if (cpu_set_t cores; ::sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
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
        throw Error("this needs about {:.1f} GB of memory and {:.1f} GB is at hand: {}",
                    bytes / 1e9, atHand / 1e9, advice);
}

}  // namespace bentscope
