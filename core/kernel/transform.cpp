#include "core/kernel/transform.h"

#include <array>
#include <cstring>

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

static_assert(std::endian::native == std::endian::little, "tables are read as bytes");

/// Below this a table is less than two of the widest vectors.
constexpr int kSmallestFastN = 6;
/// The levels that cannot overflow 16 bits.
constexpr int kNarrowLevels = 15;
/// Blocks of that many levels lie one cache line out of step, so that a column spans all sets.
constexpr std::size_t kBlockPitch = rowCount(kNarrowLevels) + kVectorBytes / 2;

template <class Value>
constexpr auto laneTable(Value valueAt) {
    std::array<std::int16_t, kVectorBytes / 2> lanes{};
    for (Row a = 0; a < lanes.size(); ++a) lanes[a] = static_cast<std::int16_t>(valueAt(a));
    return lanes;
}

}  // namespace
}  // namespace bentscope
#endif

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

using Narrow = hn::ScalableTag<std::int16_t>;
using Wide = hn::ScalableTag<std::int32_t>;
constexpr std::size_t kNarrowLanes = hn::MaxLanes(Narrow());
constexpr std::size_t kWideLanes = hn::MaxLanes(Wide());
constexpr int kLaneLevels = std::countr_zero(kNarrowLanes);

/// Gives the spectrum of as many rows as a vector has lanes, straight from their bits.
struct PackedRows {
#if HWY_TARGET == HWY_AVX3_DL
    // On 16 rows, W(a)/2 is 8 less the distance to the linear function a.x.
    HWY_INLINE hn::Vec<Narrow> get(std::size_t i) const {
        const Narrow d;
        const hn::RebindToUnsigned<Narrow> du;
        static constexpr auto kLinear = laneTable([](Row a) {
            Row rows = 0;
            for (Row x = 0; x < 16; ++x) rows |= static_cast<Row>(dot(a, x)) << x;
            return rows;
        });
        static constexpr auto kSigned =
            laneTable([](Row a) { return a < 16 ? kLinear[a] : ~kLinear[a]; });
        std::array<std::int16_t, 2> halves;
        std::memcpy(halves.data(), bytes + 4 * i, 4);
        const auto low = hn::PopulationCount(
            hn::BitCast(du, hn::Xor(hn::Set(d, halves[0]), hn::LoadU(d, kLinear.data()))));
        const auto high = hn::PopulationCount(
            hn::BitCast(du, hn::Xor(hn::Set(d, halves[1]), hn::LoadU(d, kSigned.data()))));
        return hn::Sub(hn::Set(d, 16), hn::BitCast(d, hn::Add(low, high)));
    }
#else
    // Each byte looks up its own spectrum, which goes to every group of 8 lanes with a sign.
    HWY_INLINE hn::Vec<Narrow> get(std::size_t i) const {
        const Narrow d;
        alignas(16) static constexpr auto kOfByte = [] {
            std::array<std::array<std::int16_t, 8>, 256> spectra{};
            for (Row byte = 0; byte < 256; ++byte) {
                for (Row a = 0; a < 8; ++a) {
                    int half = 4;
                    for (Row x = 0; x < 8; ++x) half -= dot(byte, Row{1} << x) != dot(a, x) ? 1 : 0;
                    spectra[byte][a] = static_cast<std::int16_t>(half);
                }
            }
            return spectra;
        }();
        static constexpr auto kSigns = [] {
            std::array<std::array<std::int16_t, kVectorBytes / 2>, 4> signs{};
            for (Row k = 0; k < 4; ++k)
                signs[k] = laneTable([k](Row a) { return dot(a / 8, k) ? -1 : 1; });
            return signs;
        }();
        const std::uint8_t* group = bytes + i * (kNarrowLanes / 8);
        auto sum = hn::LoadDup128(d, kOfByte[group[0]].data());
#pragma GCC unroll 4
        for (std::size_t k = 1; k < kNarrowLanes / 8; ++k)
            sum = hn::Add(sum, hn::Mul(hn::LoadDup128(d, kOfByte[group[k]].data()),
                                       hn::LoadU(d, kSigns[k].data())));
        return sum;
    }
#endif

    const std::uint8_t* bytes;
};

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
Tally tallyWide(const std::uint8_t* table, int n, int wanted, std::int16_t* narrow,
                std::int32_t* wide) {
    constexpr std::size_t kBlockRows = rowCount(kNarrowLevels);
    for (std::size_t block = 0; block < rowCount(n - kNarrowLevels); ++block) {
        Memory<Narrow> memory{narrow + block * kBlockPitch};
        transform(kNarrowLevels - kLaneLevels, PackedRows{table + block * kBlockRows / 8}, memory,
                  memory);
    }
    Scoring<Wide, AnySign> scoring(table, wanted, kBlockRows);
    for (std::size_t column = 0; column < kBlockRows; column += kWideLanes) {
        scoring.firstRow = column;
        transform(n - kNarrowLevels, BlockColumn{narrow + column}, Memory<Wide>{wide}, scoring);
        // By Parseval, k values sum to at most 2^(n-1) sqrt(k): below 2^31 for 64 columns at n
        // = 24.
        if ((column + kWideLanes) % 64 == 0) scoring.drain();
    }
    return scoring.total(n);
}

template <bool AnySign>
Tally tallyAnyWidth(const std::uint8_t* table, int n, int wanted, std::int16_t* narrow,
                    std::int32_t* wide) {
    if (n <= kNarrowLevels + 1) {
        Scoring<Narrow, AnySign> scoring(table, wanted, kNarrowLanes);
        transform(n - kLaneLevels, PackedRows{table}, Memory<Narrow>{narrow}, scoring);
        const Tally tally = scoring.total(n);
        // At n = 16 a function close to affine overflows the lanes, and its peak shows it.
        if (tally.peak + bentAmplitude(n) < 1 << 16) return tally;
    }
    return tallyWide<AnySign>(table, n, wanted, narrow, wide);
}

Tally tallyTable(const Word* table, int n, Target target, std::int16_t* narrow,
                 std::int32_t* wide) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(table);
    const int wanted = wantedValue(target, n, false, 1) / 2;
    return target == Target::Bent ? tallyAnyWidth<true>(bytes, n, wanted, narrow, wide)
                                  : tallyAnyWidth<false>(bytes, n, wanted, narrow, wide);
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(tallyTable);

FastTransform::FastTransform(int n) : n_(n) {
    if (n <= kNarrowLevels) {
        narrow_.resize(rowCount(n));
        return;
    }
    narrow_.resize(rowCount(n - kNarrowLevels) * kBlockPitch);
    wide_.resize(rowCount(n - kNarrowLevels) * padded<std::int32_t>(1));
}

Tally FastTransform::tally(std::span<const Word> table, Target target) {
    if (n_ >= kSmallestFastN)
        return HWY_DYNAMIC_DISPATCH(tallyTable)(table.data(), n_, target, narrow_.data(),
                                                wide_.data());
    const TruthTable f(n_, table);
    return tallyOf(f, walsh(f), target);
}

}  // namespace bentscope
#endif
