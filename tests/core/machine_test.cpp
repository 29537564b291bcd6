#include "core/support/machine.h"

#include <cmath>

#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

using Variables = std::vector<std::pair<std::string, int>>;

Shard shardUnder(const Variables& variables, const Path& directory = {}) {
    for (const auto& [name, value] : variables)
        ::setenv(name.c_str(), std::to_string(value).c_str(), 1);
    const Sharing sharing = parseSharing("auto");
    for (const auto& variable : variables) ::unsetenv(variable.first.c_str());
    return sharing.shardIn(directory);
}

Variables arrayTask(int number, int first, int last, int step, int count) {
    return {{"SLURM_ARRAY_JOB_ID", 41},
            {"SLURM_ARRAY_TASK_ID", number},
            {"SLURM_ARRAY_TASK_MIN", first},
            {"SLURM_ARRAY_TASK_MAX", last},
            {"SLURM_ARRAY_TASK_STEP", step},
            {"SLURM_ARRAY_TASK_COUNT", count},
            {"SLURM_PROCID", 0}};
}

CgroupLimits limitsAmong(const std::vector<std::pair<std::string, std::string>>& files) {
    const Scratch root;
    for (const auto& [name, content] : files) {
        makeDirectories((root / name).parent_path());
        writeFile(root / name, content);
    }
    return cgroupLimits(root.path());
}

}  // namespace

TEST(Sharing, ABatchScriptIsOneProcessAndAJobStepIsSeveral) {
    const Variables batch{{"SLURM_JOB_ID", 7}, {"SLURM_NTASKS", 4}, {"SLURM_PROCID", 0}};
    EXPECT_EQ(shardUnder(batch), (Shard{0, 1}));
    EXPECT_EQ(shardUnder({{"SLURM_PROCID", 2}, {"SLURM_NTASKS", 4}, {"SLURM_STEP_NUM_TASKS", 3}}),
              (Shard{2, 3}));
    // MPICH starts one Slurm task on each node, and its own ranks below that.
    EXPECT_EQ(
        shardUnder(
            {{"SLURM_PROCID", 1}, {"SLURM_STEP_NUM_TASKS", 2}, {"PMI_RANK", 5}, {"PMI_SIZE", 8}}),
        (Shard{5, 8}));
    for (const char* bad : {"3/3", "-1/2", "1", "a/b", "auto"})
        EXPECT_TRUE(mentions(errorOf([&] { parseSharing(bad); }), "‹shard"));
}

TEST(Sharing, TheTasksOfAnyArrayCoverTheStudy) {
    const Scratch study;
    EXPECT_EQ(shardUnder(arrayTask(7, 1, 9, 2, 5)), (Shard{3, 5}));
    // 1,2,5,9 in the order in which they start, and 5 once more.
    for (const auto& [number, place] : {std::pair{5, 0}, {9, 1}, {1, 2}, {5, 0}, {2, 3}})
        EXPECT_EQ(shardUnder(arrayTask(number, 1, 9, 1, 4), study.path()), (Shard{place, 4}));
    Variables step = arrayTask(9, 1, 9, 1, 4);
    step.insert(step.end(), {{"SLURM_PROCID", 1}, {"SLURM_STEP_NUM_TASKS", 2}});
    EXPECT_EQ(shardUnder(step, study.path()), (Shard{3, 8}));
    // 1,3,4,7 has the ends and the count of 1-7:2.
    EXPECT_EQ(shardUnder(arrayTask(4, 1, 7, 2, 4)), (Shard{0, 1}));
    EXPECT_EQ(shardUnder(arrayTask(5, 1, 9, 1, 4), study / "absent"), (Shard{0, 1}));
}

TEST(Cgroups, TheTightestLimitAboveTheProcessCounts) {
    const CgroupLimits two = limitsAmong({{"proc/self/cgroup", "0::/slurm/job_7/step_0\n"},
                                          {"sys/fs/cgroup/slurm/memory.max", "9000000\n"},
                                          {"sys/fs/cgroup/slurm/job_7/memory.max", "5000000\n"},
                                          {"sys/fs/cgroup/slurm/job_7/cpu.max", "150000 100000\n"},
                                          {"sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max\n"},
                                          {"sys/fs/cgroup/slurm/cpu.max", "max 100000\n"},
                                          {"sys/fs/cgroup/slurm/job_8/memory.max", "1000\n"}});
    EXPECT_EQ(std::pair(two.bytes, two.cores), std::pair(5e6, 1.5));

    const CgroupLimits one =
        limitsAmong({{"proc/self/cgroup", "5:memory:/job\n3:cpu,cpuacct:/docker/abc\n0::/\n"},
                     {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n"},
                     {"sys/fs/cgroup/memory/job/memory.limit_in_bytes", "7000000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "300000\n"},
                     {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"}});
    EXPECT_EQ(std::pair(one.bytes, one.cores), std::pair(7e6, 3.0));

    const CgroupLimits none = limitsAmong({{"proc/self/cgroup", "1:cpu:/\n"},
                                           {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n"},
                                           {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"}});
    EXPECT_TRUE(std::isinf(none.bytes) && std::isinf(none.cores));
}

}  // namespace bentscope::test
