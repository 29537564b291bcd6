#pragma once

#include "core/tree/netlist.h"

namespace bentscope {

/// What a wire carries. The variables are numbered first, from 0, and then the gates.
using Signal = std::uint16_t;

inline constexpr int kMostGates = 1024;

/// Gates in columns, each of which reads variables and the gates of earlier columns.
struct Circuit {
    struct Gate {
        Op op = Op::Xor;
        /// Those past the operator's arity lie unused, until a mutation of the operator wakes them.
        std::array<Signal, 3> inputs{};

        std::span<const Signal> arguments() const {
            return std::span(inputs).first(static_cast<std::size_t>(arityOf(op)));
        }
        bool operator==(const Gate&) const = default;
    };

    int variables = 0;
    int rows = 1;
    /// Column by column.
    std::vector<Gate> gates{};
    Signal output = 0;

    bool empty() const { return gates.empty(); }
    int columns() const { return static_cast<int>(gates.size()) / rows; }
    bool isGate(Signal signal) const { return signal >= variables; }
    std::size_t gateOf(Signal signal) const { return static_cast<std::size_t>(signal - variables); }
    Signal signalOf(std::size_t gate) const { return static_cast<Signal>(variables + gate); }
    /// A gate may read the signals below this.
    Signal reachOf(std::size_t gate) const { return signalOf(gate - gate % rows); }
    bool operator==(const Circuit&) const = default;
};

/// For each gate, whether a path of wires leads from it to the output.
std::vector<bool> activeGates(const Circuit& circuit);

/// The plain exact value, given the function that each variable stands for.
TruthTable evaluate(const Circuit& circuit, std::span<const TruthTable> terminals);

/// Its active gates.
Netlist netlistOf(const Circuit& circuit);

/// The tree that repeats a shared gate for each of its readers. That can double its size at each
/// column, so it is empty if it would have more than `mostNodes`.
Tree unfolded(const Circuit& circuit, std::size_t mostNodes);

/// "x3" or "g12". Gates are numbered from 1, down each column in turn.
std::string signalName(const Circuit& circuit, Signal signal);

/// "g12 = XOR(x3,g7)".
std::string gateText(const Circuit& circuit, std::size_t gate);

/// The active gates and the output: "g2 = AND(x1,x2); g7 = XOR(g2,x3); f = g7".
std::string circuitText(const Circuit& circuit);

/// Reads that notation, as a single row in which the gates that it leaves out are inactive.
Circuit parseCircuit(std::string_view text, int variables);

/// The active gates as a Graphviz graph, each of them once.
std::string circuitDot(const Circuit& circuit, std::string_view caption = {});

/// The whole genome, unused inputs included: a word for each gate, and one for the rest.
std::vector<Word> genesOf(const Circuit& circuit);
/// Throws if they are not the genes of a circuit of so many variables.
Circuit circuitOf(std::span<const Word> genes, int variables);

}  // namespace bentscope
