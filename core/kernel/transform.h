#pragma once

#include <cstdint>
#include <span>

#include "core/boolean/fitness.h"
#include "core/kernel/aligned.h"

namespace bentscope {

/// The tuned Walsh transform, fused with scoring. Equal to `tallyOf` for every even n. A
/// function that ignores variables is transformed at its smaller size.
class FastTransform {
public:
    explicit FastTransform(int n);

    Tally tally(std::span<const Word> table, Target target);

private:
    int n_;
    Aligned<std::int16_t> narrow_;
    Aligned<std::int32_t> wide_;
    Aligned<std::uint8_t> strip_;
    Aligned<Word> folded_;
};

}  // namespace bentscope
