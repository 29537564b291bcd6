#include "core/methods/cartesian/circuit.h"

#include <algorithm>
#include <numeric>

namespace bentscope {
namespace {

void appendUnfolded(Tree& tree, const Circuit& circuit, Signal signal) {
    if (!circuit.isGate(signal)) return tree.push_back(leaf(Op::Terminal, signal));
    const Circuit::Gate& gate = circuit.gates[circuit.gateOf(signal)];
    const std::size_t index = tree.size();
    tree.push_back({.op = gate.op});
    for (const Signal argument : gate.arguments()) appendUnfolded(tree, circuit, argument);
    closeNode(&tree[index]);
}

}  // namespace

std::vector<bool> activeGates(const Circuit& circuit) {
    std::vector<bool> active(circuit.gates.size());
    const auto wake = [&](Signal signal) {
        if (circuit.isGate(signal)) active[circuit.gateOf(signal)] = true;
    };
    if (!circuit.empty()) wake(circuit.output);
    for (std::size_t gate = active.size(); gate-- > 0;)
        if (active[gate]) std::ranges::for_each(circuit.gates[gate].arguments(), wake);
    return active;
}

TruthTable evaluate(const Circuit& circuit, std::span<const TruthTable> terminals) {
    const std::vector<bool> active = activeGates(circuit);
    std::vector<Word> result(terminals.front().words().size());
    std::vector<Word> values(circuit.signalOf(circuit.gates.size()));
    for (std::size_t word = 0; word < result.size(); ++word) {
        for (int i = 0; i < circuit.variables; ++i) values[i] = terminals[i].words()[word];
        for (std::size_t gate = 0; gate < active.size(); ++gate) {
            if (!active[gate]) continue;
            const auto& [op, inputs] = circuit.gates[gate];
            values[circuit.signalOf(gate)] =
                applyOp(op, values[inputs[0]], values[inputs[1]], values[inputs[2]]);
        }
        result[word] = values[circuit.output];
    }
    return {terminals.front().variables(), result};
}

Netlist netlistOf(const Circuit& circuit) {
    Netlist netlist(circuit.variables);
    std::vector<Netlist::Wire> wires(circuit.signalOf(circuit.gates.size()));
    std::iota(wires.begin(), wires.end(), 0);
    const std::vector<bool> active = activeGates(circuit);
    for (std::size_t index = 0; index < active.size(); ++index) {
        if (!active[index]) continue;
        Netlist::Gate gate{circuit.gates[index].op};
        std::ranges::transform(circuit.gates[index].arguments(), gate.inputs.begin(),
                               [&](Signal signal) { return wires[signal]; });
        wires[circuit.signalOf(index)] = netlist.add(gate);
    }
    netlist.output = wires[circuit.output];
    return netlist;
}

Tree unfolded(const Circuit& circuit, std::size_t mostNodes) {
    std::vector<std::size_t> sizes(circuit.variables, 1);
    for (const Circuit::Gate& gate : circuit.gates) {
        std::size_t size = 1;
        for (const Signal argument : gate.arguments()) size += sizes[argument];
        sizes.push_back(std::min(size, mostNodes + 1));
    }
    Tree tree;
    if (sizes[circuit.output] <= mostNodes) appendUnfolded(tree, circuit, circuit.output);
    return tree;
}

}  // namespace bentscope
