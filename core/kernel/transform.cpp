#include "core/kernel/transform.h"

#include <array>
#include <cstring>

#include "core/support/machine.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/transform.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/kernel/butterflies-inl.h"

// Every value here is W/2, which is whole and lets 16-bit lanes hold one level more.
#ifndef BENTSCOPE_TRANSFORM_SHARED
#define BENTSCOPE_TRANSFORM_SHARED
namespace bentscope {
namespace {

/// Blocks of the narrow levels lie one cache line out of step, so that a column spans all sets.
constexpr std::size_t kBlockPitch = rowCount(kNarrowLevels) + kVectorBytes / 2;

/// Below this, looking for ignored variables costs as much as it saves.
constexpr int kSmallestFoldedN = 14;

struct Buffers {
    std::int16_t* narrow;
    std::int32_t* wide;
    std::uint8_t* strip;
};

}  // namespace
}  // namespace bentscope
#endif

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

/// Gives one column of the narrow blocks, widened.
struct BlockColumn {
    HWY_INLINE hn::Vec<Wide> get(std::size_t block) const {
        return hn::PromoteTo(Wide(),
                             hn::Load(hn::Rebind<std::int16_t, Wide>(), top + block * kBlockPitch));
    }

    const std::int16_t* top;
};

/// Takes the finished spectrum and keeps only its tally.
template <class D, bool AnySign>
struct Scoring {
    using T = hn::TFromD<D>;
    using Unsigned = hn::RebindToUnsigned<D>;
    static constexpr std::size_t kLanes = hn::MaxLanes(D());

    Scoring(const std::uint8_t* table, int wanted, std::size_t rowPitch)
        : bytes(table),
          pitch(rowPitch),
          atZero(hn::Set(D(), static_cast<T>(wanted))),
          atOne(hn::Neg(atZero)),
          misses(hn::Zero(Unsigned())),
          peak(misses),
          deviation(hn::Zero(Wide())),
          deviationRest(deviation) {}

    HWY_INLINE hn::Mask<D> valuesAt(std::size_t row) const {
        if constexpr (kLanes >= 8) return hn::LoadMaskBits(D(), bytes + row / 8);
        const std::array<std::uint8_t, 8> shifted{
            static_cast<std::uint8_t>(bytes[row / 8] >> (row % 8))};
        return hn::LoadMaskBits(D(), shifted.data());
    }

    HWY_INLINE void put(std::size_t i, hn::Vec<D> half) {
        const auto size = hn::Abs(half);
        auto gap = hn::Sub(size, atZero);
        if constexpr (!AnySign)
            gap = hn::Sub(half,
                          hn::IfThenElse(valuesAt(firstRow + i * (sizeof(T) == 2 ? kLanes : pitch)),
                                         atOne, atZero));
        gap = hn::Abs(gap);
        peak = hn::Max(peak, hn::BitCast(Unsigned(), size));
        misses = hn::Add(misses, hn::Min(hn::BitCast(Unsigned(), gap), hn::Set(Unsigned(), 1)));
        if constexpr (sizeof(T) == 2)
            deviation = hn::ReorderWidenMulAccumulate(Wide(), gap, hn::Set(D(), 1), deviation,
                                                      deviationRest);
        else
            deviation = hn::Add(deviation, gap);
    }

    /// Moves the sum out of its lanes, which must be done before they can overflow.
    HWY_INLINE void drain() {
        const hn::RebindToUnsigned<Wide> du;
        drained +=
            hn::GetLane(hn::SumOfLanes(du, hn::BitCast(du, hn::Add(deviation, deviationRest))));
        deviation = deviationRest = hn::Zero(Wide());
    }

    HWY_INLINE Tally total(int n) {
        drain();
        auto missed = hn::BitCast(Wide(), misses);
        auto highest = hn::BitCast(Wide(), peak);
        if constexpr (sizeof(T) == 2) {
            const hn::Rebind<std::uint16_t, Wide> half;
            missed = hn::Add(hn::PromoteTo(Wide(), hn::LowerHalf(half, misses)),
                             hn::PromoteTo(Wide(), hn::UpperHalf(half, misses)));
            highest = hn::Max(hn::PromoteTo(Wide(), hn::LowerHalf(half, peak)),
                              hn::PromoteTo(Wide(), hn::UpperHalf(half, peak)));
        }
        return {.matches = rowCount(n) - hn::GetLane(hn::SumOfLanes(Wide(), missed)),
                .peak = 2 * hn::GetLane(hn::MaxOfLanes(Wide(), highest)),
                .deviation = 2 * drained};
    }

