#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/support/names.h"

namespace bentscope {

enum class Simd { Best, Portable };
constexpr auto namesOf(Simd /*tag*/) {
    return names("best", "portable");
}

/// An instruction set for which the kernels are built.
struct SimdTarget {
    std::int64_t id;
    std::string name;
};

/// The ones that this CPU runs, best first. The last is the portable one.
const std::vector<SimdTarget>& simdTargets();

/// These apply to the whole program, and must not be called while a search runs.
void useSimd(const SimdTarget& target);
void useSimd(Simd choice);

}  // namespace bentscope
