#include "core/kernel/relaxation.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/relaxation.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/kernel/butterflies-inl.h"

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

constexpr std::size_t kStrip = OrbitMatrix::kStrip;

void addProduct(const std::int16_t* a, const std::int16_t* b, std::int16_t* sum,
                std::size_t count) {
    const hn::ScalableTag<std::int16_t> d;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d))
        hn::Store(hn::Add(hn::Load(d, sum + i), hn::Mul(hn::Load(d, a + i), hn::Load(d, b + i))), d,
                  sum + i);
}

/// Adds, for each row, the product of its two lines of characters to its orbit's line of `sums`.
void sumCharacters(const Orbits& orbits, const std::int16_t* low, const std::int16_t* high,
                   std::int16_t* sums) {
    const Row half = rowCount(orbits.n / 2);
    const std::uint32_t* orbit = orbits.orbitOf.data();
    for (Row y = 0; y < rowCount(orbits.n); y += half, high += kStrip)
        for (Row x = 0; x < half; ++x)
            addProduct(low + x * kStrip, high, sums + *orbit++ * kStrip, kStrip);
}

void addColumns(const OrbitMatrix& matrix, std::span<const std::uint32_t> orbits,
                const std::int32_t* signs, std::int32_t* spectrum, std::size_t count) {
    const hn::ScalableTag<std::int32_t> d;
    const hn::Rebind<std::int16_t, decltype(d)> d16;
    for (const std::uint32_t orbit : orbits) {
        const std::int16_t* column = matrix.column(orbit);
        const auto change = hn::Set(d, 2 * signs[orbit]);
        for (std::size_t i = 0; i < count; i += hn::Lanes(d))
            hn::Store(hn::Add(hn::Load(d, spectrum + i),
                              hn::Mul(change, hn::PromoteTo(d, hn::Load(d16, column + i)))),
                      d, spectrum + i);
    }
}

std::size_t relax(Relaxation& state, float length) {
    const hn::ScalableTag<float> d;
    const hn::RebindToSigned<decltype(d)> di;
    const auto halfMirror = hn::Set(d, 0.5F / static_cast<float>(state.wanted));
    float* const insides = state.inside.data();
    float* const outsides = state.outside.data();
    std::int32_t* const signs = state.signs.data();
    const std::int32_t* const spectrum = state.spectrum.data();
    std::uint32_t* changed = state.changed.data();
    const auto count = static_cast<std::uint32_t>(state.signs.size());
    constexpr std::uint32_t kLanes = hn::MaxLanes(d);
    for (std::uint32_t first = 0; first < count; first += 64) {
        Word flips = 0;
        for (std::uint32_t i = first; i < std::min(first + 64, count); i += kLanes) {
            const auto sign = hn::Load(di, signs + i);
            const auto p = hn::ConvertTo(d, sign);
            const auto q =
                hn::Add(hn::Mul(p, hn::Set(d, 0.5F)),
                        hn::Mul(hn::ConvertTo(d, hn::Load(di, spectrum + i)), halfMirror));
            auto inside = hn::Load(d, insides + i);
            inside = hn::Add(inside, hn::Mul(hn::Set(d, length), hn::Sub(q, inside)));
            const auto outside =
                hn::Sub(hn::Load(d, outsides + i), hn::Mul(hn::Set(d, length), hn::Sub(p, q)));
            hn::Store(inside, d, insides + i);
            hn::Store(outside, d, outsides + i);
            const auto crossed = hn::Lt(hn::Mul(hn::Add(inside, outside), p), hn::Zero(d));
            hn::Store(hn::IfThenElse(hn::RebindMask(di, crossed), hn::Neg(sign), sign), di,
                      signs + i);
            Word bits = 0;
            hn::StoreMaskBits(d, crossed, reinterpret_cast<std::uint8_t*>(&bits));
            flips |= bits << (i - first);
        }
        for (; flips != 0; flips &= flips - 1) *changed++ = first + std::countr_zero(flips);
    }
    return static_cast<std::size_t>(changed - state.changed.data());
}

