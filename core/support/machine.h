#pragma once

#include <cstddef>
#include <string_view>

namespace bentscope {

/// The cores that this process may use, which a scheduler can make fewer than the machine has.
int coreCount();

/// Refuses work that needs more than the memory at hand. `advice` says what to lower.
void requireMemory(double bytes, std::string_view advice);

/// Whether that much more could be had just now. For libraries that abort when it cannot.
bool canAllocate(std::size_t bytes);

/// A hint for a large buffer that is about to be filled: its page faults can cost more than the
/// work.
void preferLargePages(void* memory, std::size_t bytes);

template <class Vector>
Vector zerosInLargePages(std::size_t size) {
    Vector values;
    values.reserve(size);
    preferLargePages(values.data(), size * sizeof(typename Vector::value_type));
    values.resize(size);
    return values;
}

}  // namespace bentscope
