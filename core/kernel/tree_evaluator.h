#pragma once

#include <memory>

#include "core/kernel/forest.h"
#include "core/kernel/simd.h"
#include "core/support/control.h"

namespace bentscope {

/// A fixed number of slots for tables of n variables: first the scratch, from slot 1, and then
/// those that are kept for the nodes of a forest. Reading tables from memory is what evaluation
/// costs, so equal ones share a slot.
class TableStore {
public:
    struct Capacity {
        std::size_t scratch;
        /// There are fewer if these would take too much memory.
        std::size_t kept;
    };

    TableStore(int n, Capacity capacity);

    Slots slots() const { return {memory_.get(), pitch_}; }
    /// The support of a table that holds every variable.
    std::uint16_t everything() const { return everything_; }
    std::span<Word> wordsOf(Operand table) const;

    void noteRead(Operand table) { lastRead_[table.slot] = clock_; }

    bool isFull() const { return free_.empty(); }
    /// A lasting copy, without the high variables that do not matter. There must be room.
    Operand keep(Operand table);

    /// Frees the slots that no node has, and if those are few, the ones longest unread. Terminals
    /// never lose theirs.
    void sweep(const Forest& forest);

private:
    struct Free {
        void operator()(Word* words) const { VectorAllocator<Word>().deallocate(words, 0); }
    };

    void evictOldest(const Forest& forest, std::vector<std::uint8_t>& held);
    void freeAllBut(const std::vector<std::uint8_t>& held);

    std::size_t blockWords_;
    std::size_t pitch_;
    std::uint16_t everything_;
    std::size_t firstKept_;
    std::vector<Digest> digests_;
    /// Time is counted in sweeps, and may wrap.
    std::vector<std::uint16_t> lastRead_;
    std::uint16_t clock_ = 0;
    /// Not cleared, so that memory is taken only on first use.
    std::unique_ptr<Word, Free> memory_;
    /// By the low bits of a digest, the slot that last took such a table.
    std::vector<std::uint16_t> index_;
    std::vector<std::uint16_t> free_;
};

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
