#pragma once

#include <map>

#include "core/tree/tree.h"

namespace bentscope {

/// The distinct gates of a tree or circuit, each after those that it reads. The variables are the
/// first wires, from 0, and then come the gates.
class Netlist {
public:
    using Wire = std::uint32_t;
    struct Gate {
        Op op;
        /// Those past the operator's arity are 0.
        std::array<Wire, 3> inputs{};
        auto operator<=>(const Gate&) const = default;
    };

    explicit Netlist(int variables) : variables_(variables) {}
    /// Of a Boolean tree.
    Netlist(int variables, TreeView tree);

    /// The wire of this gate, or of the same one if it is there already.
    Wire add(Gate gate);
    const std::vector<Gate>& gates() const { return gates_; }
    /// In gates of two inputs: NOT is none, and IF three.
    int gateCount() const;

    Wire output = 0;

private:
    Wire variables_;
    std::vector<Gate> gates_;
    std::map<Gate, Wire> wires_;
};

}  // namespace bentscope
