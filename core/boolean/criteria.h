#pragma once

#include <map>

#include "core/boolean/walsh.h"
#include "core/support/control.h"

// Plain exact tests of the properties that `Analysis` does not hold.
namespace bentscope {

inline constexpr int kMaxHyperBentVariables = 16;

/// Whether the transform of i^weight(x) (-1)^f(x) has the same modulus throughout.
bool isNegabent(const TruthTable& f, const Control& control = {});

/// The sum of all products of two variables. For even n, f is negabent just if f plus this is bent.
TruthTable negaTwist(int n);

bool isHomogeneous(const TruthTable& anf);

/// The share of the exponents k that pass, with f(x^k) bent, before one fails; 1 if f is
/// hyper-bent. Rows are elements of the field as in trace forms: the Conway polynomial, and its
/// self-dual basis.
double hyperBentShare(const TruthTable& f, const Control& control = {});

/// The product of the signs of f with their mirror image, over 2^n.
double rayleighQuotient(const TruthTable& f, std::span<const std::int32_t> spectrum);

/// Whether the values of the spectrum that are not 0 all have one size.
bool isPlateaued(std::span<const std::int32_t> spectrum);

/// Each different value of the spectrum, with how often it comes.
std::map<std::int32_t, Row> valueCounts(std::span<const std::int32_t> spectrum);

/// The sum reaches 2^(3n), and a goal holds it as a double.
inline constexpr int kMaxSquaresVariables = 17;
std::int64_t sumOfSquares(std::span<const std::int32_t> autocorrelation);

/// The dimension of the space of shifts that keep f or complement it.
int linearStructures(std::span<const std::int32_t> autocorrelation);

}  // namespace bentscope
