#pragma once

#include <new>

#include "core/support/names.h"

namespace bentscope {

/// The widest vector of any target. Kernels work in whole vectors, so buffers are padded to it.
inline constexpr std::size_t kVectorBytes = 64;

template <class T>
struct VectorAllocator {
    using value_type = T;

    VectorAllocator() = default;
    template <class U>
    explicit VectorAllocator(const VectorAllocator<U>& /*other*/) {}

    T* allocate(std::size_t count) {
        return static_cast<T*>(::operator new(count * sizeof(T), std::align_val_t{kVectorBytes}));
    }
    void deallocate(T* memory, std::size_t /*count*/) {
        ::operator delete(memory, std::align_val_t{kVectorBytes});
    }
    bool operator==(const VectorAllocator&) const = default;
};

template <class T>
using Aligned = std::vector<T, VectorAllocator<T>>;

/// `count` rounded up to a whole number of vectors of T.
template <class T>
constexpr std::size_t padded(std::size_t count) {
    constexpr std::size_t kLanes = kVectorBytes / sizeof(T);
    return (count + kLanes - 1) / kLanes * kLanes;
}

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
