#pragma once

#include "core/boolean/fitness.h"
#include "core/support/random.h"
#include "core/tree/tree.h"

namespace bentscope {

inline constexpr int kSeedsPerFamily = 4;
inline constexpr int kSeedFunctionSets = 4;
inline constexpr int kMaxConstructedVariables = 16;

/// What is promised about f0..f3. Mixed: f0, f1 self-dual and f2, f3 anti-self-dual.
/// Bent-and-dual: f1 is the dual of f0, and f3 of f2.
enum class SeedFunctionKind { SelfDual, Mixed, Bent, BentAndDual };
constexpr auto namesOf(SeedFunctionKind /*tag*/) {
    return names("self-dual", "mixed", "bent", "bent-and-dual");
}

enum class Scheme { Concurrent, Incremental };
constexpr auto namesOf(Scheme /*tag*/) {
    return names("concurrent", "incremental");
}

/// The functions that the terminals of a construction stand for.
struct SeedFunctionSet {
    /// f0..f3, on the low variables.
    std::vector<TruthTable> first;
    /// On the high variables: x0 and x1, or g0..g3.
    std::vector<TruthTable> second;

    int variables() const { return first.front().variables() + second.front().variables(); }
    bool operator==(const SeedFunctionSet&) const = default;
};

struct ConstructionSettings {
    /// The number of variables of f0..f3.
    int from = 4;
    SeedFunctionKind seeds = SeedFunctionKind::SelfDual;
    /// The number of variables of the self-dual seeds g0..g3, or 0 for x0 and x1 instead.
    int second = 0;
    Scheme scheme = Scheme::Concurrent;
    bool allowTrivial = false;
    /// Where the sets came from, if they were not evolved from the search's seed.
    std::string seedFile{};
    /// Empty until the search starts, unless they came from a file.
    std::vector<SeedFunctionSet> sets{};

    int variables() const { return from + (second == 0 ? 2 : second); }
    int terminalCount() const { return kSeedsPerFamily + (second == 0 ? 2 : kSeedsPerFamily); }
    bool operator==(const ConstructionSettings&) const = default;
};

/// The paper's kinds of seeds, from which no non-trivial construction is known.
inline bool isUnpromising(const ConstructionSettings& settings) {
    return settings.seeds == SeedFunctionKind::Bent ||
           (settings.seeds == SeedFunctionKind::SelfDual && settings.second == 0);
}

std::vector<std::string> terminalNames(const ConstructionSettings& settings);

/// What a construction computes, as a function of its terminals: f0..f3 first, then the others.
TruthTable ruleOf(TreeView tree, const ConstructionSettings& settings);

/// Whether the rule depends on at most one seed of each family.
bool isTrivial(const TruthTable& rule);

/// For each row of the constructed function, the row of the rule that decides it.
std::vector<std::uint8_t> ruleRows(const SeedFunctionSet& set);

TruthTable construct(const TruthTable& rule, const SeedFunctionSet& set);

/// Supplies a function of n variables that meets a target.
using SeedSource = std::function<TruthTable(int n, Target target)>;

/// From the known families, each moved by a random equivalence. Not only quadratic ones.
TruthTable freshSeedFunction(int n, Target target, Random& random);

/// One set of such functions, of the sizes and kind in `settings`.
SeedFunctionSet freshSeedSet(const ConstructionSettings& settings, Random& random);

/// Takes f0..f3 of each set from `functions`, in order and round again if there are fewer than
/// 16, and sets the kind to the strongest that all the sets bear out.
void adoptSeeds(ConstructionSettings& settings, std::span<const TruthTable> functions);

/// Gives `set` the families that it lacks, without repeats where the source has enough.
void completeSeedSet(SeedFunctionSet& set, const ConstructionSettings& settings,
                     const SeedSource& source);

}  // namespace bentscope
