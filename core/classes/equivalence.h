#pragma once

#include "core/algebra/count.h"
#include "core/algebra/linear_map.h"
#include "core/boolean/fitness.h"

namespace bentscope {

enum class Equivalence {
    /// g(x) = f(L(x + c)) + c.x + e, with L L^T = I and c of even weight.
    Orthogonal,
    /// g(x) = f(Ax + b) + c.x + e, with A invertible.
    Ea,
};
constexpr auto namesOf(Equivalence /*tag*/) {
    return names("orthogonal", "ea");
}

/// "orthogonal" or "EA", for a sentence.
std::string_view titleOf(Equivalence equivalence);

/// The time that a canonical form takes grows fourfold with each variable.
inline constexpr int kMaxClassVariables = 16;
/// An ample bound on its memory.
inline constexpr double kClassBytesPerRow = 2000;

/// Takes f to g(x) = f(map(x)) + linear.x + constant.
struct Substitution {
    AffineMap map;
    Row linear = 0;
    bool constant = false;

    /// The one with this map that takes f to g on every row, if there is one.
    static std::optional<Substitution> between(const TruthTable& f, const TruthTable& g,
                                               const AffineMap& map);

    TruthTable operator()(const TruthTable& f) const;
    bool belongsTo(Equivalence equivalence) const;
};

/// Each of the equivalence's substitutions is as likely as any other.
Substitution randomSubstitution(int n, Equivalence equivalence, Random& random);

/// Whether f is self-dual or anti-self-dual, which orthogonal equivalence needs.
bool hasDualSymmetry(const TruthTable& f);

/// Orthogonal if it applies to all of them, and otherwise EA.
Equivalence usualEquivalence(std::span<const TruthTable> functions);

/// The equivalence for the solutions of a search.
constexpr Equivalence equivalenceFor(Target target) {
    return isDual(target) ? Equivalence::Orthogonal : Equivalence::Ea;
}

/// Why f cannot be classified under this equivalence; empty if it can.
std::string obstacleTo(const TruthTable& f, Equivalence equivalence);

/// How many substitutions there are: the size of a class times its automorphisms.
Count groupOrder(int n, Equivalence equivalence);

}  // namespace bentscope
