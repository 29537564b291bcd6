#pragma once

#include <cstdint>
#include <vector>

#include "core/kernel/aligned.h"
#include "core/kernel/gate.h"

namespace bentscope {

/// A fixed number of tables, found by digest. One that is held is never dropped; among the
/// rest, those that nobody has asked for again go first.
class TableStore {
public:
    struct Entry {
        Digest digest = 0;
        Word* blocks = nullptr;
        Row support = 0;
        std::uint16_t holds = 0;
        bool wanted = false;
    };

    TableStore(std::size_t slots, std::size_t wordsEach)
        : entries_(slots), index_(4 * std::bit_ceil(slots)), words_(wordsEach) {}

    /// Holds the table with this digest, if it is here.
    Entry* hold(Digest digest) {
        Entry& entry = entries_[slotOf(digest)];
        if (entry.digest != digest) return nullptr;
        ++entry.holds;
        entry.wanted = true;
        return &entry;
    }

    /// Holds a slot under this digest, for the caller to fill.
    Entry* claim(Digest digest) {
        do {
            entries_[hand_].wanted = false;
            if (++hand_ == entries_.size()) hand_ = 0;
        } while (entries_[hand_].wanted || entries_[hand_].holds != 0);
        Entry& entry = entries_[hand_];
        // Memory is taken on first use: small trees never need any.
        if (entry.blocks == nullptr) entry.blocks = tables_.emplace_back(words_).data();
        entry.digest = digest;
        entry.holds = 1;
        slotOf(digest) = hand_;
        return &entry;
    }

    static void release(Entry* entry) {
        if (entry != nullptr) --entry->holds;
    }

private:
    std::uint32_t& slotOf(Digest digest) { return index_[digest & (index_.size() - 1)]; }

    std::vector<Entry> entries_;
    std::vector<std::uint32_t> index_;
    std::vector<Aligned<Word>> tables_;
    std::size_t words_;
    std::uint32_t hand_ = 0;
};

}  // namespace bentscope
