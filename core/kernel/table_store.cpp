#include "core/kernel/table_store.h"

#include "core/support/machine.h"

namespace bentscope {
namespace {

std::size_t blockWordsOf(int n) {
    return std::min(kBlockWords, padded<Word>(wordsFor(rowCount(n))));
}

/// Large tables lie a block out of step, so that they do not share cache sets.
std::size_t pitchOf(int n) {
    return n <= kBlockLevels ? blockWordsOf(n) : wordsFor(rowCount(n)) + kBlockWords;
}

std::size_t slotCount(int n, TableStore::Capacity capacity) {
    constexpr std::size_t kMostWords = std::size_t{16} << 20;
    const std::size_t mostSlots = n <= kBlockLevels ? 4096 : 8192;
    return 1 + capacity.scratch + std::min({capacity.kept, mostSlots, kMostWords / pitchOf(n)});
}

}  // namespace

TableStore::TableStore(int n, Capacity capacity)
    : blockWords_(blockWordsOf(n)),
      pitch_(pitchOf(n)),
      everything_(static_cast<std::uint16_t>(rowCount(std::max(0, n - kBlockLevels)) - 1)),
      firstKept_(1 + capacity.scratch),
      digests_(slotCount(n, capacity)),
      lastRead_(digests_.size()),
      memory_(VectorAllocator<Word>().allocate(digests_.size() * pitch_)),
      index_(2 * std::bit_ceil(digests_.size())) {
    preferLargePages(memory_.get(), digests_.size() * pitch_ * sizeof(Word));
    freeAllBut(std::vector<std::uint8_t>(digests_.size()));
}

double TableStore::bytesNeeded(int n, Capacity capacity) {
    return static_cast<double>(slotCount(n, capacity) * pitchOf(n) * sizeof(Word));
}

std::span<Word> TableStore::wordsOf(Operand table) const {
    return {slots()[table], blockWords_ * blockCount(table.support)};
}

Operand TableStore::keep(Operand table) {
    const auto block = [&](Row index) {
        return wordsOf(table).subspan(index * blockWords_, blockWords_);
    };
    const Row blocks = blockCount(table.support);
    Operand kept{free_.back(), 0};
    // `bit` is a variable's place in a block's number, and `rest` ends in its place in a support.
    Row ignored = 0;
    for (Row bit = 1, rest = table.support; rest != 0; bit *= 2, rest &= rest - 1) {
        bool matters = false;
        for (Row index = 0; index < blocks && !matters; ++index)
            matters = (index & (bit | ignored)) == 0 &&
                      !std::ranges::equal(block(index), block(index | bit));
        if (matters)
            kept.support |= static_cast<std::uint16_t>(rest & (0 - rest));
        else
            ignored |= bit;
    }
    Word* out = slots()[kept];
    for (Row index = 0; index < blocks; ++index)
        if ((index & ignored) == 0) out = std::ranges::copy(block(index), out).out;

    const Digest digest = digestOf(wordsOf(kept));
    std::uint16_t& known = index_[digest & (index_.size() - 1)];
    if (digests_[known] != digest) {
        known = kept.slot;
        digests_[known] = digest;
        free_.pop_back();
    }
    kept.slot = known;
    noteRead(kept);
    return kept;
}

void TableStore::sweep(const Forest& forest) {
    std::vector<std::uint8_t> held(digests_.size());
    for (const Root& root : forest.nodes()) held[root.table.slot] = 1;
    evictOldest(forest, held);
    freeAllBut(held);
    ++clock_;
}

void TableStore::evictOldest(const Forest& forest, std::vector<std::uint8_t>& held) {
    const auto most = static_cast<std::ptrdiff_t>((held.size() - firstKept_) * 7 / 8);
    if (std::ranges::count(std::span(held).subspan(firstKept_), 1) <= most) return;

    std::vector<std::size_t> slots;
    for (std::size_t slot = firstKept_; slot < held.size(); ++slot)
        if (held[slot] != 0) slots.push_back(slot);
    std::ranges::nth_element(slots, slots.begin() + most, {}, [this](std::size_t slot) {
        return static_cast<std::uint16_t>(clock_ - lastRead_[slot]);
    });
    for (const std::size_t slot : std::span(slots).subspan(most)) held[slot] = 0;
    for (const Root& root : forest.terminals()) held[root.table.slot] = 1;
    for (const Root& root : forest.nodes())
        root.table.slot = static_cast<std::uint16_t>(root.table.slot * held[root.table.slot]);
}

void TableStore::freeAllBut(const std::vector<std::uint8_t>& held) {
    // The lowest are taken first, which keeps a small population in few pages.
    free_.resize(held.size());
    std::size_t count = 0;
    for (std::size_t slot = held.size() - 1; slot >= firstKept_; --slot) {
        free_[count] = static_cast<std::uint16_t>(slot);
        count += 1U - held[slot];
        digests_[slot] *= held[slot];
    }
    free_.resize(count);
}

}  // namespace bentscope
