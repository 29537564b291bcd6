#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/entry.h"
#include "core/study/plan.h"

namespace bentscope {

struct RunId {
    std::size_t cell = 0;
    int run = 0;

    auto operator<=>(const RunId&) const = default;
};

struct RunRecord {
    std::uint64_t seed = 0;
    bool found = false;
    std::uint64_t evaluations = 0;
    double seconds = 0;
    /// These four are of the best function.
    double fitness = 0;
    std::uint32_t matches = 0;
    std::int32_t nonlinearity = 0;
    int degree = 0;
};

/// A directory that holds a plan and a file for each finished run, as last read.
class Study {
public:
    /// Opens an existing study. A damaged run counts as not done, and is named in `warnings`.
    explicit Study(Path directory);
    /// Starts the directory, or opens it if it holds this same plan.
    static Study create(const Path& directory, const Plan& plan);

    const Path& directory() const { return directory_; }
    const Plan& plan() const { return plan_; }
    const std::vector<std::string>& warnings() const { return warnings_; }
    const std::optional<RunRecord>& record(RunId id) const {
        return records_[id.cell * plan_.runs + id.run];
    }
    /// In rising order.
    std::vector<RunId> finishedRuns() const;
    std::vector<RunId> finishedRuns(std::size_t cell) const;
    /// Those of the cell's finished runs, in the same order.
    std::vector<RunRecord> recordsOf(std::size_t cell) const;
    /// Read from the file of a run that found one.
    Entry solutionOf(RunId id) const;
    std::size_t runsDone() const;
    bool complete() const { return runsDone() == plan_.totalRuns(); }

    /// Writes the run's file, and may be called from any thread. `add` then takes it in.
    RunRecord store(RunId id, const Snapshot& result) const;
    void add(RunId id, const RunRecord& record) {
        records_[id.cell * plan_.runs + id.run] = record;
    }
    /// Reads the runs that other processes have finished. Returns whether there were any.
    bool refresh();

private:
    Path pathOf(RunId id) const;
    RunRecord parseRecord(RunId id, std::string_view text) const;

    Path directory_;
    Plan plan_;
    std::vector<std::optional<RunRecord>> records_;
    std::vector<std::string> warnings_;
};

}  // namespace bentscope
