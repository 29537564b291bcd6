#pragma once

#include "core/boolean/truth_table.h"
#include "core/support/random.h"

namespace bentscope {

struct BitstringParameters {
    static void forEach(auto& /*self*/, auto /*visit*/) {}
    bool operator==(const BitstringParameters&) const = default;
};

struct Bitstring {
    /// A bit for each orbit.
    std::vector<Word> genes;

    bool operator==(const Bitstring&) const = default;
};

/// Gives the bits from `begin` to before `end` a uniformly random order.
void shuffleBits(std::span<Word> bits, std::size_t begin, std::size_t end, Random& random);

}  // namespace bentscope
