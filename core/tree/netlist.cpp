#include "core/tree/netlist.h"

#include <ranges>

namespace bentscope {

Netlist::Netlist(int variables, TreeView tree) : Netlist(variables) {
    // Read backwards, prefix order is postfix with the first argument on top of the stack.
    std::vector<Wire> stack;
    for (const Node& node : std::views::reverse(tree)) {
        Gate gate{node.op};
        for (int i = 0; i < arityOf(node.op); ++i, stack.pop_back()) gate.inputs[i] = stack.back();
        stack.push_back(node.op == Op::Terminal ? node.terminal : add(gate));
    }
    output = stack.back();
}

Netlist::Wire Netlist::add(Gate gate) {
    if (arityOf(gate.op) == 2 && gate.op != Op::And2 && gate.inputs[0] > gate.inputs[1])
        std::swap(gate.inputs[0], gate.inputs[1]);
    const auto [place, isNew] = wires_.emplace(gate, variables_ + gates_.size());
    if (isNew) gates_.push_back(gate);
    return place->second;
}

int Netlist::gateCount() const {
    int count = 0;
    for (const Gate& gate : gates_) count += gate.op == Op::If ? 3 : arityOf(gate.op) / 2;
    return count;
}

}  // namespace bentscope
