#pragma once

#include "core/boolean/truth_table.h"
#include "core/kernel/simd.h"
#include "core/support/control.h"

namespace bentscope {

/// The tuned counterpart of `hadamard`. The values are padded to whole vectors with zeros.
void fastHadamard(Aligned<std::int32_t>& values);

/// What a search wants low. A value of W weighs twice as much for each 2 in its size, and one of
/// the autocorrelation for each 4. The two weigh the same at these limits.
struct FlipCost {
    std::int32_t peakLimit = 0;
    std::int32_t indicatorLimit = 0;
    /// Each 1 here doubles those steps, so that more values than the very largest count.
    int softness = 0;
};

/// A function with its spectrum, and the gain of flipping each of its rows. A flip moves every W
/// by 2, so one transform of the slopes of the cost scores them all. The autocorrelation takes one
/// more. All of it is in integers, and the same on every CPU.
class AllFlips {
public:
    static constexpr Row kNoRow = ~Row{0};

    AllFlips(int n, bool withIndicator);

    void start(const TruthTable& f, const Control& control = {});
    void flip(Row y);

    std::span<const std::int32_t> signs() const { return {signs_.data(), rowCount(n_)}; }
    std::span<const std::int32_t> spectrum() const { return {spectrum_.data(), rowCount(n_)}; }
    std::int32_t peak() const { return peak_; }
    /// 0 unless it was asked for.
    std::int32_t indicator() const { return indicator_; }

    /// The gain of flipping a row is its sign times its score, up to a common factor and terms too
    /// small for 32 bits. The caller may change the scores before `best`.
    std::span<std::int32_t> score(FlipCost cost);
    /// The first row with the highest gain, among those of this sign, or among all for 0.
    Row best(std::int32_t sign, std::span<const Row> barred);

private:
    int n_;
    Aligned<std::int32_t> signs_;
    Aligned<std::int32_t> spectrum_;
    /// The autocorrelation, with 0 in place of its first value.
    Aligned<std::int32_t> shifts_;
    Aligned<std::int32_t> scores_;
    std::int32_t peak_ = 0;
    std::int32_t indicator_ = 0;
};

}  // namespace bentscope
