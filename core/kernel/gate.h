#pragma once

#include <cstddef>
#include <span>

#include "core/tree/tree.h"

namespace bentscope {

/// A table is cut into blocks of 2^12 rows; smaller tables are one block of 8 or 16 words.
inline constexpr int kBlockLevels = 12;
inline constexpr std::size_t kBlockWords = wordsFor(rowCount(kBlockLevels));

/// A table that leaves out the high variables it ignores. Bit i of `support` says that it holds
/// variable `kBlockLevels + i`, and it has a block for each value of the variables it holds.
struct Operand {
    const Word* blocks = nullptr;
    Row support = 0;
};

/// out = op(a, b, c), over `support`, which includes the supports of all three. A binary
/// operator has c = b and NOT has all three equal. `out` may be the blocks of an argument.
struct Gate {
    Operand a;
    Operand b;
    Operand c;
    Word* out = nullptr;
    Row support = 0;
    Op op = Op::If;
};

void runGates(std::span<const Gate> gates, std::size_t blockWords);

/// The table is aligned, and a power of two of whole vectors.
Digest digestOf(std::span<const Word> table);

}  // namespace bentscope
