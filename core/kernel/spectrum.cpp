#include <algorithm>

#include "core/boolean/truth_table.h"
#include "core/kernel/transform.h"
#include "core/support/machine.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/spectrum.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/kernel/butterflies-inl.h"

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

/// Takes W/2 in narrow lanes, and stores W in wide ones.
struct Widening {
    HWY_INLINE void put(std::size_t i, hn::Vec<Narrow> halves) const {
        const hn::Half<Narrow> half;
        const auto low = hn::PromoteTo(Wide(), hn::LowerHalf(half, halves));
        const auto high = hn::PromoteTo(Wide(), hn::UpperHalf(half, halves));
        to.put(2 * i, hn::Add(low, low));
        to.put(2 * i + 1, hn::Add(high, high));
    }

    Memory<Wide> to;
};

/// Keeps the largest |W/2|.
struct Peaking {
    HWY_INLINE void put(std::size_t /*i*/, hn::Vec<Narrow> halves) {
        peak = hn::Max(peak, hn::Abs(halves));
    }

    hn::Vec<Narrow> peak;
};

void spectrumOfBytes(const std::uint8_t* table, int n, std::int16_t* narrow, std::int32_t* values) {
    Memory<Wide> wide{values};
    if (n <= kNarrowLevels) {
        Widening sink{wide};
        return transform(n - kLaneLevels, PackedRows{table}, Memory<Narrow>{narrow}, sink);
    }
    const int top = std::min(n - kNarrowLevels, kLevelsPerPass - 1);
    const std::size_t rows = rowCount(n - top);
    for (std::size_t part = 0; part < rowCount(top); ++part)
        spectrumOfBytes(table + part * rows / 8, n - top, narrow, values + part * rows);
    passOf(top, wide, wide, 0, rows / kWideLanes);
}

/// On part of one word, W(a) follows from the distance to the linear function a.x.
void spectrumOfWord(Word table, int n, std::int32_t* values) {
    const Word used = (Word{1} << rowCount(n)) - 1;
    // In Gray code order, each linear function is one variable from the last.
    for (Row i = 0; i < rowCount(n); ++i) {
        if (i != 0) table ^= variableWord(std::countr_zero(i));
        values[i ^ (i >> 1)] = static_cast<int>(rowCount(n)) - 2 * std::popcount(table & used);
    }
}

void spectrumOfTable(const Word* table, int n, std::int16_t* narrow, std::int32_t* values) {
    if (n < kSmallestFastN) return spectrumOfWord(*table, n, values);
    spectrumOfBytes(reinterpret_cast<const std::uint8_t*>(table), n, narrow, values);
}

std::int32_t peakOfTable(const Word* table, int n, std::int16_t* narrow, std::int32_t* values) {
    auto peak = hn::Zero(Wide());
    if (n >= kSmallestFastN && n <= kNarrowLevels) {
        Peaking sink{hn::Zero(Narrow())};
        transform(n - kLaneLevels, PackedRows{reinterpret_cast<const std::uint8_t*>(table)},
                  Memory<Narrow>{narrow}, sink);
        const hn::Half<Narrow> half;
        peak = hn::PromoteTo(
            Wide(), hn::Max(hn::LowerHalf(half, sink.peak), hn::UpperHalf(half, sink.peak)));
        peak = hn::Add(peak, peak);
    } else {
        spectrumOfTable(table, n, narrow, values);
        for (std::size_t i = 0; i < rowCount(n); i += kWideLanes)
            peak = hn::Max(peak, hn::Abs(hn::Load(Wide(), values + i)));
    }
    return hn::GetLane(hn::MaxOfLanes(Wide(), peak));
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(spectrumOfTable);
HWY_EXPORT(peakOfTable);

FastSpectrum::FastSpectrum(int n)
    : n_(n),
      narrow_(rowCount(std::min(n, kNarrowLevels))),
      values_(zerosInLargePages<Aligned<std::int32_t>>(padded<std::int32_t>(rowCount(n)))) {}

std::span<const std::int32_t> FastSpectrum::operator()(std::span<const Word> table) {
    HWY_DYNAMIC_DISPATCH(spectrumOfTable)(table.data(), n_, narrow_.data(), values_.data());
    return {values_.data(), rowCount(n_)};
}

std::int32_t FastSpectrum::peak(std::span<const Word> table) {
    return HWY_DYNAMIC_DISPATCH(peakOfTable)(table.data(), n_, narrow_.data(), values_.data());
}

}  // namespace bentscope
#endif
