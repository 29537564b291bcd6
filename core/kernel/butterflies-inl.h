// The levels of the Walsh transform that act between whole vectors. Compiled once per target.
#if defined(BENTSCOPE_BUTTERFLIES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef BENTSCOPE_BUTTERFLIES_INL_H
#undef BENTSCOPE_BUTTERFLIES_INL_H
#else
#define BENTSCOPE_BUTTERFLIES_INL_H
#endif

#include <cstddef>

#include <hwy/highway.h>

// Unrolled and then instrumented, these loops would take minutes to compile.
#ifdef BENTSCOPE_SANITIZED
#define BENTSCOPE_UNROLL
#else
#define BENTSCOPE_UNROLL _Pragma("GCC unroll 32")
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

}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