Tally tallyOrbits(const Relaxation& state) {
    const hn::ScalableTag<std::int32_t> d;
    const hn::RebindToUnsigned<decltype(d)> du;
    const hn::ScalableTag<std::uint64_t> d64;
    const auto odd = [&](auto v) HWY_ATTR {
        return hn::BitCast(du, hn::ShiftRight<32>(hn::BitCast(d64, v)));
    };
    auto matches = hn::Zero(du);
    auto peak = hn::Zero(d);
    auto deviation = hn::Zero(d64);
    for (std::size_t i = 0; i < state.signs.size(); i += hn::Lanes(d)) {
        const auto w = hn::Load(d, &state.spectrum[i]);
        const auto size = hn::Load(du, &state.sizes[i]);
        const auto gap = hn::BitCast(
            du,
            hn::Abs(hn::Sub(w, hn::Mul(hn::Load(d, &state.signs[i]), hn::Set(d, state.wanted)))));
        matches = hn::Add(matches, hn::IfThenElseZero(hn::Eq(gap, hn::Zero(du)), size));
        peak = hn::Max(peak, hn::Abs(w));
        deviation =
            hn::Add(deviation, hn::Add(hn::MulEven(gap, size), hn::MulEven(odd(gap), odd(size))));
    }
    return {hn::GetLane(hn::SumOfLanes(du, matches)), hn::GetLane(hn::MaxOfLanes(d, peak)),
            hn::GetLane(hn::SumOfLanes(d64, deviation))};
}

using BatchTag = hn::ScalableTag<std::int16_t>;

std::size_t batchLanes() {
    return hn::Lanes(BatchTag());
}

std::uint32_t advanceBatch(ProjectionBatch::State& state, int steps) {
    const BatchTag d;
    const Memory<BatchTag> signs{state.signs.data()};
    Memory<BatchTag> spectrum{state.spectrum.data()};
    const Memory<BatchTag> insides{state.inside.data()};
    const Memory<BatchTag> outsides{state.outside.data()};
    const Row rows = rowCount(state.n);
    const int scale = 6 - state.n / 2;
    auto misses = hn::Zero(d);
    for (; steps > 0; --steps) {
        transform(state.n, signs, spectrum, spectrum);
        misses = hn::Zero(d);
        for (Row x = 0; x < rows; ++x) {
            // Sign and mirror image, both times 64. The step length is 5/16.
            const auto sign = signs.get(x);
            const auto p = hn::ShiftLeft<6>(sign);
            const auto image = hn::ShiftLeftSame(spectrum.get(x), scale);
            const auto kept =
                hn::ShiftRight<4>(hn::Mul(hn::Mul(insides.get(x), sign), hn::Set(d, 11)));
            const auto inside = hn::Add(hn::Mul(kept, sign), hn::Add(p, image));
            const auto outside = hn::Add(outsides.get(x), hn::Sub(image, p));
            insides.put(x, inside);
            outsides.put(x, outside);
            misses = hn::Or(misses, hn::Xor(p, image));
            const auto crossed = hn::Lt(hn::Mul(hn::Add(inside, outside), sign), hn::Zero(d));
            signs.put(x, hn::IfThenElse(crossed, hn::Neg(sign), sign));
        }
    }
    Word solved = 0;
    hn::StoreMaskBits(d, hn::Eq(misses, hn::Zero(d)), reinterpret_cast<std::uint8_t*>(&solved));
    return static_cast<std::uint32_t>(solved);
}

}  // namespace
}  // namespace bentscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bentscope {

HWY_EXPORT(addProduct);
HWY_EXPORT(sumCharacters);
HWY_EXPORT(addColumns);
HWY_EXPORT(relax);
HWY_EXPORT(tallyOrbits);
HWY_EXPORT(batchLanes);
HWY_EXPORT(advanceBatch);

