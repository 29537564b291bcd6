#pragma once

#include "core/methods/cartesian/circuit.h"

namespace bentscope {

struct CircuitParameters {
    std::uint32_t gates = 0;
    double xorBias = 0;

    static void forEach(auto& self, auto visit) {
        visit("max_nodes", self.gates, 1);
        visit("xor_bias", self.xorBias, 1);
    }
    bool operator==(const CircuitParameters&) const = default;
};

}  // namespace bentscope
