#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include "core/search/driver.h"

namespace bentscope::ui {

using SnapshotPtr = std::shared_ptr<const Snapshot>;

/// A run at one moment.
struct Checkpoint {
    SnapshotPtr snapshot;
    /// What `Search::save` gives. Not valid for a run that is too large to keep.
    std::future<Json> state;
};

struct Report {
    /// The number of the last order that it follows.
    int order;
    /// Null if there is no search.
    SnapshotPtr snapshot;
    std::string key;
    bool running;
};

/// Drives a search in short slices on its own thread, so that every order is heard promptly.
class SearchWorker : public QObject {
    Q_OBJECT

public:
    SearchWorker();

    /// The number of orders on their way, which any thread may raise. While there is one, a long
    /// step gives way, and is made again later.
    std::atomic<int> ordersWaiting = 0;

    /// Carries out an order, and reports the result or the error.
    void obey(int number, const std::function<void(SearchWorker&)>& order);

    /// The key comes back in its reports.
    void adopt(std::unique_ptr<Search> search, std::string key = {});
    void run(int jobs);
    void halt();
    /// To the next improvement, or through one population's worth of evaluations. A run that is
    /// watched goes to its next child.
    void step();
    void setPace(Pace pace);
    /// The reports of a watched run carry the record of its latest step.
    void setWatching(bool watching) { driver_.watching = watching; }
    const Search& search();
    /// Another thread writes the state out. The search rests meanwhile, and a halt is still heard.
    Checkpoint checkpoint();

signals:
    void reported(const bentscope::ui::Report& report);
    void failed(const QString& message);

private:
    void slice();
    void seekChild();
    void report();
    void awaitCheckpoint();
    /// A run that is continued past its budget gets as much again.
    void extendBudget();

    const Control control_{[this] { return ordersWaiting > 0; }};
    std::shared_ptr<Search> search_;
    Driver driver_;
    std::string key_;
    /// While a checkpoint has the search: its end, and what to report until then.
    std::future<void> lent_;
    SnapshotPtr lentAs_;
    QTimer timer_{this};
    QElapsedTimer sinceReport_;
    /// Whether the timer runs only until a child is bred.
    bool seeking_ = false;
    int order_ = 0;
};

}  // namespace bentscope::ui
