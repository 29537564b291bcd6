#include "core/kernel/projection_batch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernel/projection_batch.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "core/kernel/butterflies-inl.h"

HWY_BEFORE_NAMESPACE();
namespace bentscope::HWY_NAMESPACE {
namespace {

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

HWY_EXPORT(batchLanes);
HWY_EXPORT(advanceBatch);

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
