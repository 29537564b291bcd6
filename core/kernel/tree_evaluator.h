#pragma once

#include <span>
#include <vector>

#include "core/kernel/table_store.h"

namespace bentscope {

/// The tuned, bit-sliced equal of `evaluate`, for trees without constants. A subtree is worked
/// out only over the high variables that it holds. Large subtrees, which a child mostly shares
/// with its parents, are kept.
class TreeEvaluator {
public:
    TreeEvaluator(std::span<const TruthTable> terminals, int maxDepth);

    /// The tree's table, valid until the next call. A small table repeats to fill one vector.
    std::span<const Word> operator()(TreeView tree);

    /// An upper bound, for terminals that are plain variables.
    static double bytesNeeded(int n, int maxDepth);

private:
    void addTerminal(const TruthTable& terminal);
    /// Leaves the subtree's value on the stack, and returns the stored table that it holds.
    TableStore::Entry* push(const Node* subtree);
    /// Turns nodes into gates, last node first, and returns the number of gates.
    std::size_t compile(TreeView nodes);
    void run(std::size_t gateCount) { runGates(std::span(gates_).first(gateCount), blockWords_); }

    std::size_t words_;
    std::size_t blockWords_;
    std::vector<Aligned<Word>> terminalBlocks_;
    std::vector<Operand> terminals_;
    std::size_t storedSize_;
    std::vector<Gate> gates_;
    std::vector<Operand> stack_;
    std::size_t top_ = 0;
    /// A table for each place on the stack.
    std::size_t pitch_;
    Aligned<Word> scratch_;
    TableStore store_;
};

}  // namespace bentscope
