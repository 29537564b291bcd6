#pragma once

#include <map>

#include "core/boolean/fitness.h"

// Plain exact tests of the properties that `Analysis` does not hold.
namespace bentscope {

/// A function with the properties that cost no more than a transform.
struct Analysis {
    explicit Analysis(TruthTable table);

    int n() const { return function.variables(); }
    bool bent() const { return dual.has_value(); }
    Tally tally(Target target) const { return tallyOf(function, spectrum, target); }
    bool meets(Target target) const;
    /// The dual target that more of the spectrum agrees with.
    Target nearestTarget() const;

    TruthTable function;
    Spectrum spectrum;
    TruthTable anf;
    std::optional<TruthTable> dual;
    int degree;
    /// The largest |W|.
    std::int32_t peak;
    std::int32_t nonlinearity;
    bool selfDual;
    bool antiSelfDual;
    bool rotationSymmetric;
};

/// "Self-dual bent", "Anti-self-dual bent", "Bent, not self-dual" or "Not bent".
std::string verdictOf(const Analysis& analysis);

/// The evidence for the verdict, with the matches counted against `target`.
std::string reasonFor(const Analysis& analysis, Target target);

bool isRotationSymmetric(const TruthTable& f);

/// The largest m with W(a) = 0 for every a of weight 1..m.
int correlationImmunity(const Spectrum& spectrum);

/// The largest autocorrelation, by magnitude, away from 0.
std::int32_t absoluteIndicator(const Spectrum& autocorrelationSpectrum);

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

inline constexpr int kMaxNormalVariables = 14;

/// The rows that are `origin` plus a sum of vectors of the basis.
struct Flat {
    Row origin = 0;
    std::vector<Row> basis{};
};

enum class OnFlat { Constant, Affine };

/// A flat of dimension n/2, rounded up, on which f is as wanted; empty if there is none. f is
/// normal if it is constant on one, and weakly normal if it is affine on one.
std::optional<Flat> findFlat(const TruthTable& f, OnFlat wanted, const Control& control = {});

/// One on which f is constant, or else one on which it is affine.
inline std::optional<Flat> plainestFlat(const TruthTable& f, const Control& control = {}) {
    const std::optional<Flat> flat = findFlat(f, OnFlat::Constant, control);
    return flat ? flat : findFlat(f, OnFlat::Affine, control);
}

}  // namespace bentscope
