#include "core/methods/tree/tree_method.h"

#include <cmath>

#include "core/methods/evolution/steady_state.h"
#include "core/methods/tree/formula_scorer.h"
#include "core/methods/tree/parts_scorer.h"

namespace bentscope {
namespace {

/// The dual targets do best with a small population of tiny trees that grow by crossover, pulled
/// first towards bentness. Plain bentness is reached sooner from larger trees.
void tuneFor(const OneFunction& function, Settings& settings, std::optional<int> maxDepth) {
    const int n = function.n;
    const bool dual = scoresMirror(settings.problem.fitness);
    MethodSettings& method = settings.method;
    settings.budget = {};
    method.population = dual ? 35 : 200;
    method.mutation = 0.6;
    method.maxDepth = maxDepth.value_or(std::max(10, n - 6));
    const bool quadratic = dual && settings.problem.minDegree() <= 2;
    method.patience = quadratic ? 1000 * std::max(2, n / 2 - 4) : 5000 * std::max(1, n / 2 - 6);
    method.shaping = usualShaping(settings.problem);
    method.parameters = TreeParameters{.initialDepth = std::min(method.maxDepth, dual ? 2 : 4),
                                       .mutationDepth = quadratic ? 0 : 2,
                                       .maxNodes = 200,
                                       .xorBias = 0.3};
    if (!quadratic || n < 20 || !PartsScorer::suits(settings)) return;
    // Here a tree with one large part costs as much as a thousand others, and seldom leads
    // anywhere.
    method.algorithm = 2;
    std::get<TreeParameters>(method.parameters).largestPart = 8;
    method.patience = 4000;
    method.shaping.peakPenalty = 0.3;
}

void tuneFor(const ConstructionSettings& /*rule*/, Settings& settings,
             std::optional<int> /*maxDepth*/) {
    const int depth = std::min(settings.method.maxDepth, 5);
    settings.method.patience = 10'000;
    settings.method.parameters =
        TreeParameters{.initialDepth = depth, .mutationDepth = depth, .maxNodes = 1000};
}

void tuneFor(const TraceFormula& /*formula*/, Settings& settings, std::optional<int> maxDepth) {
    MethodSettings& method = settings.method;
    settings.budget = {10'000'000};
    method.population = 200;
    method.mutation = 0.6;
    method.maxDepth = maxDepth.value_or(10);
    method.patience = 10'000;
    method.parameters = TreeParameters{.initialDepth = std::min(method.maxDepth, 3),
                                       .mutationDepth = 2,
                                       .maxNodes = 25,
                                       .xorBias = 0.3};
}

void tuneTrees(Settings& settings, std::optional<int> maxDepth) {
    std::visit([&](const auto& subject) { tuneFor(subject, settings, maxDepth); },
               settings.problem.subject);
}

void requireValidTrees(const Settings& settings) {
    const MethodSettings& method = settings.method;
    const auto& own = std::get<TreeParameters>(method.parameters);
    requireSteadyState(settings);
    requireWithin("the initial depth", own.initialDepth, 1, method.maxDepth);
    requireWithin("the mutation depth", own.mutationDepth, 0, kMaxDepth);
    if (settings.problem.goal.target() && !settings.problem.constructs() &&
        method.symmetry == SymmetryKind::None && std::pow(3, method.maxDepth) < settings.n())
        throw Error("a tree of depth {} cannot hold all {} variables, as a bent function must",
                    method.maxDepth, settings.n());
}

std::unique_ptr<Attempt> beginTrees(const Settings& settings, Random random, ScoreCache cache,
                                    const Control& control) {
    if (settings.problem.formula())
        return beginAs<SteadyState<TreeEncoding, FormulaScorer>>(settings, random, cache, control);
    const bool limitsParts = std::get<TreeParameters>(settings.method.parameters).largestPart != 0;
    if ((cache == ScoreCache::On || limitsParts) && PartsScorer::suits(settings))
        return beginAs<SteadyState<TreeEncoding, PartsScorer>>(settings, random, cache, control);
    return beginAs<SteadyState<TreeEncoding>>(settings, random, cache, control);
}

}  // namespace

constinit const MethodRow kTreeMethod{.noun = "trees",
                                      .meaning = "Evolve formulas.",
                                      .parameters = TreeParameters(),
                                      .hasGates = true,
                                      .inPaper = true,
                                      .breeds = true,
                                      .tune = tuneTrees,
                                      .requireValid = requireValidTrees,
                                      .bytesNeeded = TreeEncoding::bytesNeeded,
                                      .begin = beginTrees};

}  // namespace bentscope
