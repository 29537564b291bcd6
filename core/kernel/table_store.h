#pragma once

#include <memory>
#include <vector>

#include "core/kernel/aligned.h"
#include "core/kernel/forest.h"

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

    static double bytesNeeded(int n, Capacity capacity);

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

}  // namespace bentscope
