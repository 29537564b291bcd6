#include "core/kernel/sign_forms.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/sign_forms.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/kernel/butterflies-inl.h"

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

// A lane of 32 bits belongs to one sign, and holds a pair of forms as it would be after that flip.
using Halves = hn::ScalableTag<std::int16_t>;
using Signs = hn::ScalableTag<std::int32_t>;
using Sums = hn::ScalableTag<std::uint32_t>;
using Products = hn::ScalableTag<std::uint64_t>;
using Costs = hn::ScalableTag<std::int64_t>;
constexpr std::size_t kHalves = hn::MaxLanes(Halves());
constexpr std::size_t kSigns = hn::MaxLanes(Signs());

/// Sums of 64 bits for a vector of signs.
struct LongSums {
    HWY_INLINE LongSums() : even(hn::Zero(Products())), odd(even) {}

    HWY_INLINE static hn::Vec<Sums> upper(hn::Vec<Products> v) {
        return hn::BitCast(Sums(), hn::ShiftRight<32>(v));
    }
    HWY_INLINE void addSquares(hn::Vec<Sums> v) {
        const auto high = upper(hn::BitCast(Products(), v));
        even = hn::Add(even, hn::MulEven(v, v));
        odd = hn::Add(odd, hn::MulEven(high, high));
    }
    HWY_INLINE void addTimes(hn::Vec<Sums> v, hn::Vec<Sums> weight) {
        even = hn::Add(even, hn::MulEven(v, weight));
        odd = hn::Add(odd, hn::MulEven(upper(hn::BitCast(Products(), v)), weight));
    }
    HWY_INLINE static hn::Vec<Products> times(hn::Vec<Products> v, hn::Vec<Sums> weight) {
        return hn::Add(hn::MulEven(hn::BitCast(Sums(), v), weight),
                       hn::ShiftLeft<32>(hn::MulEven(upper(v), weight)));
    }
    HWY_INLINE void addTimes(const LongSums& other, hn::Vec<Sums> weight) {
        even = hn::Add(even, times(other.even, weight));
        odd = hn::Add(odd, times(other.odd, weight));
    }

    hn::Vec<Products> even;
    hn::Vec<Products> odd;
};

/// a0 b0 + a1 b1 for each pair.
HWY_INLINE hn::Vec<Sums> pairProducts(hn::Vec<Halves> a, hn::Vec<Halves> b) {
    auto rest = hn::Zero(Signs());
    const auto sum = hn::ReorderWidenMulAccumulate(Signs(), a, b, hn::Zero(Signs()), rest);
    return hn::BitCast(Sums(), hn::RearrangeToOddPlusEven(sum, rest));
}

/// The cheapest flip so far in each lane.
struct Cheapest {
    HWY_INLINE Cheapest()
        : cost(hn::Set(Costs(), std::numeric_limits<std::int64_t>::max())), sign(cost) {}

