#include "ui/worker/job.h"

#include "ui/worker/priority.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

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

}  // namespace bentscope::ui
