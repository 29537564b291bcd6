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

bool isIrreducible(Row polynomial);

/// Whether the powers of `element` reach every non-zero remainder.
bool generates(Row element, Row modulus);

/// The lowest polynomial whose root generates the field.
Row firstPrimitivePolynomial(int degree);

/// The lowest such whose root has, as its norm in each subfield, the root of that subfield's own.
Row conwayPolynomial(int degree);

/// `t^8 + t^4 + t^3 + t^2 + 1`.
std::string modulusText(Row modulus);

/// Reads that with any one letter, or `0x11d`. Throws unless it defines a field that can be used.
Row parseModulus(std::string_view text);

}  // namespace bentscope
