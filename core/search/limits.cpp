#include "core/search/limits.h"

#include <cmath>

#include "core/classes/equivalence.h"
#include "core/classes/linearity.h"
#include "core/search/known_counts.h"
#include "core/search/tree/tree_encoding.h"
#include "core/support/machine.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

template <class T>
void requireWithin(std::string_view what, T value, T low, T high) {
    if (value >= low && value <= high) return;
    throw Error("{} must be from {} to {}, not {}", what, low, high, value);
}

void requireEven(std::string_view what, int n, int low, int high) {
    requireWithin(what, n, low, high);
    if (n % 2 != 0) throw Error("{} must be even: no function of {} variables is bent", what, n);
}

void requireConstructible(const Settings& settings, const ConstructionSettings& construction) {
    requireEven("the size of the seeds", construction.from, 2, kMaxConstructedVariables - 2);
    if (construction.second != 0)
        requireEven("the size of the second family", construction.second, 4,
                    kMaxConstructedVariables - 2);
    if (construction.variables() > kMaxConstructedVariables)
        throw Error(
            "a construction is evolved for up to {} variables, not {}; it can then be applied to "
            "larger seeds",
            kMaxConstructedVariables, construction.variables());
    if (settings.target == Target::Bent)
        throw Error(
            "constructions take the self-dual or the anti-self-dual target, with fit1 or fit2");
    if (settings.n != construction.variables() || settings.method != Method::Tree ||
        settings.symmetry != SymmetryKind::None || settings.minDegree != 0 || settings.count != 1 ||
        settings.outside != Outside::Nothing)
        throw Error(
            "constructions are trees, with no symmetry, minimum degree, count or class to leave");
}

void requireFormulaSearch(const Settings& settings) {
    const std::vector<int>& sizes = settings.formulaSizes;
    for (const int n : sizes)
        requireEven("a size that formulas are scored on", n, 4, kMaxFormulaSize);
    if (std::ranges::adjacent_find(sizes, std::greater_equal()) != sizes.end() ||
        settings.n != sizes.back())
        throw Error("the sizes must rise, and end in n");
    if (settings.preset == Preset::Paper)
        throw Error("the paper evolved no formulas: they take the fast preset");
    if (settings.construction || settings.method != Method::Tree ||
        settings.symmetry != SymmetryKind::None || settings.count != 1)
        throw Error("formulas are trees, with no seed functions, symmetry or count");
    if (settings.target != Target::AntiSelfDual) return;
    // The proof is in docs/constructions.md.
    if (std::ranges::any_of(sizes, [](int n) { return n % 4 == 0; }))
        throw Error(
            "no trace of a formula in x, y and 1 is anti-self-dual at an n divisible by 4; score "
            "it on 6,10");
    if (sizes.size() > 2)
        throw Error(
            "a find must hold at two other sizes, and an anti-self-dual formula has only 6, 10, "
            "14 and 18; score it on 6,10");
}

/// The counts here are published or come from the census.
void requireAnswer(const Settings& settings) {
    const int n = settings.n;
    if (settings.minDegree > std::max(2, n / 2))
        throw Error("no bent function of {} variables has a degree above {}", n,
                    std::max(2, n / 2));
    if (settings.method == Method::Tree && !settings.constructs() &&
        settings.symmetry == SymmetryKind::None && std::pow(3, settings.maxDepth) < n)
        throw Error("a tree of depth {} cannot hold all {} variables, as a bent function must",
                    settings.maxDepth, n);

    const bool dual = settings.target != Target::Bent;
    const bool rotation = settings.symmetry == SymmetryKind::Rotation;
    if (dual && rotation && settings.target == Target::AntiSelfDual && (n == 4 || n == 8))
        throw Error("no rotation-symmetric function of {} variables is anti-self-dual", n);
    if (dual && rotation && n <= 6 && settings.minDegree > 2)
        throw Error("every rotation-symmetric {} function of {} variables is quadratic",
                    nameOf(settings.target), n);

    if (settings.outside != Outside::Nothing && n <= 6)
        throw Error(
            "every bent function of {} variables is in the completed Maiorana-McFarland class; the "
            "smallest outside it have 8",
            n);
    if (settings.count == 1) return;
    if (const auto existing = solutionsInAll(settings);
        existing && std::cmp_less(*existing, settings.count))
        throw Error("there {} only {}, fewer than the {} asked for", existing == 1 ? "is" : "are",
                    counted(*existing, wantsClasses(settings) ? "such class" : "such function"),
                    grouped(settings.count));
}

}  // namespace

void requireSearchable(const Settings& settings) {
    if (settings.evolvesFormulas()) requireFormulaSearch(settings);
    if (settings.construction) requireConstructible(settings, *settings.construction);
    requireEven("n", settings.n, 2, kMaxSearchVariables);
    if ((settings.target == Target::Bent) != (settings.fitness == Fitness::Nonlinearity))
        throw Error(
            "the {} target does not go with the {} fitness: bent goes with nonlinearity, and the "
            "dual targets with fit1 or fit2",
            nameOf(settings.target), nameOf(settings.fitness));
    if (settings.method != Method::Projection) return;
    if (settings.target == Target::Bent)
        throw Error("projection search takes the self-dual or the anti-self-dual target");
    if (settings.preset == Preset::Paper)
        throw Error("projection search is not in the paper: it takes the fast preset");
}

void requireBudget(std::optional<std::uint64_t> budget) {
    if (budget == 0) throw Error("the budget must be at least 1 evaluation");
}

void requireValid(const Settings& settings) {
    requireSearchable(settings);
    requireWithin("the population", settings.population, kMinPopulation, kMaxPopulation);
    requireWithin("the depth", settings.maxDepth, 1, kMaxDepth);
    requireWithin("the mutation rate", settings.mutation, 0.0, 1.0);
    requireWithin("the count", settings.count, 1, 1'000'000);
    if (settings.minDegree < 0) throw Error("the minimum degree cannot be negative");
    requireBudget(settings.budget);
    if (wantsClasses(settings) && settings.n > kMaxClassVariables)
        throw Error("classes are told apart up to n = {}, not {}", kMaxClassVariables, settings.n);
    if (settings.outside != Outside::Nothing && settings.n > kMaxMaioranaVariables)
        throw Error("the Maiorana-McFarland test goes up to n = {}, not {}", kMaxMaioranaVariables,
                    settings.n);
    if (settings.method == Method::Tree) {
        requireWithin("the initial depth", settings.tuning.initialDepth, 1, settings.maxDepth);
        requireWithin("the mutation depth", settings.tuning.mutationDepth, 0, kMaxDepth);
    }
    requireAnswer(settings);
}

void requireJobs(int jobs) {
    requireWithin("the number of jobs", jobs, 1, kMaxJobs);
}

void requireMemoryFor(const Settings& settings, int jobs) {
    requireJobs(jobs);
    const double rows = rowCount(settings.n);
    double each = 8 * rows;
    if (settings.symmetry != SymmetryKind::None) each += 8 * rows;
    if (settings.method == Method::Projection) each += 40 * rows;
    if (settings.method == Method::Bitstring) each += settings.population * (rows / 8 + 80);
    if (settings.method == Method::Tree) each += TreeEncoding::bytesNeeded(settings);
    if (settings.outside != Outside::Nothing) each += 16 * rows;
    if (wantsClasses(settings)) each += kClassBytesPerRow * rows;

    requireMemory(each * (hasRestarts(settings) ? jobs : 1) + settings.count * rows,
                  "lower n, the population, the depth, the count or the number of jobs");
}

}  // namespace bentscope
