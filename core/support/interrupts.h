#pragma once

#include <atomic>

namespace bentscope {

/// From this call on, Ctrl-C and a request to terminate set the flag instead of ending the program.
const std::atomic<bool>& catchInterrupts();

/// How many of them have been caught.
unsigned interruptCount();

}  // namespace bentscope