namespace {

/// Line y holds (-1)^(r . (y << shift)) for each r of one strip of representatives.
Aligned<std::int16_t> characters(std::span<const Row> strip, int shift, int bits) {
    constexpr std::size_t kPitch = OrbitMatrix::kStrip;
    Aligned<std::int16_t> lines(rowCount(bits) * kPitch);
    for (Row y = 0; y < rowCount(bits); ++y) {
        const Row rest = y & (y - 1);
        if (rest != 0) {
            HWY_DYNAMIC_DISPATCH(addProduct)
            (&lines[rest * kPitch], &lines[(y ^ rest) * kPitch], &lines[y * kPitch], kPitch);
            continue;
        }
        for (std::size_t i = 0; i < strip.size(); ++i)
            lines[y * kPitch + i] = dot(strip[i], y << shift) ? -1 : 1;
    }
    return lines;
}

}  // namespace

bool OrbitMatrix::suits(const Orbits& orbits) {
    const std::size_t most = orbits.n < 22 ? 4200 : 8400;
    return orbits.count() <= most && std::ranges::max(orbits.sizes) < 1 << 15;
}

OrbitMatrix::OrbitMatrix(const Orbits& orbits, const Control& control)
    : pitch_(padded<std::int16_t>(orbits.count())), entries_(pitch_ * orbits.count()) {
    const int split = orbits.n / 2;
    Aligned<std::int16_t> sums;
    for (std::size_t first = 0; first < orbits.count(); first += kStrip) {
        if (first > 0) control.check();
        const auto strip = std::span(orbits.representatives)
                               .subspan(first, std::min(kStrip, orbits.count() - first));
        const auto low = characters(strip, 0, split);
        const auto high = characters(strip, split, orbits.n - split);
        sums.assign(orbits.count() * kStrip, 0);
        HWY_DYNAMIC_DISPATCH(sumCharacters)(orbits, low.data(), high.data(), sums.data());
        for (std::size_t orbit = 0; orbit < orbits.count(); ++orbit)
            std::copy_n(&sums[orbit * kStrip], strip.size(), &entries_[orbit * pitch_ + first]);
    }
}

void OrbitMatrix::flip(std::span<const std::uint32_t> orbits, const std::int32_t* signs,
                       std::int32_t* spectrum) const {
    HWY_DYNAMIC_DISPATCH(addColumns)(*this, orbits, signs, spectrum, pitch_);
}

Relaxation::Relaxation(const Orbits& orbits, Target target)
    : wanted(wantedValue(target, orbits.n, false, 1)),
      inside(padded<std::int16_t>(orbits.count())),
      outside(inside.size()),
      signs(inside.size()),
      spectrum(inside.size()),
      sizes(inside.size()),
      changed(inside.size()) {
    std::ranges::copy(orbits.sizes, sizes.begin());
}

std::span<const std::uint32_t> Relaxation::step(float length) {
    return std::span(changed).first(HWY_DYNAMIC_DISPATCH(relax)(*this, length));
}

Tally Relaxation::tally() const {
    return HWY_DYNAMIC_DISPATCH(tallyOrbits)(*this);
}

ProjectionBatch::ProjectionBatch(int n) : lanes_(HWY_DYNAMIC_DISPATCH(batchLanes)()) {
    const Aligned<std::int16_t> zeros(lanes_ * rowCount(n));
    state_ = {n, zeros, zeros, zeros, zeros};
}

void ProjectionBatch::start(std::size_t lane, const TruthTable& f) {
    for (Row x = 0; x < f.size(); ++x) {
        state_.signs[x * lanes_ + lane] = f[x] ? -1 : 1;
        state_.inside[x * lanes_ + lane] = state_.outside[x * lanes_ + lane] = 0;
    }
}

std::uint32_t ProjectionBatch::advance(int steps) {
    return HWY_DYNAMIC_DISPATCH(advanceBatch)(state_, steps);
}

TruthTable ProjectionBatch::functionIn(std::size_t lane) const {
    return TruthTable::from(state_.n, [&](Row x) { return state_.signs[x * lanes_ + lane] < 0; });
}

}  // namespace bentscope
#endif
