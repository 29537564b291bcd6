#include "core/support/machine.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <memory>
#include <thread>

#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "core/support/error.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

/// "max" and -1 stand for no limit, and each group has only the files of its version.
void tighten(CgroupLimits& limits, const Path& group) {
    for (const char* name : {"memory.max", "memory.limit_in_bytes"})
        if (double bytes = 0; std::ifstream(group / name) >> bytes && bytes > 0)
            limits.bytes = std::min(limits.bytes, bytes);
    double quota = 0;
    double period = 0;
    const bool stated = std::ifstream(group / "cpu.max") >> quota >> period ||
                        (std::ifstream(group / "cpu.cfs_quota_us") >> quota &&
                         std::ifstream(group / "cpu.cfs_period_us") >> period);
    if (stated && quota > 0 && period > 0) limits.cores = std::min(limits.cores, quota / period);
}

/// Slurm tells a job its memory on this node, in MiB, whether or not it enforces that. A request
/// for 0 is for all of it.
double slurmMemory() {
    const auto number = [](const char* variable) {
        const char* const value = std::getenv(variable);
        return value == nullptr ? 0.0 : realIn(value).value_or(0);
    };
    const double perNode = number("SLURM_MEM_PER_NODE");
    const double mebibytes =
        perNode > 0 ? perNode : number("SLURM_MEM_PER_CPU") * number("SLURM_CPUS_ON_NODE");
    return mebibytes > 0 ? mebibytes * (1 << 20) : std::numeric_limits<double>::infinity();
}

double memoryAtHand() {
    double bytes = static_cast<double>(::sysconf(_SC_PHYS_PAGES)) *
                   static_cast<double>(::sysconf(_SC_PAGESIZE));
    if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0)
        bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
    return std::min({bytes, cgroupLimits().bytes, slurmMemory()});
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

constexpr std::string_view kClaimsFolder = ".claims";

std::optional<int> fromEnvironment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? std::nullopt : numberIn(value);
}

/// A launcher inside a Slurm job knows better than Slurm. SLURM_NTASKS is left out: a batch script
/// has it too, and is one process however many tasks it may start.
std::optional<Shard> launchedRank() {
    for (const auto& [indexName, countName] :
         {std::pair{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
          std::pair{"PMI_RANK", "PMI_SIZE"}, std::pair{"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}}) {
        const auto index = fromEnvironment(indexName);
        const auto count = fromEnvironment(countName);
        if (index && count) return Shard{*index, *count};
    }
    return std::nullopt;
}

void placeInArray(Sharing& sharing, int number, int count) {
    const int first = fromEnvironment("SLURM_ARRAY_TASK_MIN").value_or(0);
    const int step = std::max(1, fromEnvironment("SLURM_ARRAY_TASK_STEP").value_or(1));
    const std::int64_t evenEnd = first + std::int64_t{step} * (count - 1);
    const std::optional<int> last = fromEnvironment("SLURM_ARRAY_TASK_MAX");
    if (last && *last != evenEnd) {
        sharing.task.count = count;
        sharing.listed = {
            fmt::format("{}-{}-{}-{}", fromEnvironment("SLURM_ARRAY_JOB_ID").value_or(0), first,
                        *last, count),
            number};
    } else if ((number - first) % step == 0) {
        sharing.task = {(number - first) / step, count};
    }
    // What is left is a list that only looked even. Its odd task takes the whole study.
}

Sharing detectSharing() {
    const std::optional<Shard> rank = launchedRank();
    const auto number = fromEnvironment("SLURM_ARRAY_TASK_ID");
    const auto count = fromEnvironment("SLURM_ARRAY_TASK_COUNT");
    Sharing sharing{.rank = rank.value_or(Shard{})};
    if (number && count)
        placeInArray(sharing, *number, *count);
    else if (!rank && !fromEnvironment("SLURM_JOB_ID") && !fromEnvironment("SLURM_PROCID"))
        throw Error("‹shard auto› found no rank: run under mpirun or Slurm, or give I/K");
    return sharing;
}

/// A link is made in one step, with its owner's number in it, on NFS too. The task's other ranks,
/// and the task itself if it is started again, find it there.
Shard claimPlace(const Path& folder, const Sharing::Listed& task, int count) {
    std::error_code error;
    std::filesystem::create_directory(folder, error);
    const Path owner = std::to_string(task.number);
    for (int index = 0; index < count; ++index) {
        const Path claim = folder / fmt::format("{}-{}", task.job, index);
        std::filesystem::create_symlink(owner, claim, error);
        if (std::filesystem::read_symlink(claim, error) == owner) return {index, count};
        if (error) break;
    }
    return {};
}

}  // namespace

CgroupLimits cgroupLimits(const Path& root) {
    CgroupLimits limits;
    std::ifstream memberships(root / "proc/self/cgroup");
    // Each line is NUMBER:CONTROLLERS:PATH, with no controllers in version 2.
    for (std::string number, controllers, place; std::getline(memberships, number, ':') &&
                                                 std::getline(memberships, controllers, ':') &&
                                                 std::getline(memberships, place);) {
        // A container sees its own group at the top, whatever the path says.
        Path group = root / "sys/fs/cgroup" / controllers;
        tighten(limits, group);
        for (const Path& part : Path(place).relative_path()) tighten(limits, group /= part);
    }
    return limits;
}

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

Shard Sharing::shardIn(const Path& directory) const {
    const Shard outer = listed ? claimPlace(directory / kClaimsFolder, *listed, task.count) : task;
    return {outer.index * rank.count + rank.index, outer.count * rank.count};
}

Sharing parseSharing(std::string_view text) {
    const std::size_t slash = text.find('/');
    Sharing sharing{.rank = {-1, 0}};
    if (text == "auto")
        sharing = detectSharing();
    else if (slash != std::string_view::npos)
        sharing.rank = {numberIn(text.substr(0, slash)).value_or(-1),
                        numberIn(text.substr(slash + 1)).value_or(0)};
    for (const Shard& shard : {sharing.task, sharing.rank})
        if (shard.index < 0 || shard.index >= shard.count)
            throw Error(
                "‹shard› must be auto, or I/K with I from 0 to K-1; \"{}\" does not give that",
                text);
    return sharing;
}

void dropClaims(const Path& directory) {
    std::error_code ignored;
    std::filesystem::remove_all(directory / kClaimsFolder, ignored);
}

}  // namespace bentscope
