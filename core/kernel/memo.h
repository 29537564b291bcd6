#pragma once

#include <vector>

#include "core/kernel/digest.h"

namespace bentscope {

/// Remembers values by digest in a fixed number of slots, a power of two. With none it is off.
template <class Value>
class Memo {
public:
    explicit Memo(std::size_t slots) : slots_(slots) {}

    template <class Compute>
    Value get(Digest key, Compute compute) {
        if (slots_.empty()) return compute();
        Slot& slot = slots_[key & (slots_.size() - 1)];
        if (slot.key != key) slot = {key, compute()};
        return slot.value;
    }

private:
    struct Slot {
        Digest key = 0;
        Value value{};
    };

    std::vector<Slot> slots_;
};

}  // namespace bentscope
