#include "core/classes/frame.h"

namespace bentscope {

void Frame::add(Row x) {
    if (!origin_)
        origin_ = x;
    else if (span_.add(x ^ *origin_))
        axes_.push_back(x ^ *origin_);
}

Substitution Frame::substitutionFor(const TruthTable& f, Equivalence equivalence) const {
    if (equivalence == Equivalence::Orthogonal) {
        AffineMap map = orthogonalMap();
        const Row linear = map.linear.transposed()(map.shift);
        const bool constant = f[map.shift];
        return {std::move(map), linear, constant};
    }
    // The result has no terms of degree below 2.
    Substitution chosen{.map = {{axes_}, *origin_}, .constant = f[*origin_]};
    for (std::size_t i = 0; i < axes_.size(); ++i)
        if (f[*origin_ ^ axes_[i]] != chosen.constant) chosen.linear |= Row{1} << i;
    return chosen;
}

/// The earliest origin of even weight and the earliest orthonormal axes, in the frame's order.
AffineMap Frame::orthogonalMap() const {
    const std::vector<Row> directions = spanOf(axes_);
    AffineMap map{{}, *origin_};
    map.shift ^=
        *std::ranges::find_if(directions, [&](Row a) { return !dot(a ^ *origin_, a ^ *origin_); });
    std::vector<Row>& axes = map.linear.columns;
    while (axes.size() < axes_.size())
        axes.push_back(*std::ranges::find_if(
            directions, [&](Row a) { return extendsOrthonormal(axes, a, span_.dimension()); }));
    return map;
}

}  // namespace bentscope
