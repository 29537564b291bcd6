#pragma once

#include "core/formats/entry.h"
#include "core/study/plan.h"
#include "core/support/machine.h"

namespace bentscope {

struct RunId {
    std::size_t cell = 0;
    int run = 0;

    auto operator<=>(const RunId&) const = default;
};

/// The best function of a run, from this evaluation on.
struct CurvePoint {
    std::uint64_t evaluation;
    double fitness;
    std::int32_t nonlinearity;
};

/// A curve is exact at these counts of evaluations, about ten to each power of ten. This is the
/// first of them that is at least `evaluation`.
std::uint64_t curveMarkFrom(std::uint64_t evaluation);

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
    /// The functions that it found: several if the cell has a count.
    std::size_t solutions = 0;
    /// The canonical forms of those whose class is known, under the equivalence for its target.
    std::vector<TruthTable> classes{};
    /// What a run that met its other clauses reached of the goal's max or min.
    std::optional<double> value{};
    /// At most a point for each mark. Empty in a run of an earlier release.
    std::vector<CurvePoint> curve{};
};

/// Whether each run goes on to its budget for the best max or min, so that the cell has values to
/// show, and no rate or cost of success.
bool seeksBest(const Settings& cell);
/// In such a cell, whether the run reached the proved bound. Otherwise, whether it found its goal.
bool succeeded(const RunRecord& record, const Settings& cell);

/// A directory that holds a plan and a file for each finished run, as last read.
class Study {
public:
    /// Opens an existing study. A damaged run counts as not done, and is named in `warnings`.
    explicit Study(Path directory);
    /// Starts the directory, or opens it if it holds this same plan. It then has the plan's
    /// callables.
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
    /// Read from the run's file.
    std::vector<Entry> solutionsOf(RunId id) const;
    /// Whether a finished run has solutions whose classes can be worked out and have not been.
    bool lacksClasses(RunId id) const;
    std::size_t runsDone() const;
    bool complete() const { return runsDone() == plan_.totalRuns(); }

    /// Runs are then stored without their classes.
    void leaveClassesForLater() { classifies_ = false; }

    /// These two write the run's file, with the classes that they can work out before the control
    /// is over. They may be called from any thread, and `add` then takes the record in.
    RunRecord store(RunId id, const SearchResult& result, const Control& control = {}) const;
    RunRecord addClasses(RunId id, const Control& control) const;
    void add(RunId id, const RunRecord& record) {
        records_[id.cell * plan_.runs + id.run] = record;
    }
    /// Reads the runs that other processes have finished. Returns whether there were any.
    bool refresh();

private:
    Path pathOf(RunId id) const;
    Json readRun(RunId id) const;
    RunRecord writeRun(RunId id, Json json, const Control& control) const;
    RunRecord recordIn(RunId id, const Json& json) const;

    Path directory_;
    Plan plan_;
    std::vector<std::optional<RunRecord>> records_;
    std::vector<std::string> warnings_;
    bool classifies_ = true;
};

struct StudyProgress {
    RunId id;
    RunRecord record;
    /// Of the runs that this call set out to make.
    std::size_t done;
    std::size_t total;
    double secondsLeft;
};

/// Makes the shard's missing runs until they are done or the control is over, then writes the
/// tables. `onRun` is called after each, one call at a time, from any of the threads. It passes
/// over the cells of a callable that the study was not given.
void runStudy(Study& study, Shard shard, const Control& control,
              const std::function<void(const StudyProgress&)>& onRun);

}  // namespace bentscope
