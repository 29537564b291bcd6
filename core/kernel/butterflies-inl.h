// The levels of the Walsh transform, between vectors and within one. Compiled once per target.
#if defined(BENTSCOPE_BUTTERFLIES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef BENTSCOPE_BUTTERFLIES_INL_H
#undef BENTSCOPE_BUTTERFLIES_INL_H
#else
#define BENTSCOPE_BUTTERFLIES_INL_H
#endif

#include <array>
#include <bit>
#include <cstring>

#include <hwy/highway.h>

#include "core/algebra/bits.h"
#include "core/kernel/simd.h"

// Unrolled and then instrumented, these loops would take minutes to compile.
#ifdef BENTSCOPE_SANITIZED
#define BENTSCOPE_UNROLL
#else
#define BENTSCOPE_UNROLL _Pragma("GCC unroll 32")
#endif

#ifndef BENTSCOPE_BUTTERFLIES_SHARED
#define BENTSCOPE_BUTTERFLIES_SHARED
namespace bentscope {

static_assert(std::endian::native == std::endian::little, "tables are read as bytes");

/// Below this a table is less than two of the widest vectors.
inline constexpr int kSmallestFastN = 6;
/// The levels that cannot overflow 16 bits.
inline constexpr int kNarrowLevels = 15;

}  // namespace bentscope
#endif

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// A source gives vector i by `get`, and a sink takes it by `put`. Memory is both.
template <class D>
struct Memory {
    HWY_INLINE hn::Vec<D> get(std::size_t i) const {
        return hn::Load(D(), lanes + i * hn::Lanes(D()));
    }
    HWY_INLINE void put(std::size_t i, hn::Vec<D> v) const {
        hn::Store(v, D(), lanes + i * hn::Lanes(D()));
    }

    hn::TFromD<D>* lanes;
};

template <std::size_t Count, class V>
HWY_INLINE void combine(V* v) {
    if constexpr (Count > 1) {
        combine<Count / 2>(v);
        combine<Count / 2>(v + Count / 2);
        BENTSCOPE_UNROLL
        for (std::size_t i = 0; i < Count / 2; ++i) {
            const V low = v[i];
            v[i] = hn::Add(low, v[i + Count / 2]);
            v[i + Count / 2] = hn::Sub(low, v[i + Count / 2]);
        }
    }
}

/// Several levels in registers, on the `Count * stride` vectors from `first`.
template <std::size_t Count, class Source, class Sink>
HWY_NOINLINE void pass(const Source& from, Sink& to, std::size_t first, std::size_t stride) {
    // Local copies stay in registers, where the originals might alias the stores.
    const Source source = from;
    Sink sink = to;
    for (std::size_t i = first; i < first + stride; ++i) {
        decltype(source.get(0)) v[Count];
        BENTSCOPE_UNROLL
        for (std::size_t k = 0; k < Count; ++k) v[k] = source.get(i + k * stride);
        combine<Count>(v);
        BENTSCOPE_UNROLL
        for (std::size_t k = 0; k < Count; ++k) sink.put(i + k * stride, v[k]);
    }
    to = sink;
}

inline constexpr int kLevelsPerPass = 4;

template <class Source, class Sink>
HWY_INLINE void passOf(int levels, const Source& source, Sink& sink, std::size_t first,
                       std::size_t stride) {
    switch (levels) {
        case 1: return pass<2>(source, sink, first, stride);
        case 2: return pass<4>(source, sink, first, stride);
        case 3: return pass<8>(source, sink, first, stride);
        default: return pass<16>(source, sink, first, stride);
    }
}

/// Transforms the 2^levels vectors from `first`, depth first so that most passes stay in cache.
template <class D, class Source, class Sink>
void transform(int levels, const Source& source, Memory<D> scratch, Sink& sink,
               std::size_t first = 0) {
    if (levels <= kLevelsPerPass) return passOf(levels, source, sink, first, 1);
    // Sixteen streams at a long stride would share too few cache sets.
    const int top = levels <= 2 * kLevelsPerPass ? levels - kLevelsPerPass : kLevelsPerPass - 1;
    const std::size_t stride = std::size_t{1} << (levels - top);
    for (std::size_t part = 0; part < std::size_t{1} << top; ++part)
        transform(levels - top, source, scratch, scratch, first + part * stride);
    passOf(top, scratch, sink, first, stride);
}

// From here on every value is W/2, which is whole and lets 16-bit lanes hold one level more.

using Narrow = hn::ScalableTag<std::int16_t>;
using Wide = hn::ScalableTag<std::int32_t>;
inline constexpr std::size_t kNarrowLanes = hn::MaxLanes(Narrow());
inline constexpr std::size_t kWideLanes = hn::MaxLanes(Wide());
inline constexpr int kLaneLevels = std::countr_zero(kNarrowLanes);

// With a type of its own, each kernel gets passes that are compiled for its constant strides.
namespace {

/// Gives the spectrum of as many rows as a vector has lanes, straight from their bits.
struct PackedRows {
#if HWY_TARGET == HWY_AVX3_DL
    // On 32 rows, W(a)/2 is 16 less the distance to the linear function a.x. Packing takes four
    // lanes from each count in turn.
    HWY_INLINE hn::Vec<Narrow> get(std::size_t i) const {
        const hn::ScalableTag<std::uint32_t> d;
        alignas(kVectorBytes) static constexpr auto kLinear = [] {
            std::array<std::uint32_t, 32> tables{};
            for (Row a = 0; a < 32; ++a)
                for (Row x = 0; x < 32; ++x)
                    tables[(a & 4) * 4 + a / 8 * 4 + a % 4] |= static_cast<Row>(dot(a, x)) << x;
            return tables;
        }();
        std::uint32_t rows = 0;
        std::memcpy(&rows, bytes + 4 * i, 4);
        const auto distances = [&](std::size_t first) HWY_ATTR {
            return hn::PopulationCount(hn::Xor(hn::Set(d, rows), hn::Load(d, &kLinear[first]))).raw;
        };
        return hn::Sub(hn::Set(Narrow(), 16),
                       hn::Vec<Narrow>{_mm512_packus_epi32(distances(0), distances(16))});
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
                for (Row a = 0; a < signs[k].size(); ++a) signs[k][a] = dot(a / 8, k) ? -1 : 1;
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

}  // namespace

}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
