#pragma once

#include "core/boolean/truth_table.h"

namespace bentscope {

/// Stands for a tree or a table in caches. Two different ones share one with a chance of about
/// 2^-64.
using Digest = std::uint64_t;

/// The table is aligned, and a power of two of whole vectors.
Digest digestOf(std::span<const Word> table);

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
