#include "ui/worker/priority.h"

#include <sys/resource.h>
#include <unistd.h>

namespace bentscope::ui {

void lowerPriorityTo([[maybe_unused]] Priority priority) {
#ifdef __linux__
    // Only here does this act on the thread, and not on the whole process.
    const int ofInterface = ::getpriority(PRIO_PROCESS, ::getpid());
    ::setpriority(PRIO_PROCESS, 0, ofInterface + static_cast<int>(priority));
#endif
}

}  // namespace bentscope::ui
