#pragma once

#include <limits>
#include <optional>

#include "core/support/files.h"

namespace bentscope {

/// What a scheduler or a container lets this process use; infinite where nothing is set.
struct CgroupLimits {
    double bytes = std::numeric_limits<double>::infinity();
    double cores = std::numeric_limits<double>::infinity();
};

/// The tightest limits of the process's own control groups and all above them, in either version.
/// `root` holds proc/ and sys/.
CgroupLimits cgroupLimits(const Path& root = "/");

/// The cores that this process may use, which a scheduler can make fewer than the machine has.
int coreCount();

/// Refuses work that needs more than the memory at hand. `advice` says what to lower.
void requireMemory(double bytes, std::string_view advice);

/// Whether that much more could be had just now. For libraries that abort when it cannot.
bool canAllocate(std::size_t bytes);

/// A hint for a large buffer that is about to be filled: its page faults can cost more than the
/// work.
void preferLargePages(void* memory, std::size_t bytes);

template <class Vector>
Vector zerosInLargePages(std::size_t size) {
    Vector values;
    values.reserve(size);
    preferLargePages(values.data(), size * sizeof(typename Vector::value_type));
    values.resize(size);
    return values;
}

/// One of `count` processes that share a study or a census, counted from 0.
struct Shard {
    int index = 0;
    int count = 1;

    bool operator==(const Shard&) const = default;
};

/// How work is shared out: among the tasks of a job array, and among each task's ranks.
struct Sharing {
    /// A task of an array such as 1,2,5,9, which is told its number but not its place.
    struct Listed {
        std::string job;
        int number;
    };

    Shard task{};
    std::optional<Listed> listed{};
    Shard rank{};

    /// A listed task claims the first free place in the work's directory. If it cannot, it takes
    /// all the work: a run made twice does no harm, and one left out would.
    Shard shardIn(const Path& directory) const;
};

/// "I/K", or "auto" for what Open MPI, MPICH or Slurm tells this process.
Sharing parseSharing(std::string_view text);

/// For a study that is complete.
void dropClaims(const Path& directory);

}  // namespace bentscope
