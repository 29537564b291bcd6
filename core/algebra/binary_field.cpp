#include "core/algebra/binary_field.h"

#include <algorithm>

namespace bentscope {

BinaryField::BinaryField(int degree) : degree_(degree), logarithms_(rowCount(degree)) {
    // The first polynomial under which the powers of x reach every non-zero element.
    const Row size = rowCount(degree);
    for (Row polynomial = size + 1; powers_.size() != size - 1; polynomial += 2) {
        powers_.clear();
        Row power = 1;
        do {
            logarithms_[power] = static_cast<Row>(powers_.size());
            powers_.push_back(power);
            power = 2 * power < size ? 2 * power : (2 * power) ^ polynomial;
        } while (power != 1);
    }
}

Row BinaryField::times(Row a, Row b) const {
    return a == 0 || b == 0 ? 0 : powers_[(logarithms_[a] + logarithms_[b]) % powers_.size()];
}

bool BinaryField::trace(Row x) const {
    Row sum = 0;
    for (int i = 0; i < degree_; ++i, x = times(x, x)) sum ^= x;
    return sum != 0;
}

LinearMap BinaryField::selfDualBasis(Random& random) const {
    std::vector<Row> elements = powers_;
    LinearMap basis;
    // A greedy choice can run into a dead end, so start again until one completes.
    while (std::ssize(basis.columns) < degree_) {
        basis.columns.clear();
        random.shuffle(elements);
        for (const Row x : elements)
            if (trace(x) &&
                std::ranges::none_of(basis.columns, [&](Row y) { return trace(times(x, y)); }))
                basis.columns.push_back(x);
    }
    return basis;
}

}  // namespace bentscope
