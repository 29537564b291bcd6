#pragma once

#include <QThread>

#include "ui/worker/job.h"
#include "ui/worker/search_worker.h"

namespace bentscope::ui {

enum class RunState { Idle, Running, Paused, Ended };

/// The interface thread's handle on a search that runs on another.
class SearchRunner : public QObject {
    Q_OBJECT

public:
    SearchRunner();
    ~SearchRunner() override;

    /// With `stepping`, the new search makes one step and pauses.
    void start(const Settings& settings, int jobs, bool stepping = false);
    /// Takes up the search that `load` gives on the worker's thread, halted. If that throws, the
    /// present one stays. Without a key it counts as a new run.
    void open(std::function<std::unique_ptr<Search>()> load, std::string key = {});
    void resume(int jobs);
    void pause();
    void step();
    void stop();
    /// Halts it with no report, for a window that is closing.
    void haltQuietly();
    /// Drops the search.
    void clear();
    void setPace(Pace pace);
    /// While this is on, a step is one child, and snapshots carry the record of the latest.
    void setWatching(bool watching);
    /// Waits for the file to be written, and throws if it could not be.
    void save(const Path& path);
    /// Of the run as it is once the orders so far have been carried out.
    std::future<Checkpoint> checkpoint();

    RunState state() const { return state_; }
    /// Whether the run was last moved by a step, and not by running.
    bool isStepping() const { return stepping_; }
    /// Null until a search has begun.
    const SnapshotPtr& snapshot() const { return snapshot_; }
    /// What tells the snapshot's run from every other.
    const std::string& key() const { return key_; }
    /// Another run has been asked for, and has yet to report.
    bool isChangingRuns() const { return !awaited_.empty(); }
    /// The last order has been carried out.
    bool isSettled() const { return heard_ == order_; }

signals:
    void changed();
    /// The present run is about to make way, and this is the last chance of its checkpoint.
    void leaving();
    /// The first snapshot of another run is in.
    void began();
    /// The search has ended by itself.
    void finished();
    void failed(const QString& message);
    /// In place of `failed`, for a run that was to be opened.
    void openingFailed(const std::string& key, const QString& message);

private:
    void order(RunState expected, const std::function<void(SearchWorker&)>& action);
    /// It does not wait for the end of a long step.
    void postAtOnce(std::function<void()> letter);
    void takeReport(const Report& report);

    QThread thread_;
    SearchWorker* worker_;
    Mailbox* orders_;
    Mailbox reports_;
    RunState state_ = RunState::Idle;
    SnapshotPtr snapshot_;
    int order_ = 0;
    int heard_ = 0;
    std::string key_;
    /// The key of the run that has been asked for.
    std::string awaited_;
    bool opening_ = false;
    bool stepping_ = false;
};

}  // namespace bentscope::ui
