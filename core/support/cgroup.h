#pragma once

#include <limits>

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

}  // namespace bentscope
