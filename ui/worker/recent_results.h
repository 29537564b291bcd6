#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <set>

#include <QScopeGuard>

#include "core/boolean/truth_table.h"
#include "core/support/control.h"

namespace bentscope::ui {

/// The latest results of some slow work. A thread waits for one that another is working out.
template <class Value>
class RecentResults {
public:
    template <class Work>
    Value of(const TruthTable& f, const Control& control, Work work) {
        constexpr std::size_t kMostKept = 64;
        std::unique_lock lock(mutex_);
        while (underWay_.contains(f)) {
            control.check();
            ended_.wait_for(lock, std::chrono::milliseconds(20));
        }
        for (const auto& [function, value] : results_)
            if (function == f) return value;
        const auto claim = underWay_.insert(f).first;
        const auto release = qScopeGuard([&] {
            if (!lock.owns_lock()) lock.lock();
            underWay_.erase(claim);
            ended_.notify_all();
        });
        lock.unlock();
        Value value = work();
        lock.lock();
        results_.emplace_front(f, value);
        if (results_.size() > kMostKept) results_.pop_back();
        return value;
    }

private:
    std::mutex mutex_;
    std::condition_variable ended_;
    std::set<TruthTable> underWay_;
    std::deque<std::pair<TruthTable, Value>> results_;
};

}  // namespace bentscope::ui
