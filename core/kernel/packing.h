#pragma once

#include "core/algebra/bits.h"

namespace bentscope {

/// How an array of integers spells the values of a function.
struct ValueCode {
    /// The bytes of each integer: 1, 2, 4 or 8.
    std::size_t width = 1;
    /// Whether they are 1 and -1, in place of 0 and 1.
    bool signs = false;
};

/// Packs a power of two of aligned integers into a truth table, a bit each. False if one of them
/// is outside the code.
bool packValues(const void* values, std::size_t count, ValueCode code, std::span<Word> table);

}  // namespace bentscope
