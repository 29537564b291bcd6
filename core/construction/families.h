#pragma once

#include "core/boolean/fitness.h"
#include "core/support/random.h"

// Functions that are known to be bent, and the ways to get more from them. No search is involved.
namespace bentscope {

enum class Family { MaioranaMcFarland, Dillon };

/// A random member that meets a dual target, checked by the plain exact transform.
TruthTable generate(Family family, int n, Target target, std::uint64_t seed);

/// Where that function comes from, in a sentence.
std::string originOf(Family family, Target target);

/// x.P(y) + g(y) for a random permutation P and function g: bent, and rarely self-dual.
TruthTable randomBent(int n, Random& random);

/// f(x) + g(y), with the variables of g after those of f.
TruthTable directSum(const TruthTable& f, const TruthTable& g);

/// With the signs split on the last variable, (Y, Z) becomes (Z, -Y). This takes self-dual
/// functions to anti-self-dual ones and back.
TruthTable partnerOf(const TruthTable& f);

/// f(L(x + c)) + c.x + e for a random orthogonal L and c of even weight, which keeps the verdict.
TruthTable randomEquivalent(const TruthTable& f, Random& random);

}  // namespace bentscope
