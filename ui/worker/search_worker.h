#pragma once

#include <memory>

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include "core/search/search.h"

namespace bentscope::ui {

using SnapshotPtr = std::shared_ptr<const Snapshot>;

/// Evaluations a second; empty for full speed.
using Pace = std::optional<double>;

/// Drives a search in short slices on its own thread, so that every order is heard promptly.
/// Reports carry the number of the last order that they follow.
class SearchWorker : public QObject {
    Q_OBJECT

public:
    SearchWorker();

    /// Carries out an order, and reports the result or the error.
    void obey(int number, const std::function<void(SearchWorker&)>& order);

    void adopt(std::unique_ptr<Search> search);
    void run(int jobs);
    void halt();
    /// To the next improvement, or through one population's worth of evaluations. A run that is
    /// watched goes to its next child.
    void step();
    void setPace(Pace pace);
    /// The reports of a watched run carry the record of its latest step.
    void setWatching(bool watching);
    const Search& search() const;

signals:
    void reported(int order, bentscope::ui::SnapshotPtr snapshot, bool running);
    void failed(const QString& message);

private:
    void slice();
    bool isWatched() const;
    void advance(Slice slice);
    void seekChild();
    void report();
    /// A run that is continued past its budget gets as much again.
    void extendBudget();

    std::unique_ptr<Search> search_;
    QTimer timer_{this};
    QElapsedTimer sinceSlice_;
    QElapsedTimer sinceReport_;
    Pace pace_;
    BreedingPtr breeding_;
    bool watching_ = false;
    /// Whether the timer runs only until a child is bred.
    bool seeking_ = false;
    double owed_ = 0;
    int jobs_ = 1;
    int order_ = 0;
};

}  // namespace bentscope::ui
