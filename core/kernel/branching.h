#pragma once

#include "core/kernel/simd.h"

// The walk through the tree of a census. docs/census.md has the cuts, and why rounding cannot make
// one wrong. The arithmetic is the same on every CPU.
namespace bentscope {

/// A lattice as a tree. Each level chooses the multiple of one basis vector, the last one first,
/// and so fixes the projection p of the signs on one more axis. A vector of signs has length 1.
struct SignTree {
    /// Lanes are scaled so that their magnitudes add up to about this at most.
    static constexpr double kLaneScale = 1 << 22;
    /// They come in whole blocks of this many.
    static constexpr std::size_t kLaneBlock = 8;

    struct Level {
        /// How the basis vector moves the projection on each axis up to its own.
        std::vector<double> step;
        /// No vector of signs has a longer projection on this axis.
        double widest = 0;
        /// What a unit along the axis adds to each lane.
        Aligned<float> lanes{};
        /// What a unit in the space that is still free can add to each lane of the spectrum.
        Aligned<float> reach{};
    };

    /// From the top.
    std::vector<Level> levels;
    /// The projections of the vector with no multiples, on each axis from the lowest.
    std::vector<double> origin;
    /// The first lanes hold p, and the rest its spectrum. Either part may be left out.
    std::size_t signLanes = 0;
    /// The lanes of the spectrum end within `spread` of `middle`.
    Aligned<float> middle;
    Aligned<float> spread;
    /// The sum of the spectrum's lanes has to be multiplied by this.
    double spectrumWeight = 1;
    /// Covers every rounding error.
    double margin = 0;
};

/// The multiples that lead from the top to a node.
using Branch = std::vector<std::int64_t>;

struct Walk {
    struct Node {
        Branch branch;
        /// That of the length of its projection.
        double square = 0;
    };

    std::uint64_t nodes = 0;
    std::vector<Branch> leaves;
    /// The nodes that are left to walk below. They come after those leaves, in this order.
    std::vector<Node> rest;
};

struct WalkLimits {
    std::uint64_t nodes = 0;
    std::size_t leaves = 0;
};

/// Goes depth first from a node that an earlier walk gave. Limits of 0 give its children.
Walk walkBelow(const SignTree& tree, const Branch& start, const WalkLimits& limits = {});

}  // namespace bentscope
