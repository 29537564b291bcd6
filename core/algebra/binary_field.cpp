#include "core/algebra/binary_field.h"

#include <algorithm>

#include "core/algebra/modulus.h"

namespace bentscope {

BinaryField::BinaryField(Row modulus)
    : degree_(degreeOfModulus(modulus)),
      root_(degree_ == 1 ? modulus % 2 : 2),
      order_(rowCount(degree_) - 1),
      powers_(order_),
      logarithms_(rowCount(degree_)) {
    Row base = 1;
    while (!generates(base, modulus)) ++base;
    for (Row exponent = 0, power = 1; exponent < order_; ++exponent) {
        powers_[exponent] = power;
        logarithms_[power] = exponent;
        power = timesModulo(power, base, modulus);
    }
    for (int i = 0; i < degree_; ++i) {
        Row conjugate = Row{1} << i;
        Row sum = 0;
        for (int k = 0; k < degree_; ++k, conjugate = times(conjugate, conjugate)) sum ^= conjugate;
        traces_ |= sum << i;
    }
}

Row BinaryField::power(Row x, std::uint32_t exponent) const {
    if (x == 0) return exponent == 0 ? 1 : 0;
    return powers_[std::uint64_t{logarithms_[x]} * exponent % order_];
}

LinearMap BinaryField::selfDualBasis() const {
    // These span what is orthogonal to the basis so far.
    std::vector<Row> rest = LinearMap::identity(degree_).columns;
    rest.insert(rest.begin(), 0);
    LinearMap basis;
    for (Row sum = 0; std::ssize(basis.columns) < degree_; sum ^= basis.columns.back()) {
        // Such a basis adds up to 1, and no part of it may do so already.
        const bool last = std::ssize(basis.columns) + 1 == degree_;
        Row next = 0;
        for (std::size_t pair = 0; !trace(next) || (!last && (sum ^ next) == 1); ++pair)
            next = rest[pair / rest.size()] ^ rest[pair % rest.size()];
        for (Row& element : rest) element ^= trace(times(element, next)) ? next : 0;
        basis.columns.push_back(next);
    }
    return basis;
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
