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
    void halt() { timer_.stop(); }
    /// To the next improvement, or through one population's worth of evaluations.
    void step();
    void setPace(Pace pace);
    const Search& search() const;

signals:
    void reported(int order, bentscope::ui::SnapshotPtr snapshot, bool running);
    void failed(const QString& message);

private:
    void slice();
    void report();
    /// A run that is continued past its budget gets as much again.
    void extendBudget();

    std::unique_ptr<Search> search_;
    QTimer timer_{this};
    QElapsedTimer sinceSlice_;
    QElapsedTimer sinceReport_;
    Pace pace_;
    double owed_ = 0;
    int jobs_ = 1;
    int order_ = 0;
};

}  // namespace bentscope::ui
