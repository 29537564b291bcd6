#pragma once

#include "core/search/result.h"
#include "core/support/json.h"

namespace bentscope::ui {

inline constexpr StoredFormat kRunSummaryFormat{"bentscope-run-summary", 1};

/// A leader as the charts show it, without the function behind it.
struct LeaderPoint {
    std::uint64_t evaluation;
    /// In per cent.
    double progress;
    double fitness;
    double nonlinearity;
};

/// What the list of runs and the charts need of a run. Its settings are enough to repeat it.
struct RunSummary {
    /// Unique among all windows, and the name of its folder.
    std::string key{};
    /// What the user calls it. The store gives it.
    int number = 0;
    Settings settings{};
    Status status = Status::Running;
    std::uint64_t evaluations = 0;
    /// As `hasFound` says, once it has ended by itself: that can take a whole transform.
    bool found = false;
    std::vector<LeaderPoint> leaders{};
};

using RunSummaryPtr = std::shared_ptr<const RunSummary>;

RunSummary summaryOf(const Snapshot& run, std::string key = {});

/// The text of a file, with a few hundred of the leaders at most.
std::string summaryText(const RunSummary& summary);
RunSummary parseSummary(std::string_view text, std::string key);

struct StoreLimits {
    /// Past this, the runs that were used longest ago go.
    std::size_t runs = 500;
    /// Past this, their checkpoints go. A summary still lets a run be repeated.
    std::uintmax_t bytes = std::uintmax_t{1} << 30;
    /// What may wait in memory for room on the disk.
    std::size_t waitingBytes = std::size_t{256} << 20;
};

struct RunListing {
    /// The one that was used last comes first.
    std::vector<RunSummaryPtr> runs;
    /// Why some run is not on the disk; empty if all are.
    std::string failure;
    /// Where runs that nothing could be read of have been moved since the last listing.
    std::vector<Path> setAside;
};

/// Kept runs on the disk: a folder for each, with a small summary and an ordinary checkpoint.
/// Several programs may share them. Use it from one thread.
class RunStore {
public:
    explicit RunStore(Path folder, StoreLimits limits = {});

    /// The next listing numbers and writes it. What cannot be written waits in memory, and is tried
    /// again with each listing. An empty checkpoint keeps the summary alone.
    void keep(RunSummary summary, std::string checkpoint);
    /// Throws if there is none.
    std::string checkpointOf(const std::string& key) const;
    void markUsed(const std::string& key) const;
    void remove(const std::string& key);
    /// Also brings the store within its limits.
    RunListing list();

private:
    struct Waiting {
        RunSummary summary;
        std::string checkpoint;
    };
    struct Stored {
        std::filesystem::file_time_type used;
        std::uintmax_t bytes = 0;
        /// Null if it cannot be read.
        RunSummaryPtr summary{};
        /// A newer Bentscope wrote it, so it is left alone.
        bool newer = false;
    };

    void numberWaiting();
    std::string writeWaiting();
    void write(const Waiting& run) const;
    void scan(RunListing& listing);
    Stored read(const std::filesystem::directory_entry& entry, RunListing& listing);

    Path folder_;
    StoreLimits limits_;
    /// Oldest first.
    std::vector<Waiting> waiting_;
    /// By key, so that a listing reads only what has changed.
    std::map<std::string, Stored> stored_;
};

}  // namespace bentscope::ui
