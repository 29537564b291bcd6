#pragma once

namespace bentscope::ui {

/// Each gives way to the interface, and the second to the first. The values are niceness.
enum class Priority { Work = 7, Background = 14 };

/// For the rest of the calling thread's life, and for the threads that it starts.
void lowerPriorityTo(Priority priority);

}  // namespace bentscope::ui
