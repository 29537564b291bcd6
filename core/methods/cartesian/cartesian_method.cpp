#include "core/methods/cartesian/circuit_evolution.h"
#include "core/methods/method.h"
#include "core/support/text.h"

// The population is the parent and its children, and the depth is the number of columns.
namespace bentscope {
namespace {

constexpr int kUsualRows = 6;

/// Fewer columns get more rows, so that the grid keeps its gates.
CircuitRules circuitRulesOf(const Settings& settings) {
    const MethodSettings& method = settings.method;
    const auto [gates, xorBias] = std::get<CircuitParameters>(method.parameters);
    return {.variables = settings.n(),
            .columns = method.maxDepth,
            .rows = (static_cast<int>(gates) + method.maxDepth - 1) / method.maxDepth,
            .mutation = method.mutation,
            .xorBias = xorBias};
}

void tuneCircuits(Settings& settings, std::optional<int> maxDepth) {
    const int columns = settings.n() / 2 + 4;
    MethodSettings& method = settings.method;
    settings.budget = {};
    method.population = 5;
    method.mutation = 0.02;
    method.maxDepth = maxDepth.value_or(columns);
    method.patience = 500 * static_cast<std::uint64_t>(columns);
    method.shaping = usualShaping(settings.problem);
    method.parameters = CircuitParameters{.gates = static_cast<std::uint32_t>(columns * kUsualRows),
                                          .xorBias = 0.3};
}

void requireValidCircuits(const Settings& settings) {
    const MethodSettings& method = settings.method;
    requireWithin("the population, a parent and its children,", method.population, 2, 1000);
    requireWithin("the number of gates", std::get<CircuitParameters>(method.parameters).gates, 1U,
                  std::uint32_t{kMostGates - kMaxDepth});
    const CircuitRules rules = circuitRulesOf(settings);
    if (settings.problem.goal.target() && method.symmetry == SymmetryKind::None &&
        mostVariablesOf(rules.columns, rules.rows) < rules.variables)
        throw Error("a circuit of {} cannot hold all {} variables, as a bent function must",
                    counted(rules.columns, "column"), rules.variables);
}

double circuitBytes(const Settings& settings) {
    const CircuitRules rules = circuitRulesOf(settings);
    const double gates = rules.columns * rules.rows;
    // The variables' tables are held a second time while a find is checked.
    return (2 * rules.variables + 1) * (rowCount(rules.variables) / 8.0) +
           gates * static_cast<double>(sizeof(Word) * kBlockWords +
                                       sizeof(Circuit::Gate) * settings.method.population);
}

std::unique_ptr<Attempt> beginCircuits(const Settings& settings, Random random, ScoreCache cache,
                                       const Control& control) {
    Symmetry symmetry = drawSymmetry(settings, random, control);
    return std::make_unique<CircuitEvolution>(settings, circuitRulesOf(settings),
                                              std::move(symmetry), random, cache, control);
}

}  // namespace

constinit const MethodRow kCartesianMethod{.noun = "Cartesian GP",
                                           .meaning = "Evolve a grid of gates.",
                                           .parameters = CircuitParameters(),
                                           .hasPopulation = true,
                                           .hasDepth = true,
                                           .hasMutation = true,
                                           .breeds = true,
                                           .tune = tuneCircuits,
                                           .requireValid = requireValidCircuits,
                                           .bytesNeeded = circuitBytes,
                                           .begin = beginCircuits};

}  // namespace bentscope
