#include "core/kernel/gate.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/gate.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Bits = hn::Vec<hn::ScalableTag<Word>>;

HWY_INLINE Bits select(Bits where, Bits then, Bits otherwise) {
    return hn::Xor(otherwise, hn::And(where, hn::Xor(then, otherwise)));
}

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

/// out = apply(a, b, c), a vector at a time.
template <std::size_t Words, class Apply>
HWY_INLINE void runBlock(const Word* a, const Word* b, const Word* c, Word* out, Apply apply) {
    const hn::ScalableTag<Word> d;
#pragma GCC unroll 8
    for (std::size_t done = hn::MaxLanes(d); done <= Words; done += hn::MaxLanes(d)) {
        const std::size_t i = Words - done;
        hn::Store(apply(hn::Load(d, a + i), hn::Load(d, b + i), hn::Load(d, c + i)), d, out + i);
    }
}

/// For tables of one block. Each operator is a ? (b & keepB) ^ flipB : (c & keepC) ^ flipC: one
/// loop serves all, because a wrong guess at the next operator costs more than the gate.
template <std::size_t Words>
void runOnSmallTables(std::span<const Gate> gates, Slots slots) {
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
    const auto at = [slots](Operand table) { return slots.first + table.slot * Words; };
    for (const Gate& gate : gates) {
        const auto& form = kForms[static_cast<std::size_t>(gate.op)];
        const auto keepB = hn::Set(d, form[0]);
        const auto flipB = hn::Set(d, form[1]);
        const auto keepC = hn::Set(d, form[2]);
        const auto flipC = hn::Set(d, form[3]);
        runBlock<Words>(at(gate.a), at(gate.b), at(gate.c), at(gate.out),
                        [&](Bits a, Bits b, Bits c) HWY_ATTR {
                            return select(a, hn::Xor(hn::And(b, keepB), flipB),
                                          hn::Xor(hn::And(c, keepC), flipC));
                        });
    }
}

template <class Apply>
HWY_INLINE void runOnBlocks(const Gate gate, Slots slots, Apply apply) {
    const Word* a = slots[gate.a];
    const Word* b = slots[gate.b];
    const Word* c = slots[gate.c];
    const Row support = gate.out.support;
    // Last block first, so that an argument can be widened in place.
    Word* out = slots[gate.out] + kBlockWords * extractBits(support, support);
    for (Row high = support;; high = (high - 1) & support, out -= kBlockWords) {
        runBlock<kBlockWords>(a + kBlockWords * extractBits(high, gate.a.support),
                              b + kBlockWords * extractBits(high, gate.b.support),
                              c + kBlockWords * extractBits(high, gate.c.support), out, apply);
        if (high == 0) return;
    }
}

void runOnLargeTables(const Gate& gate, Slots slots) {
    const auto run = [&](auto apply) HWY_ATTR { runOnBlocks(gate, slots, apply); };
    switch (gate.op) {
        case Op::Or: return run([](Bits a, Bits b, Bits) HWY_ATTR { return hn::Or(a, b); });
        case Op::Xor: return run([](Bits a, Bits b, Bits) HWY_ATTR { return hn::Xor(a, b); });
        case Op::And: return run([](Bits a, Bits b, Bits) HWY_ATTR { return hn::And(a, b); });
        case Op::And2: return run([](Bits a, Bits b, Bits) HWY_ATTR { return hn::AndNot(b, a); });
        case Op::Xnor:
            return run([](Bits a, Bits b, Bits) HWY_ATTR { return hn::Not(hn::Xor(a, b)); });
        case Op::Not: return run([](Bits a, Bits, Bits) HWY_ATTR { return hn::Not(a); });
        default: return run([](Bits a, Bits b, Bits c) HWY_ATTR { return select(a, b, c); });
    }
}

void runOnTables(std::span<const Gate> gates, Slots slots) {
    if (slots.pitch == 8) return runOnSmallTables<8>(gates, slots);
    if (slots.pitch == 16) return runOnSmallTables<16>(gates, slots);
    if (slots.pitch == 32) return runOnSmallTables<32>(gates, slots);
    if (slots.pitch == kBlockWords) return runOnSmallTables<kBlockWords>(gates, slots);
    for (const Gate& gate : gates) runOnLargeTables(gate, slots);
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(runOnTables);

void runGates(std::span<const Gate> gates, Slots slots) {
    HWY_DYNAMIC_DISPATCH(runOnTables)(gates, slots);
}

}  // namespace bentscope
#endif
