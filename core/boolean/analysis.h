#pragma once

#include <optional>
#include <string>

#include "core/boolean/fitness.h"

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

}  // namespace bentscope
