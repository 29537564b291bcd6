#include "core/methods/cartesian/generation.h"

namespace bentscope {
namespace {

constexpr std::size_t kGenesOfAGate = 4;

std::size_t geneCount(const Circuit& circuit) {
    return kGenesOfAGate * circuit.gates.size() + 1;
}

void drawGene(Circuit& circuit, std::size_t gene, const CircuitRules& rules, Random& random) {
    const std::size_t gate = gene / kGenesOfAGate;
    const std::size_t part = gene % kGenesOfAGate;
    if (gate == circuit.gates.size())
        circuit.output = circuit.signalOf(gate - 1 - random.below(circuit.rows));
    else if (part > 0)
        circuit.gates[gate].inputs[part - 1] = random.below(circuit.reachOf(gate));
    else if (random.chance(rules.xorBias))
        circuit.gates[gate].op = kBooleanOperators.sum;
    else
        circuit.gates[gate].op = kBooleanOperators[random.below(kOperatorCount)];
}

}  // namespace

Circuit drawCircuit(const CircuitRules& rules, Random& random) {
    Circuit circuit{.variables = rules.variables, .rows = rules.rows};
    circuit.gates.resize(static_cast<std::size_t>(rules.columns) * rules.rows);
    for (std::size_t gene = 0; gene < geneCount(circuit); ++gene)
        drawGene(circuit, gene, rules, random);
    return circuit;
}

void mutate(Circuit& circuit, const CircuitRules& rules, Random& random) {
    // Evenly from 1 to about twice the mean, so that there are small steps and large ones.
    const std::size_t genes = geneCount(circuit);
    const auto twiceMean = static_cast<int>(2 * rules.mutation * static_cast<double>(genes));
    for (int left = 1 + random.below(std::max(1, twiceMean - 1)); left > 0; --left)
        drawGene(circuit, random.below(genes), rules, random);
}

bool sameActiveGates(const Circuit& parent, const std::vector<bool>& active, const Circuit& child) {
    for (std::size_t gate = 0; gate < active.size(); ++gate) {
        const Circuit::Gate& was = parent.gates[gate];
        const Circuit::Gate& now = child.gates[gate];
        if (active[gate] &&
            (was.op != now.op || !std::ranges::equal(was.arguments(), now.arguments())))
            return false;
    }
    return parent.output == child.output;
}

int mostVariablesOf(int columns, int rows) {
    // From the output back, each gate in use turns one open wire into three.
    int wires = 1;
    for (int column = 0; column < columns; ++column) wires += 2 * std::min(wires, rows);
    return wires;
}

std::optional<std::size_t> Generation::waiting() const {
    for (std::size_t i = 0; i < children.size(); ++i)
        if (!children[i].score) return i;
    return std::nullopt;
}

std::optional<std::size_t> Generation::latest() const {
    for (std::size_t i = children.size(); i-- > 0;)
        if (children[i].score && !children[i].skipped) return i;
    return std::nullopt;
}

std::optional<std::size_t> Generation::survivor() const {
    std::optional<std::size_t> chosen;
    std::pair best(parent.score->merit, false);
    for (std::size_t i = 0; i < children.size(); ++i) {
        if (!children[i].score) continue;
        const std::pair standing(children[i].score->merit, !children[i].skipped);
        if (standing < best) continue;
        best = standing;
        chosen = i;
    }
    return chosen;
}

}  // namespace bentscope
