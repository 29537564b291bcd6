#pragma once

#include "core/boolean/walsh.h"
#include "core/support/names.h"

namespace bentscope {

enum class Target { SelfDual, AntiSelfDual, Bent };
constexpr auto namesOf(Target /*tag*/) {
    return names("self-dual", "anti-self-dual", "bent");
}

inline constexpr Target kUsualTarget = Target::SelfDual;

/// What the mirror does to the signs of a solution: 1 keeps them, -1 turns them over. It is 0 where
/// any signs will do.
constexpr int mirrorSign(Target target) {
    switch (target) {
        case Target::SelfDual: return 1;
        case Target::AntiSelfDual: return -1;
        case Target::Bent: break;
    }
    return 0;
}

constexpr bool isDual(Target target) {
    return mirrorSign(target) != 0;
}

enum class Fitness {
    Fit1,
    Fit2,
    Nonlinearity,
    /// Imbalance as a penalty, then nonlinearity, then fewer values at the peak.
    Peaks,
    /// The clauses of a goal that hold, with a fraction for each of the others.
    Clauses,
    /// A function that the user gives.
    Own,
};
constexpr auto namesOf(Fitness /*tag*/) {
    return names("fit1", "fit2", "nonlinearity", "peaks", "clauses", "own");
}
constexpr bool isChoice(Fitness fitness) {
    return fitness != Fitness::Own;
}

/// How far a spectrum is from the one that a target wants.
struct Tally {
    /// The number of a with W(a) as wanted.
    std::uint32_t matches = 0;
    /// The largest |W(a)|.
    std::int32_t peak = 0;
    /// The sum of |wanted - W(a)|.
    std::uint64_t deviation = 0;

    bool operator==(const Tally&) const = default;
};

/// The value that the target wants for W(a), given f(a). Bentness takes either sign.
constexpr std::int32_t wantedValue(Target target, int n, bool value, std::int32_t coefficient) {
    const bool negative = isDual(target) ? value != (mirrorSign(target) < 0) : coefficient < 0;
    return negative ? -bentAmplitude(n) : bentAmplitude(n);
}

/// The plain exact tally, for even n.
Tally tallyOf(const TruthTable& f, std::span<const std::int32_t> spectrum, Target target);

/// For the three fitnesses of the paper.
double fitnessOf(const Tally& tally, int n, Fitness fitness);
double optimumOf(int n, Fitness fitness);

/// Whether f is what the target asks for, by the plain exact transform.
bool meetsTarget(const TruthTable& f, Target target);

/// The dual target that f meets, if any.
std::optional<Target> dualityOf(const TruthTable& f);

}  // namespace bentscope
