#pragma once

#include "core/tree/tree.h"

namespace bentscope {

/// A table is cut into blocks of 2^12 rows; a smaller table is one block of 8 words or more.
inline constexpr int kBlockLevels = 12;
inline constexpr std::size_t kBlockWords = wordsFor(rowCount(kBlockLevels));

/// A table that leaves out the high variables it ignores. Bit i of `support` says that it holds
/// variable `kBlockLevels + i`, and it has a block for each value of the variables it holds.
struct Operand {
    /// 0 for no table.
    std::uint16_t slot = 0;
    std::uint16_t support = 0;
};

/// Looked up, since the oldest x86-64 cannot count bits. A support has at most 12 of them.
inline Row blockCount(Row support) {
    static constexpr auto kCounts = [] {
        std::array<std::uint8_t, 64> counts{};
        for (Row bits = 0; bits < counts.size(); ++bits)
            counts[bits] = static_cast<std::uint8_t>(1 << std::popcount(bits));
        return counts;
    }();
    return Row{kCounts[support % 64]} * kCounts[support / 64];
}

/// Where operands lie. Tables of one block follow each other with no gap.
struct Slots {
    Word* operator[](Operand table) const { return first + table.slot * pitch; }

    Word* first;
    std::size_t pitch;
};

/// out = op(a, b, c), where the support of `out` includes the others. A binary operator has c = b
/// and NOT has all three equal. `out` may share the slot of an argument.
struct Gate {
    Operand a;
    Operand b;
    Operand c;
    Operand out;
    Op op = Op::If;
};

void runGates(std::span<const Gate> gates, Slots slots);

}  // namespace bentscope