    /// Lane i is of sign `first + 2 i`. The upper half of `barred` is all ones if that is not free.
    HWY_INLINE void offer(hn::Vec<Products> costs, hn::Vec<Products> barred, std::size_t first) {
        const auto offered = hn::BitCast(
            Costs(), hn::Or(costs, hn::ShiftRight<1>(hn::And(
                                       barred, hn::Set(Products(), 0xffff'ffff'0000'0000)))));
        const auto signs = hn::Add(hn::Set(Costs(), static_cast<std::int64_t>(first)),
                                   hn::ShiftLeft<1>(hn::Iota(Costs(), 0)));
        const auto cheaper = hn::Lt(offered, cost);
        cost = hn::IfThenElse(cheaper, offered, cost);
        sign = hn::IfThenElse(cheaper, signs, sign);
    }

    HWY_INLINE SignForms::Flip ofAll() const {
        const auto least = hn::MinOfLanes(Costs(), cost);
        const auto first =
            hn::MinOfLanes(Costs(), hn::IfThenElse(hn::Eq(cost, least), sign, Cheapest().sign));
        return {static_cast<std::size_t>(hn::GetLane(first)), hn::GetLane(least)};
    }

    hn::Vec<Costs> cost;
    hn::Vec<Costs> sign;
};

/// Scores the flips of `Count` vectors of signs from `first`.
template <std::size_t Count>
HWY_INLINE void offerFlips(const SignForms::State& state, std::size_t first,
                           const std::int32_t* freeAt, std::int32_t now, Cheapest& cheapest) {
    const std::size_t pitch = 2 * state.signPitch;
    const std::int16_t* moves = state.byPair.data() + 2 * first;
    const std::int16_t* values = state.values.data();
    const auto forEachPair = [&](std::size_t pairs, auto add) HWY_ATTR {
        for (const std::int16_t* end = values + 2 * pairs; values != end;
             values += 2, moves += pitch) {
            std::int32_t pair = 0;
            std::memcpy(&pair, values, sizeof pair);
            const auto before = hn::BitCast(Halves(), hn::Set(Signs(), pair));
            BENTSCOPE_UNROLL
            for (std::size_t v = 0; v < Count; ++v)
                add(v, hn::Sub(before, hn::Load(Halves(), moves + v * kHalves)));
        }
    };

    LongSums costs[Count];
    for (const SignForms::Pairs& band : state.bands) {
        const auto weight = hn::Set(Sums(), band.weight);
        if (band.weight == 0) {
            values += 2 * band.count;
            moves += pitch * band.count;
        } else if (band.power == SignForms::Power::Fourth && state.peak > band.narrowPeak) {
            const auto lower = hn::BitCast(Halves(), hn::Set(Sums(), 0xffff));
            LongSums sums[Count];
            forEachPair(band.count, [&](std::size_t v, hn::Vec<Halves> u) HWY_ATTR {
                sums[v].addSquares(pairProducts(hn::And(lower, u), u));
                sums[v].addSquares(pairProducts(hn::AndNot(lower, u), u));
            });
            BENTSCOPE_UNROLL
            for (std::size_t v = 0; v < Count; ++v) costs[v].addTimes(sums[v], weight);
        } else {
            hn::Vec<Sums> sums[Count];
            BENTSCOPE_UNROLL
            for (std::size_t v = 0; v < Count; ++v) sums[v] = hn::Zero(Sums());
            if (band.power == SignForms::Power::Fourth)
                forEachPair(band.count, [&](std::size_t v, hn::Vec<Halves> u) HWY_ATTR {
                    const auto squares = hn::Mul(u, u);
                    sums[v] = hn::Add(sums[v], pairProducts(squares, squares));
                });
            else
                forEachPair(band.count, [&](std::size_t v, hn::Vec<Halves> u) HWY_ATTR {
                    sums[v] = hn::Add(sums[v], pairProducts(u, u));
                });
            BENTSCOPE_UNROLL
            for (std::size_t v = 0; v < Count; ++v) costs[v].addTimes(sums[v], weight);
        }
    }

    BENTSCOPE_UNROLL
    for (std::size_t v = 0; v < Count; ++v) {
        const std::size_t sign = first + v * kSigns;
        const auto late = hn::Gt(hn::LoadU(Signs(), freeAt + sign), hn::Set(Signs(), now));
        const auto barred = hn::BitCast(Products(), hn::VecFromMask(Signs(), late));
        cheapest.offer(costs[v].even, hn::ShiftLeft<32>(barred), sign);
        cheapest.offer(costs[v].odd, barred, sign + 1);
    }
}

SignForms::Flip cheapestFlip(const SignForms::State& state, const std::int32_t* freeAt,
                             std::int32_t now) {
    Cheapest cheapest;
    std::size_t first = 0;
    for (; first + 3 * kSigns < state.signs; first += 4 * kSigns)
        offerFlips<4>(state, first, freeAt, now, cheapest);
    if (first + 2 * kSigns < state.signs)
        offerFlips<3>(state, first, freeAt, now, cheapest);
    else if (first + kSigns < state.signs)
        offerFlips<2>(state, first, freeAt, now, cheapest);
    else if (first < state.signs)
        offerFlips<1>(state, first, freeAt, now, cheapest);
    return cheapest.ofAll();
}

/// Flips a sign in both tables and in the values.
void flipSign(SignForms::State& state, std::size_t sign) {
    const hn::RebindToUnsigned<Halves> du;
    std::int16_t* column = &state.bySign[sign * state.formPitch];
    std::int16_t* values = state.values.data();
    const std::size_t forms = state.formPitch;
    auto peak = hn::Zero(du);
    for (std::size_t i = 0; i < forms; i += kHalves) {
        const auto back = hn::Sub(hn::Zero(Halves()), hn::Load(Halves(), column + i));
        const auto value = hn::Add(hn::Load(Halves(), values + i), back);
        hn::Store(back, Halves(), column + i);
        hn::Store(value, Halves(), values + i);
        peak = hn::Max(peak, hn::BitCast(du, hn::Abs(value)));
    }
    state.peak = hn::GetLane(hn::MaxOfLanes(du, peak));
    const std::size_t pitch = state.signPitch;
    const std::size_t used = state.byPair.size() / pitch;
    std::int16_t* pairs = &state.byPair[2 * sign];
    for (std::size_t i = 0; i < used; i += 2) std::memcpy(pairs + i * pitch, column + i, 4);
}

/// The characters of a row are those of its low bits times those of its high bits.
void sumCharacters(SignForms::State& state, const std::int16_t* low, const std::int16_t* high,
                   int lowBits, std::span<const std::uint32_t> signOf) {
    const std::size_t pitch = state.formPitch;
    std::int16_t* table = state.bySign.data();
    for (std::size_t y = 0; y < signOf.size(); ++y) {
        std::int16_t* column = table + signOf[y] * pitch;
        const std::int16_t* a = low + (y & (rowCount(lowBits) - 1)) * pitch;
        const std::int16_t* b = high + (y >> lowBits) * pitch;
        for (std::size_t i = 0; i < pitch; i += kHalves)
            hn::Store(hn::Add(hn::Load(Halves(), column + i),
                              hn::Mul(hn::Load(Halves(), a + i), hn::Load(Halves(), b + i))),
                      Halves(), column + i);
    }
}

/// Fills in the characters of every row of `bits` bits from those of 0 and of each single bit.
void spanCharacters(std::int16_t* table, int bits, std::size_t pitch) {
    for (std::size_t y = 3; y < rowCount(bits); ++y) {
        const std::size_t rest = y & (y - 1);
        for (std::size_t i = 0; rest != 0 && i < pitch; i += kHalves)
            hn::Store(hn::Mul(hn::Load(Halves(), table + rest * pitch + i),
                              hn::Load(Halves(), table + (y ^ rest) * pitch + i)),
                      Halves(), table + y * pitch + i);
    }
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(cheapestFlip);
HWY_EXPORT(flipSign);
HWY_EXPORT(sumCharacters);
HWY_EXPORT(spanCharacters);

SignForms::SignForms(std::size_t signs, std::span<const Band> bands)
    : bands_(bands.begin(), bands.end()) {
    for (const Band& band : bands) forms_ += band.forms;
    state_ = {signs, padded<std::int32_t>(signs), padded<std::int16_t>(forms_)};
    state_.bySign.resize(signs * state_.formPitch);
    state_.values.resize(state_.formPitch);
}

void SignForms::addCharacters(std::span<const Row> points, std::span<const std::uint32_t> signOf) {
    const std::size_t pitch = state_.formPitch;
    const auto charactersOf = [&](int firstBit, int bits) {
        Aligned<std::int16_t> table(rowCount(bits) * pitch);
        std::fill_n(table.begin(), points.size(), 1);
        for (int bit = 0; bit < bits; ++bit)
            for (std::size_t i = 0; i < points.size(); ++i)
                table[rowCount(bit) * pitch + i] =
                    static_cast<std::int16_t>(1 - 2 * ((points[i] >> (firstBit + bit)) & 1));
        HWY_DYNAMIC_DISPATCH(spanCharacters)(table.data(), bits, pitch);
        return table;
    };
    const int n = std::countr_zero(signOf.size());
    HWY_DYNAMIC_DISPATCH(sumCharacters)
    (state_, charactersOf(0, n / 2).data(), charactersOf(n / 2, n - n / 2).data(), n / 2, signOf);
}

void SignForms::findNarrowPeaks() {
    std::vector<std::int32_t> largest(forms_);
    for (std::size_t sign = 0; sign < state_.signs; ++sign) {
        const auto coefficients = column(sign);
        for (std::size_t i = 0; i < forms_; ++i)
            largest[i] = std::max(largest[i], std::abs(coefficients[i]));
    }
    constexpr double kLargestSquare = std::numeric_limits<std::int16_t>::max();
    constexpr double kLargestSum = std::numeric_limits<std::uint32_t>::max();
    auto form = largest.begin();
    for (const Band& band : bands_) {
        // The fourth powers add up to no more than the largest square times all the squares.
        const auto squares = static_cast<double>(std::max<std::uint64_t>(1, band.mostSquares));
        const double square = std::min(kLargestSquare, std::floor(kLargestSum / squares));
        const auto end = form + static_cast<std::ptrdiff_t>(band.forms);
        const std::int32_t narrowPeak =
            squares <= square
                ? std::numeric_limits<std::int32_t>::max()
                : static_cast<std::int32_t>(std::sqrt(square)) - *std::max_element(form, end);
        state_.bands.push_back({band.forms / 2, band.weight, band.power, narrowPeak});
        form = end;
    }
}

void SignForms::start(std::span<const Word> genes) {
    if (genes_.empty()) {
        findNarrowPeaks();
        genes_.resize(wordsFor(state_.signs));
        state_.byPair.resize(forms_ * state_.signPitch);
        std::vector<std::int32_t> sums(forms_);
        for (std::size_t sign = 0; sign < state_.signs; ++sign) {
            const auto coefficients = column(sign);
            for (std::size_t i = 0; i < forms_; ++i) sums[i] += coefficients[i];
            for (std::size_t i = 0; i < forms_; i += 2)
                std::memcpy(&state_.byPair[i * state_.signPitch + 2 * sign], &coefficients[i], 4);
        }
        for (std::size_t i = 0; i < forms_; ++i) {
            state_.values[i] = static_cast<std::int16_t>(sums[i] / 2);
            state_.peak = std::max(state_.peak, std::abs(sums[i] / 2));
        }
    }
    for (std::size_t sign = 0; sign < state_.signs; ++sign)
        if (bitAt(genes, sign) != bitAt(genes_, sign)) flip(sign);
}

SignForms::Flip SignForms::cheapest(std::span<const std::int32_t> freeAt, std::int32_t now) const {
    return HWY_DYNAMIC_DISPATCH(cheapestFlip)(state_, freeAt.data(), now);
}

void SignForms::flip(std::size_t sign) {
    flipBit(genes_, sign);
    HWY_DYNAMIC_DISPATCH(flipSign)(state_, sign);
}

}  // namespace bentscope
#endif
