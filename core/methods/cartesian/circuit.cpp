#include "core/methods/cartesian/circuit.h"

#include <numeric>

#include "core/support/text.h"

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

/// A signal that exists already: a variable, or a gate that has been defined.
Signal signalNamed(std::string_view name, const Circuit& circuit,
                   const std::vector<bool>& defined) {
    const int number = numberIn(name.substr(std::min<std::size_t>(1, name.size()))).value_or(0);
    if (name.starts_with('x') && number >= 1 && number <= circuit.variables)
        return static_cast<Signal>(number - 1);
    if (name.starts_with('g') && number >= 1 && number <= std::ssize(defined) &&
        defined[number - 1])
        return circuit.signalOf(number - 1);
    throw Error("\"{}\" is neither one of x1 to x{} nor an earlier gate", shortened(name, 20),
                circuit.variables);
}

void readGate(std::string_view line, Circuit& circuit, std::vector<bool>& defined) {
    constexpr CharSet kMarks = " \t\r\n=(,)";
    const std::string_view name = takeToken(line, kMarks);
    const int number = name.starts_with('g') ? numberIn(name.substr(1)).value_or(0) : 0;
    if (number <= std::ssize(defined) || number > kMostGates)
        throw Error("gates are named g1 to g{}, in rising order", kMostGates);
    const std::string_view word = takeToken(line, kMarks);
    int index = 0;
    while (index < kOperatorCount && nameOf(kBooleanOperators[index]) != word) ++index;
    if (index == kOperatorCount) throw Error("\"{}\" is not an operator", shortened(word, 20));
    Circuit::Gate gate{kBooleanOperators[index]};
    for (int i = 0; i < arityOf(gate.op); ++i)
        gate.inputs[i] = signalNamed(takeToken(line, kMarks), circuit, defined);
    if (!takeToken(line, kMarks).empty())
        throw Error("{} takes {}", word, counted(arityOf(gate.op), "argument"));
    circuit.gates.resize(number - 1);
    circuit.gates.push_back(gate);
    defined.resize(number - 1);
    defined.push_back(true);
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

std::string signalName(const Circuit& circuit, Signal signal) {
    return circuit.isGate(signal) ? fmt::format("g{}", circuit.gateOf(signal) + 1)
                                  : fmt::format("x{}", signal + 1);
}

std::string gateText(const Circuit& circuit, std::size_t gate) {
    std::vector<std::string> arguments;
    for (const Signal argument : circuit.gates[gate].arguments())
        arguments.push_back(signalName(circuit, argument));
    return fmt::format("g{} = {}({})", gate + 1, nameOf(circuit.gates[gate].op),
                       fmt::join(arguments, ","));
}

std::string circuitText(const Circuit& circuit) {
    const std::vector<bool> active = activeGates(circuit);
    std::string text;
    for (std::size_t gate = 0; gate < active.size(); ++gate)
        if (active[gate]) text += gateText(circuit, gate) + "; ";
    return text + "f = " + signalName(circuit, circuit.output);
}

Circuit parseCircuit(std::string_view text, int variables) {
    Circuit circuit{.variables = variables};
    std::vector<bool> defined;
    while (true) {
        const std::string_view line = trimmed(takeToken(text, ";"));
        try {
            if (!trimmed(text, "; \t\r\n").empty()) {
                readGate(line, circuit, defined);
                continue;
            }
            if (!line.starts_with('f') || defined.empty())
                throw Error("a circuit is its gates and then its output, such as f = g7");
            circuit.output = signalNamed(trimmed(line.substr(1), " ="), circuit, defined);
            return circuit;
        } catch (const Error& error) {
            throw Error("in the circuit, at \"{}\": {}", shortened(line, 40), error.what());
        }
    }
}

std::string circuitDot(const Circuit& circuit, std::string_view caption) {
    std::string dot = "digraph circuit {\n  rankdir=LR;\n  node [fontname=\"sans-serif\"];\n";
    if (!caption.empty()) dot += fmt::format("  label={};\n", dotString(caption));
    const std::vector<bool> active = activeGates(circuit);
    for (std::size_t index = 0; index < active.size(); ++index) {
        if (!active[index]) continue;
        const Circuit::Gate& gate = circuit.gates[index];
        dot += fmt::format("  g{} [label=\"{}\", shape=box];\n", index + 1, nameOf(gate.op));
        // Only these two care for the order of their arguments.
        const bool ordered = gate.op == Op::If || gate.op == Op::And2;
        for (std::size_t i = 0; i < gate.arguments().size(); ++i)
            dot += fmt::format("  {} -> g{}{};\n", signalName(circuit, gate.inputs[i]), index + 1,
                               ordered ? fmt::format(" [label=\"{}\"]", i + 1) : "");
    }
    return dot + fmt::format("  {} -> f;\n}}\n", signalName(circuit, circuit.output));
}

std::vector<Word> genesOf(const Circuit& circuit) {
    std::vector<Word> genes;
    genes.reserve(circuit.gates.size() + 1);
    for (const auto& [op, inputs] : circuit.gates)
        genes.push_back(static_cast<Word>(op) << 48 | Word{inputs[0]} << 32 |
                        Word{inputs[1]} << 16 | inputs[2]);
    genes.push_back(static_cast<Word>(circuit.rows) << 16 | circuit.output);
    return genes;
}

Circuit circuitOf(std::span<const Word> genes, int variables) {
    const auto require = [&](bool holds) {
        if (!holds) throw Error("the stored genes are not a circuit of {} variables", variables);
    };
    require(genes.size() >= 2 && genes.size() <= kMostGates + 1);
    const std::size_t count = genes.size() - 1;
    const Word rows = genes.back() >> 16;
    require(rows >= 1 && count % rows == 0);
    Circuit circuit{.variables = variables,
                    .rows = static_cast<int>(rows),
                    .output = static_cast<Signal>(genes.back())};
    require(circuit.isGate(circuit.output) && circuit.gateOf(circuit.output) < count);
    for (const Word gene : genes.first(count)) {
        const std::array inputs{static_cast<Signal>(gene >> 32), static_cast<Signal>(gene >> 16),
                                static_cast<Signal>(gene)};
        require(gene >> 48 < kOperatorCount &&
                std::ranges::max(inputs) < circuit.reachOf(circuit.gates.size()));
        circuit.gates.push_back({static_cast<Op>(gene >> 48), inputs});
    }
    return circuit;
}

}  // namespace bentscope
