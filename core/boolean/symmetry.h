#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/boolean/truth_table.h"
#include "core/support/names.h"
#include "core/support/random.h"

namespace bentscope {

enum class SymmetryKind { None, Rotation, Auto };
constexpr auto namesOf(SymmetryKind /*tag*/) {
    return names("none", "rotation", "auto");
}

/// A square matrix over GF(2).
struct LinearMap {
    /// Column i is the image of x(i + 1).
    std::vector<Row> columns;

    static LinearMap identity(int n);
    /// Moves each variable to the place of the next.
    static LinearMap rotation(int n);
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

/// The generators of a group of orthogonal maps; none for no symmetry.
using Symmetry = std::vector<LinearMap>;

/// The classes of rows on which a function with some symmetry is constant.
struct Orbits {
    Orbits(int variables, const Symmetry& symmetry);

    std::size_t count() const { return representatives.size(); }
    /// The function that takes bit i of `genes` throughout orbit i.
    TruthTable expand(std::span<const Word> genes) const;

    int n;
    std::vector<std::uint32_t> orbitOf;
    /// The lowest row of each orbit, in rising order.
    std::vector<Row> representatives;
    std::vector<std::uint32_t> sizes;
};

/// By Burnside's lemma, without a pass over the rows. The maps must commute.
std::uint64_t countOrbits(int n, const Symmetry& symmetry);

/// A uniform row whose weight is odd or even, as asked.
Row randomRowOfParity(int n, bool odd, Random& random);

}  // namespace bentscope
