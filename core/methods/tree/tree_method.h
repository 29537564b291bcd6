#pragma once

#include <cstdint>

namespace bentscope {

struct TreeParameters {
    int initialDepth = 0;
    int mutationDepth = 0;
    /// No limit if 0.
    std::uint32_t maxNodes = 0;
    double xorBias = 0;
    /// A tree that joins more variables than this in one part is turned away; no limit if 0.
    int largestPart = 0;

    static void forEach(auto& self, auto visit) {
        visit("initial_depth", self.initialDepth, 1);
        visit("mutation_depth", self.mutationDepth, 1);
        visit("max_nodes", self.maxNodes, 1);
        visit("xor_bias", self.xorBias, 1);
        visit("largest_part", self.largestPart, 3);
    }
    bool operator==(const TreeParameters&) const = default;
};

}  // namespace bentscope
