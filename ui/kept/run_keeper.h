#pragma once

#include "ui/kept/run_store.h"
#include "ui/worker/search_runner.h"

namespace bentscope::ui {

/// Keeps every run of a runner in a store: when it begins, while it goes on, when it halts, and
/// when the runner leaves it. It never waits for the disk, except to finish in its destructor.
class RunKeeper : public QObject {
    Q_OBJECT

public:
    /// The runner must outlive the keeper.
    RunKeeper(SearchRunner& runner, Path folder);
    ~RunKeeper() override;

    /// Highest number first. The runner's own may be a moment behind its snapshot.
    const std::vector<RunSummaryPtr>& runs() const { return runs_; }
    /// Null if there is no such run.
    RunSummaryPtr find(const std::string& key) const;
    /// What the user should know about the store; empty if all is well.
    QString trouble() const { return failure_.isEmpty() ? damage_ : failure_; }
    /// Whether all that was asked of the store has been done.
    bool isSettled() const { return pending_ == 0; }

    /// Has the runner take it up, halted.
    void open(const std::string& key);
    void remove(const std::string& key);
    /// Takes in what other windows have done.
    void refresh();

signals:
    void changed();
    /// The first listing is in, and this run was the last in use.
    void lastUsedFound(const std::string& key);

private:
    void followRunner();
    void keepProgress();
    void noteRun();
    void ask(std::function<void()> work);
    void takeListing(const RunListing& listing);

    SearchRunner& runner_;
    std::vector<RunSummaryPtr> runs_;
    QString failure_;
    QString damage_;
    int pending_ = 0;
    bool listed_ = false;
    /// The evaluations of the runner's run that the store has; empty if it may lack some.
    std::optional<std::uint64_t> keptAt_;
    QTimer timer_;
    Mailbox answers_;
    /// Only `disk_` touches it.
    RunStore store_;
    DiskThread disk_;
};

}  // namespace bentscope::ui
