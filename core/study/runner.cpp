#include "core/study/runner.h"

#include "core/search/driver.h"
#include "core/search/limits.h"
#include "core/study/tables.h"
#include "core/support/parallel.h"

namespace bentscope {
namespace {

/// One run of every cell before the next of any, so that a partial study shows them all. Those
/// that lack only their classes are among them.
std::vector<RunId> missingRuns(const Study& study, Shard shard) {
    const Plan& plan = study.plan();
    std::vector<RunId> missing;
    for (int run = 0; run < plan.runs; ++run)
        for (std::size_t cell = 0; cell < plan.cells.size(); ++cell)
            if (std::cmp_equal((cell * plan.runs + run) % shard.count, shard.index) &&
                (study.record({cell, run}) ? study.lacksClasses({cell, run})
                                           : !plan.cells[cell].problem.lacksCallable()))
                missing.push_back({cell, run});
    return missing;
}

}  // namespace

void runStudy(Study& study, Shard shard, const Control& control,
              const std::function<void(const StudyProgress&)>& onRun) {
    for (const Settings& cell : study.plan().cells) requireMemoryFor(cell, control.jobs());
    makeDirectories(study.directory() / "runs");
    requireWritable(study.directory() / "runs" / "probe");
    const std::vector<RunId> missing = missingRuns(study, shard);
    const auto start = Clock::now();
    std::atomic<bool> failed = false;
    const Control stop([&] { return failed || control.isOver(); });
    std::mutex mutex;
    std::size_t done = 0;

    const auto makeRun = [&](RunId id) -> std::optional<RunRecord> {
        if (study.record(id)) return study.addClasses(id, control);
        Search search(study.plan().settingsOf(id.cell, id.run));
        Driver().run(search, stop);
        if (search.status() == Status::Running) return std::nullopt;
        const SearchResult result(search.snapshot(), stop);
        // A verdict that a stop left open must not be stored as a miss.
        if (!result.found && answerOf(result.checks) == Answer::Unknown) return std::nullopt;
        return study.store(id, result, control);
    };
    const auto takeIn = [&](RunId id, const RunRecord& record) {
        const std::scoped_lock lock(mutex);
        study.add(id, record);
        const double secondsEach = std::chrono::duration<double>(Clock::now() - start).count() /
                                   static_cast<double>(++done);
        onRun({id, record, done, missing.size(),
               secondsEach * static_cast<double>(missing.size() - done)});
    };
    forEachIndex(missing.size(), control.jobs(), [&](std::size_t index) {
        if (stop.isOver()) return;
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
    } while (!control.isOver() && study.refresh());
    if (study.complete()) dropClaims(study.directory());
}

}  // namespace bentscope
