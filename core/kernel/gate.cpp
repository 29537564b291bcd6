#include "core/kernel/gate.h"

#include <algorithm>
#include <array>

#include "core/kernel/aligned.h"
#include "core/support/random.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/gate.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// The bits of `value` that `mask` selects, packed together.
HWY_INLINE Row extractBits(Row value, Row mask) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2
    return _pext_u32(value, mask);
#else
    Row packed = 0;
    for (Row bit = 1; mask != 0; mask &= mask - 1, bit *= 2)
        packed |= (value & mask & (0 - mask)) != 0 ? bit : 0;
    return packed;
#endif
}

/// Each operator is a ? (b & keepB) ^ flipB : (c & keepC) ^ flipC. One loop serves all,
/// because the next operator cannot be predicted.
template <std::size_t Words>
void runOnWidth(std::span<const Gate> gates) {
    constexpr Word kAll = ~Word{0};
    static constexpr std::array<std::array<Word, 4>, kOperatorCount> kForms{{
        {0, kAll, kAll, 0},     // OR
        {kAll, kAll, kAll, 0},  // XOR
        {kAll, 0, 0, 0},        // AND
        {kAll, kAll, 0, 0},     // AND2
        {kAll, 0, kAll, kAll},  // XNOR
        {kAll, 0, kAll, 0},     // IF
        {0, 0, 0, kAll},        // NOT
    }};
    const hn::ScalableTag<Word> d;
    for (const Gate& gate : gates) {
        const auto& form = kForms[static_cast<std::size_t>(gate.op)];
        const auto keepB = hn::Set(d, form[0]);
        const auto flipB = hn::Set(d, form[1]);
        const auto keepC = hn::Set(d, form[2]);
        const auto flipC = hn::Set(d, form[3]);
        // Last block first, so that an argument can be widened in place.
        for (Row high = gate.support;; high = (high - 1) & gate.support) {
            const Word* a = gate.a.blocks + Words * extractBits(high, gate.a.support);
            const Word* b = gate.b.blocks + Words * extractBits(high, gate.b.support);
            const Word* c = gate.c.blocks + Words * extractBits(high, gate.c.support);
            Word* out = gate.out + Words * extractBits(high, gate.support);
#pragma GCC unroll 32
            for (std::size_t i = 0; i < Words; i += hn::MaxLanes(d)) {
                const auto select = hn::Load(d, a + i);
                const auto then = hn::Xor(hn::And(hn::Load(d, b + i), keepB), flipB);
                const auto otherwise = hn::Xor(hn::And(hn::Load(d, c + i), keepC), flipC);
                hn::Store(hn::Xor(otherwise, hn::And(select, hn::Xor(then, otherwise))), d,
                          out + i);
            }
            if (high == 0) break;
        }
    }
}

void runOnBlocks(std::span<const Gate> gates, std::size_t blockWords) {
    if (blockWords == kBlockWords) return runOnWidth<kBlockWords>(gates);
    if (blockWords == 16) return runOnWidth<16>(gates);
    runOnWidth<8>(gates);
}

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

HWY_EXPORT(runOnBlocks);
HWY_EXPORT(hashWords);

void runGates(std::span<const Gate> gates, std::size_t blockWords) {
    HWY_DYNAMIC_DISPATCH(runOnBlocks)(gates, blockWords);
}

Digest digestOf(std::span<const Word> table) {
    return HWY_DYNAMIC_DISPATCH(hashWords)(table.data(), table.size());
}

}  // namespace bentscope
#endif
