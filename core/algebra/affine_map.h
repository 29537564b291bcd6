#pragma once

#include "core/algebra/linear_map.h"

namespace bentscope {

/// x -> linear(x) + shift, with an invertible linear part.
struct AffineMap {
    LinearMap linear;
    Row shift = 0;

    static AffineMap identity(int n) { return {LinearMap::identity(n)}; }

    Row operator()(Row x) const { return linear(x) ^ shift; }
    /// `inner` first, then this.
    AffineMap after(const AffineMap& inner) const {
        return {linear.after(inner.linear), (*this)(inner.shift)};
    }
    AffineMap inverse() const {
        LinearMap back = *linear.inverse();
        const Row backShift = back(shift);
        return {std::move(back), backShift};
    }
    bool isIdentity() const { return *this == identity(static_cast<int>(linear.columns.size())); }
    bool operator==(const AffineMap&) const = default;
};

}  // namespace bentscope
