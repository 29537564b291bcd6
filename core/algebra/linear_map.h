#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "core/algebra/bits.h"
#include "core/support/random.h"

namespace bentscope {

/// Every sum of the vectors: element i is the sum of those that the bits of i pick.
inline std::vector<Row> spanOf(std::span<const Row> basis) {
    std::vector<Row> sums(std::size_t{1} << basis.size());
    for (std::size_t x = 1; x < sums.size(); ++x)
        sums[x] = sums[x & (x - 1)] ^ basis[std::countr_zero(x)];
    return sums;
}

/// A space of rows, held as its reduced echelon basis, so that equal spaces compare equal.
class Subspace {
public:
    /// The lowest row of the coset of x.
    Row reduce(Row x) const {
        for (const Row vector : basis_) x = std::min(x, x ^ vector);
        return x;
    }
    bool contains(Row x) const { return reduce(x) == 0; }
    /// Returns whether the space grew.
    bool add(Row x) {
        x = reduce(x);
        if (x == 0) return false;
        for (Row& vector : basis_) vector = std::min(vector, vector ^ x);
        basis_.insert(std::ranges::upper_bound(basis_, x), x);
        return true;
    }

    /// In rising order.
    const std::vector<Row>& basis() const { return basis_; }
    int dimension() const { return static_cast<int>(basis_.size()); }
    auto operator<=>(const Subspace&) const = default;

private:
    std::vector<Row> basis_;
};

/// A square matrix over GF(2).
struct LinearMap {
    /// Column i is the image of x(i + 1).
    std::vector<Row> columns;

    static LinearMap identity(int n);
    /// Moves each variable to the place of the next.
    static LinearMap rotation(int n);
    static LinearMap randomInvertible(int n, Random& random);
    /// Near uniform among the matrices with L L^T = I.
    static LinearMap randomOrthogonal(int n, Random& random);

    Row operator()(Row x) const;
    /// `inner` first, then this.
    LinearMap after(const LinearMap& inner) const;
    LinearMap transposed() const;
    LinearMap power(std::uint64_t exponent) const;
    std::optional<LinearMap> inverse() const;
    bool isOrthogonal() const;
    bool operator==(const LinearMap&) const = default;
};

/// A linear map through two look-up tables, for a sweep over all rows.
class TabledMap {
public:
    explicit TabledMap(const LinearMap& map);
    Row operator()(Row x) const { return low_[x & (rowCount(split_) - 1)] ^ high_[x >> split_]; }

private:
    int split_;
    std::vector<Row> low_;
    std::vector<Row> high_;
};

/// Whether the orthonormal `axes`, and then `next`, begin an orthonormal basis of n dimensions.
bool extendsOrthonormal(std::span<const Row> axes, Row next, int n);

/// A uniform row whose weight is odd or even, as asked.
Row randomRowOfParity(int n, bool odd, Random& random);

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
