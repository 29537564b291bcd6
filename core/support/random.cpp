#include "core/support/random.h"

#include <random>

namespace bentscope {

std::uint64_t freshSeed() {
    return std::random_device{}() % 1'000'000'000;
}

}  // namespace bentscope
