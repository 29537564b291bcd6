#pragma once

#include "core/boolean/fitness.h"
#include "core/kernel/simd.h"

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

/// The tuned Walsh transform, for callers that need every value. Equal to `walsh` for every n.
class FastSpectrum {
public:
    explicit FastSpectrum(int n);

    /// The values last until the next call.
    std::span<const std::int32_t> operator()(std::span<const Word> table);

    /// The largest |W|, which is quicker than the values.
    std::int32_t peak(std::span<const Word> table);

private:
    int n_;
    Aligned<std::int16_t> narrow_;
    Aligned<std::int32_t> values_;
};

/// The same function without variables that it ignores, down to `fewest` of them, at least 6. The
/// others are renamed. The result lies in `table`, or in `room`, which is half its size.
std::span<const Word> withoutIgnored(std::span<const Word> table, int fewest, Word* room);

}  // namespace bentscope
