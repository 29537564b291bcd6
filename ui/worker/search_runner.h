#pragma once

#include <QThread>

#include "core/support/files.h"
#include "ui/worker/mailbox.h"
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
    void open(const Path& path);
    void resume(int jobs);
    void pause();
    void step();
    void stop();
    /// Drops the search.
    void clear();
    void setPace(Pace pace);
    /// While this is on, a step is one child, and snapshots carry the record of the latest.
    void setWatching(bool watching);
    /// Waits for the file to be written, and throws if it could not be.
    void save(const Path& path);

    RunState state() const { return state_; }
    /// Whether the run was last moved by a step, and not by running.
    bool isStepping() const { return stepping_; }
    /// Null until a search has begun.
    const SnapshotPtr& snapshot() const { return snapshot_; }
    /// A run is under way, and has got further than its last save.
    bool hasUnsavedWork() const;
    /// The last order has been carried out.
    bool isSettled() const { return heard_ == order_; }

signals:
    void changed();
    /// The first snapshot of another run is in.
    void began();
    /// The search has ended by itself.
    void finished();
    void failed(const QString& message);

private:
    void order(RunState expected, const std::function<void(SearchWorker&)>& action);
    void takeReport(int number, const SnapshotPtr& snapshot, bool running);

    QThread thread_;
    SearchWorker* worker_;
    Mailbox* orders_;
    Mailbox reports_;
    RunState state_ = RunState::Idle;
    SnapshotPtr snapshot_;
    int order_ = 0;
    int heard_ = 0;
    bool beginning_ = false;
    bool opening_ = false;
    bool stepping_ = false;
    std::uint64_t savedAt_ = 0;
};

}  // namespace bentscope::ui
