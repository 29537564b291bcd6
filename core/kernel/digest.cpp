#include "core/kernel/digest.h"

#include <algorithm>
#include <array>

#include "core/kernel/simd.h"
#include "core/support/random.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/digest.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// GCC's own reduction adds the lanes as signed numbers, which must not overflow.
HWY_INLINE Word wrappingSum(hn::Vec<hn::ScalableTag<Word>> v) {
    const hn::ScalableTag<Word> d;
    alignas(kVectorBytes) std::array<Word, hn::MaxLanes(d)> lanes;
    hn::Store(v, d, lanes.data());
    Word sum = 0;
    for (const Word lane : lanes) sum += lane;
    return sum;
}

/// UMAC's NH hash under two keys, the second being the first shifted by one widest vector.
Digest hashWords(const Word* table, std::size_t words) {
    constexpr std::size_t kChunk = 1024;
    alignas(kVectorBytes) static constexpr auto kKey = [] {
        std::array<Word, kChunk + padded<Word>(1)> key{};
        for (std::size_t i = 0; i < key.size(); ++i) key[i] = deriveSeed(0, i);
        return key;
    }();
    const hn::ScalableTag<Word> d;
    const hn::Repartition<std::uint32_t, decltype(d)> d32;
    const auto product = [&](auto value, std::size_t keyAt) HWY_ATTR {
        const auto sum =
            hn::Add(hn::BitCast(d32, value), hn::BitCast(d32, hn::Load(d, &kKey[keyAt])));
        return hn::MulEven(sum, hn::BitCast(d32, hn::ShiftRight<32>(hn::BitCast(d, sum))));
    };
    Digest digest = 0;
    for (std::size_t start = 0; start < words; start += kChunk) {
        auto first = hn::Zero(d);
        auto second = hn::Zero(d);
        for (std::size_t i = 0; i < std::min(kChunk, words); i += hn::Lanes(d)) {
            const auto value = hn::Load(d, table + start + i);
            first = hn::Add(first, product(value, i));
            second = hn::Add(second, product(value, i + padded<Word>(1)));
        }
        digest = scramble(digest + wrappingSum(first)) + wrappingSum(second);
    }
    return digest;
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(hashWords);

Digest digestOf(std::span<const Word> table) {
    return HWY_DYNAMIC_DISPATCH(hashWords)(table.data(), table.size());
}

}  // namespace bentscope
#endif
