#pragma once

#include <vector>

#include "core/algebra/linear_map.h"

namespace bentscope {

/// GF(2^m) for small m from 2, by tables of logarithms.
class BinaryField {
public:
    explicit BinaryField(int degree);

    /// Of a non-zero element.
    Row logarithm(Row x) const { return logarithms_[x]; }
    Row times(Row a, Row b) const;
    bool trace(Row x) const;

    /// Takes coordinates to elements, so that Tr(xy) is the dot product of the coordinates.
    LinearMap selfDualBasis(Random& random) const;

private:
    int degree_;
    std::vector<Row> powers_;
    std::vector<Row> logarithms_;
};

}  // namespace bentscope
