#include "core/study/runner.h"

#include <cstdlib>

#include "core/search/limits.h"
#include "core/search/search.h"
#include "core/study/tables.h"
#include "core/support/parallel.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

std::optional<int> fromEnvironment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? std::nullopt : numberIn(value);
}

std::optional<Shard> shardFrom(const char* indexName, const char* countName) {
    const auto index = fromEnvironment(indexName);
    const auto count = fromEnvironment(countName);
    return index && count ? std::optional(Shard{*index, *count}) : std::nullopt;
}

/// The tasks of a Slurm array may each be several ranks.
Shard detectShard() {
    auto rank = shardFrom("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE");
    // A batch script has a process number too, but only a job step has siblings.
    if (!rank) rank = shardFrom("SLURM_PROCID", "SLURM_STEP_NUM_TASKS");
    auto task = shardFrom("SLURM_ARRAY_TASK_ID", "SLURM_ARRAY_TASK_COUNT");
    if (!rank && !task) rank = shardFrom("SLURM_PROCID", "SLURM_NTASKS");
    if (!rank && !task)
        throw Error(
            "--shard auto found no rank: run under mpirun, srun or a Slurm array, or give I/K");
    if (task)
        task->index = (task->index - fromEnvironment("SLURM_ARRAY_TASK_MIN").value_or(0)) /
                      std::max(1, fromEnvironment("SLURM_ARRAY_TASK_STEP").value_or(1));
    const Shard outer = task.value_or(Shard{});
    const Shard inner = rank.value_or(Shard{});
    return {outer.index * inner.count + inner.index, outer.count * inner.count};
}

/// One run of every cell before the next of any, so that a partial study shows them all. Those
/// that lack only their classes are among them.
std::vector<RunId> missingRuns(const Study& study, Shard shard) {
    const Plan& plan = study.plan();
    std::vector<RunId> missing;
    for (int run = 0; run < plan.runs; ++run)
        for (std::size_t cell = 0; cell < plan.cells.size(); ++cell)
            if (std::cmp_equal((cell * plan.runs + run) % shard.count, shard.index) &&
                (!study.record({cell, run}) || study.lacksClasses({cell, run})))
                missing.push_back({cell, run});
    return missing;
}

}  // namespace

Shard parseShard(std::string_view text) {
    const std::size_t slash = text.find('/');
    Shard shard{-1, 0};
    if (text == "auto")
        shard = detectShard();
    else if (slash != std::string_view::npos)
        shard = {numberIn(text.substr(0, slash)).value_or(-1),
                 numberIn(text.substr(slash + 1)).value_or(0)};
    if (shard.index < 0 || shard.index >= shard.count)
        throw Error("--shard must be auto, or I/K with I from 0 to K-1; \"{}\" does not give that",
                    text);
    return shard;
}

void runStudy(Study& study, Shard shard, int jobs, const std::atomic<bool>& stop,
              const std::function<void(const StudyProgress&)>& onRun) {
    for (const Settings& cell : study.plan().cells) requireMemoryFor(cell, jobs);
    makeDirectories(study.directory() / "runs");
    requireWritable(study.directory() / "runs" / "probe");
    const std::vector<RunId> missing = missingRuns(study, shard);
    const auto start = Clock::now();
    std::atomic<bool> failed = false;
    std::mutex mutex;
    std::size_t done = 0;

    const auto makeRun = [&](RunId id) -> std::optional<RunRecord> {
        if (study.record(id)) return study.addClasses(id, Watch(stop));
        Search search(study.plan().settingsOf(id.cell, id.run));
        while (search.status() == Status::Running) {
            if (stop || failed) return std::nullopt;
            search.advance({.time = std::chrono::milliseconds(20)});
        }
        return study.store(id, search.snapshot(), Watch(stop));
    };
    const auto takeIn = [&](RunId id, const RunRecord& record) {
        const std::scoped_lock lock(mutex);
        study.add(id, record);
        const double secondsEach = std::chrono::duration<double>(Clock::now() - start).count() /
                                   static_cast<double>(++done);
        onRun({id, record, done, missing.size(),
               secondsEach * static_cast<double>(missing.size() - done)});
    };
    forEachIndex(missing.size(), jobs, [&](std::size_t index) {
        if (stop || failed) return;
        try {
            if (const auto record = makeRun(missing[index])) takeIn(missing[index], *record);
        } catch (...) {
            failed = true;
            throw;
        }
    });

    // Another shard may finish meanwhile, and its fuller tables must not end up replaced by ours.
    study.refresh();
    do {
        writeTables(study);
    } while (!stop && study.refresh());
}

}  // namespace bentscope
