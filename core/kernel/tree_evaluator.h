#pragma once

#include <array>
#include <span>

#include "core/kernel/table_store.h"
#include "core/support/control.h"

namespace bentscope {

/// The tuned, bit-sliced equal of `evaluate`, for the trees of one forest. A subtree is worked out
/// only over the high variables that it holds. The tables of subtrees that are asked for again and
/// again are kept, so a child costs little more than its new nodes.
class TreeEvaluator {
public:
    struct Sizes {
        int maxDepth;
        /// How many trees are in use at a time.
        int trees;
    };

    TreeEvaluator(Forest& forest, std::span<const TruthTable> terminals, const Sizes& sizes);

    /// The tree's table, valid until the next call. A small table repeats to fill one vector.
    /// A large tree can be stopped part of the way.
    std::span<const Word> operator()(TreeId tree, const Control& control = {});

    /// Lets go of every tree but these, when room is short, and renumbers them.
    void retain(std::span<TreeId> trees);

    static double bytesNeeded(int n, const Sizes& sizes);

private:
    /// A value whose gates are planned, and the work that they would be another time.
    struct Planned {
        Operand table;
        std::uint32_t work;
    };

    /// For a node that is not kept. Its gates may use the scratch slots from `place` on.
    Planned plan(const Root& root, std::uint16_t place);
    void runPlanned();

    Forest& forest_;
    TableStore store_;
    /// A table is kept once it has cost this many times the work of its own gate.
    std::uint32_t keepAfter_;
    std::uint64_t workSinceSweep_ = 0;
    std::array<Gate, 128> gates_{};
    std::size_t planned_ = 0;
    /// That of the present call, where a batch of gates is long enough to ask it.
    const Control* control_ = nullptr;
};

}  // namespace bentscope
