#include "ui/worker/disk_thread.h"

#include "ui/worker/priority.h"

namespace bentscope::ui {

void DiskThread::serve(const std::stop_token& stop) {
    lowerPriorityTo(Priority::Work);
    for (;;) {
        std::unique_lock lock(mutex_);
        if (!added_.wait(lock, stop, [this] { return !tasks_.empty(); })) return;
        std::packaged_task<void()> task = std::move(tasks_.front());
        tasks_.pop_front();
        lock.unlock();
        task();
    }
}

}  // namespace bentscope::ui
