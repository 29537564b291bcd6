#pragma once

#include <string>
#include <string_view>

#include "core/algebra/bits.h"

// Polynomials over GF(2) that define a field. Bit i is the coefficient of t^i.
namespace bentscope {

constexpr int degreeOfModulus(Row modulus) {
    return static_cast<int>(std::bit_width(modulus)) - 1;
}

/// `a` and `b` are of lower degree than the modulus.
Row timesModulo(Row a, Row b, Row modulus);

/// Whether the powers of `element` reach every non-zero remainder.
bool generates(Row element, Row modulus);

/// The lowest polynomial whose root generates the field, and has norms that satisfy the moduli of
/// these subfields.
Row firstPrimitivePolynomial(int degree, std::span<const Row> subfields = {});

/// That, with the Conway polynomial of every subfield.
Row conwayPolynomial(int degree);

/// `t^8 + t^4 + t^3 + t^2 + 1`.
std::string modulusText(Row modulus);

/// Reads that with any one letter, or `0x11d`. Throws unless it defines a field that can be used.
Row parseModulus(std::string_view text);

}  // namespace bentscope
