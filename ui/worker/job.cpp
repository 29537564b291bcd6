#include "ui/worker/job.h"

#include <sys/resource.h>
#include <unistd.h>

#include "ui/worker/strings.h"

namespace bentscope::ui {

void lowerPriorityTo([[maybe_unused]] Priority priority) {
#ifdef __linux__
    // Only here does this act on the thread, and not on the whole process.
    const int ofInterface = ::getpriority(PRIO_PROCESS, ::getpid());
    ::setpriority(PRIO_PROCESS, 0, ofInterface + static_cast<int>(priority));
#endif
}

Mailbox::Mailbox(QObject* parent) : QObject(parent) {
    connect(this, &Mailbox::posted, this, &Mailbox::deliverOne, Qt::QueuedConnection);
}

void Mailbox::post(std::function<void()> letter) {
    {
        const std::scoped_lock lock(mutex_);
        letters_.push_back(std::move(letter));
    }
    emit posted();
}

void Mailbox::deliverOne() {
    std::unique_lock lock(mutex_);
    const std::function<void()> letter = std::move(letters_.front());
    letters_.pop_front();
    lock.unlock();
    letter();
}

void Job::cancel() {
    waiting_ = {};
    thread_.request_stop();
}

void Job::submit(Task task, const Failure& failed) {
    cancel();
    waiting_ = std::move(task);
    failed_ = failed ? failed : usual_;
    if (!isBusy()) launch();
}

void Job::launch() try {
    thread_ = std::jthread([this, task = std::exchange(waiting_, {})](const std::stop_token& stop) {
        lowerPriorityTo(Priority::Work);
        Delivery delivery;
        try {
            delivery = task(stop);
        } catch (const std::exception& error) {
            delivery = [this, message = messageOf(error)] { Failure{failed_}(message); };
        }
        post([this, delivery = std::move(delivery), stop] {
            thread_.join();
            if (waiting_) launch();
            if (!stop.stop_requested()) delivery();
        });
    });
} catch (const std::system_error&) {
    post([failed = failed_] { failed("There is not enough memory to start on this."); });
}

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