    const std::uint8_t* bytes;
    /// Vector i holds the rows from `firstRow + i * pitch`.
    std::size_t firstRow = 0;
    std::size_t pitch;
    std::uint64_t drained = 0;
    hn::Vec<D> atZero;
    hn::Vec<D> atOne;
    hn::Vec<Unsigned> misses;
    hn::Vec<Unsigned> peak;
    hn::Vec<Wide> deviation;
    hn::Vec<Wide> deviationRest;
};

template <bool AnySign>
Tally tallyWide(const std::uint8_t* table, int n, int wanted, const Buffers& buffers) {
    constexpr std::size_t kBlockRows = rowCount(kNarrowLevels);
    const auto [narrow, wide, strip] = buffers;
    for (std::size_t block = 0; block < rowCount(n - kNarrowLevels); ++block) {
        Memory<Narrow> memory{narrow + block * kBlockPitch};
        transform(kNarrowLevels - kLaneLevels, PackedRows{table + block * kBlockRows / 8}, memory,
                  memory);
    }
    // In the table, the bits of a column would all fall in one cache set.
    constexpr std::size_t kStripRows = 8 * kVectorBytes;
    Scoring<Wide, AnySign> scoring(strip, wanted, kStripRows);
    for (std::size_t column = 0; column < kBlockRows; column += kWideLanes) {
        scoring.firstRow = column % kStripRows;
        for (std::size_t block = 0; scoring.firstRow == 0 && block < rowCount(n - kNarrowLevels);
             ++block)
            std::memcpy(strip + block * kVectorBytes, table + (block * kBlockRows + column) / 8,
                        kVectorBytes);
        transform(n - kNarrowLevels, BlockColumn{narrow + column}, Memory<Wide>{wide}, scoring);
        // By Parseval, k values sum to at most 2^(n-1) sqrt(k): below 2^31 for 64 columns at n
        // = 24.
        if ((column + kWideLanes) % 64 == 0) scoring.drain();
    }
    return scoring.total(n);
}

template <bool AnySign>
Tally tallyAnyWidth(const std::uint8_t* table, int n, int wanted, const Buffers& buffers) {
    if (n <= kNarrowLevels + 1) {
        Scoring<Narrow, AnySign> scoring(table, wanted, kNarrowLanes);
        transform(n - kLaneLevels, PackedRows{table}, Memory<Narrow>{buffers.narrow}, scoring);
        const Tally tally = scoring.total(n);
        // At n = 16 a function close to affine overflows the lanes, and its peak shows it.
        if (tally.peak + 2 * std::abs(wanted) < 1 << 16) return tally;
    }
    return tallyWide<AnySign>(table, n, wanted, buffers);
}

/// `wanted` is W/2 where the function is 0.
Tally tallyTable(const Word* table, int n, Target target, int wanted, const Buffers& buffers) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(table);
    return isDual(target) ? tallyAnyWidth<false>(bytes, n, wanted, buffers)
                          : tallyAnyWidth<true>(bytes, n, wanted, buffers);
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(tallyTable);

FastTransform::FastTransform(int n) : n_(n) {
    if (n >= kSmallestFoldedN) folded_.resize(wordsFor(rowCount(n - 1)));
    if (n <= kNarrowLevels) {
        narrow_.resize(rowCount(n));
        return;
    }
    const std::size_t blocks = rowCount(n - kNarrowLevels);
    narrow_ = zerosInLargePages<Aligned<std::int16_t>>(blocks * kBlockPitch);
    wide_.resize(blocks * padded<std::int32_t>(1));
    // A mask is loaded as 8 bytes, which may go past the last block's.
    strip_.resize((blocks + 1) * kVectorBytes);
}

Tally FastTransform::tally(std::span<const Word> table, Target target) {
    if (n_ < kSmallestFastN) {
        const TruthTable f(n_, table);
        return tallyOf(f, walsh(f), target);
    }
    // Each ignored variable doubles half of the spectrum and leaves the other half 0. Enough of
    // them stay for the wanted W/2 to be whole.
    const auto kept =
        n_ >= kSmallestFoldedN ? withoutIgnored(table, n_ / 2 + 1, folded_.data()) : table;
    const int ignored = std::countr_zero(table.size()) - std::countr_zero(kept.size());
    const int wanted = wantedValue(target, n_, false, 1) / (2 << ignored);
    const Tally part = HWY_DYNAMIC_DISPATCH(tallyTable)(
        kept.data(), n_ - ignored, target, wanted, {narrow_.data(), wide_.data(), strip_.data()});
    const std::uint64_t zeros = rowCount(n_) - rowCount(n_ - ignored);
    return {.matches = part.matches,
            .peak = part.peak << ignored,
            .deviation = (part.deviation << ignored) + zeros * bentAmplitude(n_)};
}

}  // namespace bentscope
#endif
