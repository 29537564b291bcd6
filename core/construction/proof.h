#pragma once

#include "core/construction/construction.h"

// A secondary construction as mathematics: the same for every tree that gives the same rule.
namespace bentscope {

/// A seed function f0..f3, or its complement.
struct SeedLiteral {
    int seed = 0;
    bool complemented = false;

    bool operator==(const SeedLiteral&) const = default;
};

/// For (x0, x1) = (0, 0), (1, 0), (0, 1) and (1, 1): the order of the truth table.
using Blocks = std::array<SeedLiteral, 4>;

/// Empty unless the rule is a concatenation of four seed functions or their complements.
std::optional<Blocks> blocksOf(const TruthTable& rule);

enum class KnownRule { None, DirectSum, IndirectSum, BesideItsDual };
constexpr auto namesOf(KnownRule /*tag*/) {
    return names("none", "direct-sum", "indirect-sum", "function-and-dual");
}

/// The known construction whose shape the rule has, up to complements and the seeds' names.
KnownRule knownRuleOf(const TruthTable& rule, SeedFunctionKind kind);

/// That, in a sentence.
std::string knownRuleText(const TruthTable& rule, SeedFunctionKind kind);

/// `f0*x0 + f2*x0 + f0`, or with `latex` for math mode.
std::string ruleAnf(const TruthTable& rule, bool latex = false);

/// `(f0, f2, f2 + 1, f0)`, or with `latex` for math mode.
std::string blocksText(const Blocks& blocks, bool latex = false);

enum class Standing { Proved, Held, Fails };
constexpr auto namesOf(Standing /*tag*/) {
    return names("proved", "held", "fails");
}

/// What became of a construction when it was put to the test.
struct Trial {
    Standing standing = Standing::Fails;
    bool trivial = false;
    /// "Proved for every n", "Held on ..." or "Fails on ...".
    std::string verdict{};
    std::string reason{};
    std::optional<SeedFunctionSet> counterexample{};
};

/// The mirror takes the signs of a seed function to `sign` times those of the seed `image`.
struct Mirrored {
    int image;
    int sign;
};
/// Nothing is known of seeds that are merely bent.
Mirrored mirrorOfSeed(int seed, SeedFunctionKind kind);

/// Whether the rule meets the target for all seeds of this kind and all sizes, by an identity.
/// False only means that this method finds no proof.
bool proves(const TruthTable& rule, SeedFunctionKind kind, Target target);

/// Tries the rule on fresh seeds of several sizes and on the settings' own, then tries to prove it.
Trial putToTest(const TruthTable& rule, const ConstructionSettings& settings, Target target);

}  // namespace bentscope
