#pragma once

#include <cstddef>
#include <new>
#include <vector>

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

}  // namespace bentscope
