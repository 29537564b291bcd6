#include "core/support/interrupts.h"

#include <csignal>

namespace bentscope {
namespace {

std::atomic<bool> anyInterrupt = false;
std::atomic<unsigned> interruptsCaught = 0;

}  // namespace

const std::atomic<bool>& catchInterrupts() {
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) {
            ++interruptsCaught;
            anyInterrupt = true;
        });
    return anyInterrupt;
}

unsigned interruptCount() {
    return interruptsCaught;
}

}  // namespace bentscope
