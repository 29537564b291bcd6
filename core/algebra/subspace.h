#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/algebra/bits.h"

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

}  // namespace bentscope
