#pragma once

#include <string>
#include <string_view>

#include "core/methods/cartesian/circuit.h"

namespace bentscope {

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
