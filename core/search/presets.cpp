#include "core/search/presets.h"

#include <algorithm>

namespace bentscope {
namespace {

/// Fixed for good: a `paper` run gives the same result in every release.
void applyPaper(Settings& settings, std::optional<int> maxDepth) {
    settings.budget = kPaperBudget;
    settings.population = 500;
    settings.mutation = 0.5;
    settings.maxDepth = maxDepth.value_or(settings.construction ? 5 : std::max(5, settings.n - 5));
    settings.tuning.initialDepth = settings.tuning.mutationDepth = settings.maxDepth;
}

/// The dual targets do best with a small population of tiny trees that grow by crossover, pulled
/// first towards bentness. Plain bentness is reached sooner from larger trees.
void tuneTrees(Settings& settings, std::optional<int> maxDepth) {
    const bool dual = settings.target != Target::Bent;
    settings.budget.reset();
    settings.population = dual ? 35 : 200;
    settings.mutation = 0.6;
    settings.maxDepth = maxDepth.value_or(std::max(10, settings.n - 6));
    const bool quadratic = dual && settings.minDegree <= 2;
    const int patience =
        quadratic ? 1000 * std::max(2, settings.n / 2 - 4) : 5000 * std::max(1, settings.n / 2 - 6);
    settings.tuning = {.patience = static_cast<std::uint64_t>(patience),
                       .initialDepth = std::min(settings.maxDepth, dual ? 2 : 4),
                       .mutationDepth = quadratic ? 0 : 2,
                       .maxNodes = 200,
                       .xorBias = 0.3,
                       .peakPenalty = dual ? 2.0 : 0.0,
                       .flatnessTieBreak = !dual};
}

void tuneConstructions(Settings& settings) {
    settings.tuning.patience = 10'000;
    settings.tuning.initialDepth = settings.tuning.mutationDepth = std::min(settings.maxDepth, 5);
    settings.tuning.maxNodes = 1000;
}

void tuneFormulas(Settings& settings, std::optional<int> maxDepth) {
    settings.budget = 10'000'000;
    settings.population = 200;
    settings.mutation = 0.6;
    settings.maxDepth = maxDepth.value_or(10);
    settings.tuning = {.patience = 10'000,
                       .initialDepth = std::min(settings.maxDepth, 3),
                       .mutationDepth = 2,
                       .maxNodes = 25,
                       .xorBias = 0.3};
}

void tuneBitstrings(Settings& settings) {
    // A long bitstring is still climbing when the budget ends.
    if (settings.n <= 6 || settings.symmetry != SymmetryKind::None)
        settings.tuning.patience = 20'000;
    settings.tuning.flatnessTieBreak = settings.fitness == Fitness::Nonlinearity;
}

void tuneProjection(Settings& settings) {
    settings.budget.reset();
    // Many symmetries have no solution, so each gets only a short try.
    settings.tuning = {.patience = settings.symmetry == SymmetryKind::Auto ? 1500U : 4000U,
                       .stepLength = 0.3};
    if (settings.symmetry != SymmetryKind::Auto || settings.n < 18) return;
    // Here maps with a factor such as 7, 31 or 127 in their order lead to no high degree.
    settings.tuning.mapOrder = 32 * 9 * 5;
    settings.tuning.maxOrbits = rowCount(settings.n / 2) * 8 / 5;
}

}  // namespace

std::optional<int> formerPopulation(const Settings& stored) {
    // Of the fast trees, only those for a dual target were ever without a bias to XOR.
    const bool former = stored.preset == Preset::Fast && stored.method == Method::Tree &&
                        !stored.constructs() && stored.tuning.xorBias == 0;
    return former ? std::optional(50) : std::nullopt;
}

void applyPreset(Settings& settings, std::optional<int> maxDepth) {
    applyPaper(settings, maxDepth);
    if (settings.preset == Preset::Paper) return;
    if (settings.construction) return tuneConstructions(settings);
    if (settings.evolvesFormulas()) return tuneFormulas(settings, maxDepth);
    switch (settings.method) {
        case Method::Tree: return tuneTrees(settings, maxDepth);
        case Method::Bitstring: return tuneBitstrings(settings);
        case Method::Projection: return tuneProjection(settings);
    }
}

}  // namespace bentscope
