#pragma once

#include <string>
#include <string_view>

#include "core/algebra/linear_map.h"

// Polynomials over GF(2) that define a field. Bit i is the coefficient of t^i.
namespace bentscope {

constexpr int degreeOfModulus(Row modulus) {
    return static_cast<int>(std::bit_width(modulus)) - 1;
}

/// The lowest polynomial whose root generates the field, and has norms that satisfy the moduli of
/// these subfields.
Row firstPrimitivePolynomial(int degree, std::span<const Row> subfields = {});

/// That, with the Conway polynomial of every subfield.
Row conwayPolynomial(int degree);

/// `t^8 + t^4 + t^3 + t^2 + 1`.
std::string modulusText(Row modulus);

/// Reads that with any one letter, or `0x11d`. Throws unless it defines a field that can be used.
Row parseModulus(std::string_view text);

/// GF(2^m), by tables of logarithms that take 8 bytes an element. An element is a polynomial in
/// the root t of the modulus. 1/0 is 0.
class BinaryField {
public:
    /// The modulus is irreducible.
    explicit BinaryField(Row modulus);

    int degree() const { return degree_; }
    Row root() const { return root_; }

    /// Of a non-zero element, to the base of the lowest element that generates the field.
    Row logarithm(Row x) const { return logarithms_[x]; }
    Row times(Row a, Row b) const {
        return powerOfBase(logarithms_[a] + logarithms_[b]) * (a != 0 ? 1 : 0) * (b != 0 ? 1 : 0);
    }
    Row inverse(Row x) const { return powerOfBase(order_ - logarithms_[x]) * (x != 0 ? 1 : 0); }
    Row squareRoot(Row x) const {
        const Row exponent = logarithms_[x];
        return powers_[(exponent + exponent % 2 * order_) / 2] * (x != 0 ? 1 : 0);
    }
    /// 0^0 is 1.
    Row power(Row x, std::uint32_t exponent) const;
    bool trace(Row x) const { return __builtin_parity(x & traces_) != 0; }

    /// These take coordinates to elements, so that Tr(xy) is the dot product of the coordinates.
    /// The first comes from 1, t, t^2, ... by Gram-Schmidt, and is the same in every release.
    LinearMap selfDualBasis() const;
    LinearMap selfDualBasis(Random& random) const;

private:
    /// The exponent is below twice the order.
    Row powerOfBase(Row exponent) const { return powers_[std::min(exponent, exponent - order_)]; }

    int degree_;
    Row root_;
    Row order_;
    /// Bit i is the trace of t^i.
    Row traces_ = 0;
    std::vector<Row> powers_;
    std::vector<Row> logarithms_;
};

}  // namespace bentscope
