#include "core/support/cgroup.h"

#include <algorithm>
#include <fstream>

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

}  // namespace bentscope
