#include "core/kernel/tree_evaluator.h"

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

constexpr std::uint16_t kFirstScratch = 1;

/// Work is counted in blocks, and a gate costs this much besides its own.
constexpr std::uint32_t kGateWork = 2;

/// Large trees fill the store again at once, and a sweep passes over the whole forest. So a full
/// store waits for this much work for each node.
constexpr std::size_t kWorkBeforeSweep = 16;

TableStore::Capacity capacityFor(const TreeEvaluator::Sizes& sizes) {
    // Two arguments wait at each level.
    return {.scratch = 2 * static_cast<std::size_t>(sizes.maxDepth) + 1,
            .kept = 16 * static_cast<std::size_t>(std::max(sizes.trees, 8))};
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

TreeEvaluator::TreeEvaluator(Forest& forest, std::span<const TruthTable> terminals,
                             const Sizes& sizes)
    : forest_(forest),
      store_(terminals.front().variables(), capacityFor(sizes)),
      // Large tables come back from main memory, at the cost of many gates.
      keepAfter_(terminals.front().variables() <= kBlockLevels ? 8 : 24) {
    const Operand whole{kFirstScratch, store_.everything()};
    const std::span<Word> table = store_.wordsOf(whole);
    for (std::size_t i = 0; i < terminals.size(); ++i) {
        const std::size_t words = terminals[i].words().size();
        std::ranges::copy(terminals[i].words(), table.begin());
        for (Row filled = terminals[i].size(); filled < 64; filled *= 2)
            table[0] |= table[0] << filled;
        for (std::size_t k = words; k < table.size(); ++k) table[k] = table[k - words];
        forest.terminals()[i].table = store_.keep(whole);
    }
}

double TreeEvaluator::bytesNeeded(int n, const Sizes& sizes) {
    return static_cast<double>(slotCount(n, capacityFor(sizes)) * pitchOf(n) * sizeof(Word));
}

void TreeEvaluator::retain(std::span<TreeId> trees) {
    const bool pays = workSinceSweep_ >= kWorkBeforeSweep * forest_.nodes().size();
    if (!forest_.isCrowded() && !(store_.isFull() && pays)) return;
    forest_.keepOnly(trees);
    store_.sweep(forest_);
    workSinceSweep_ = 0;
}

TreeEvaluator::Planned TreeEvaluator::plan(const Root& root, std::uint16_t place) {
    const int arity = arityOf(root.op);
    std::array<Operand, 3> arguments;
    unsigned missing = 0;
#pragma GCC unroll 3
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Operand table = forest_[root.children[i]].table;
        arguments[i] = table;
        store_.noteRead(table);
        missing |= (table.slot == 0 ? 1U : 0U) << i;
    }
    // Along a path just one child is missing at each node, so this loop is well predicted.
    std::uint32_t work = 0;
    std::uint16_t free = place;
    for (missing &= (1U << arity) - 1; missing != 0; missing &= missing - 1) {
        const int i = std::countr_zero(missing);
        const Planned child = plan(forest_[root.children[i]], free++);
        arguments[i] = child.table;
        work += child.work;
    }
    const Operand a = arguments[0];
    const Operand b = arguments[arity / 2];
    const Operand c = arguments[arity - 1];
    const Operand out{place, static_cast<std::uint16_t>(a.support | b.support | c.support)};
    // Field by field: a copy of the whole would wait for its parts to be stored.
    Gate& gate = gates_[planned_++];
    gate.a = a;
    gate.b = b;
    gate.c = c;
    gate.out = out;
    gate.op = root.op;
    if (planned_ == gates_.size()) runPlanned();

    const std::uint32_t own = kGateWork + blockCount(out.support);
    work += own;
    workSinceSweep_ += own;
    // Most nodes are needed only once, so the first time does not count.
    const std::uint32_t spent = root.spent == 0 ? 1 : root.spent + work;
    root.spent = spent;
    if (spent <= keepAfter_ * own || store_.isFull()) return {out, work};
    runPlanned();
    root.spent = 0;
    root.table = store_.keep(out);
    return {root.table, 0};
}

void TreeEvaluator::runPlanned() {
    runGates(std::span(gates_).first(planned_), store_.slots());
    planned_ = 0;
    if (control_ != nullptr) control_->check();
}

std::span<const Word> TreeEvaluator::operator()(TreeId tree, const Control& control) {
    constexpr std::uint32_t kBlocksWorthAsking = 32;
    control_ = blockCount(store_.everything()) >= kBlocksWorthAsking ? &control : nullptr;
    Operand value = forest_[tree].table;
    if (value.slot == 0) value = plan(forest_[tree], kFirstScratch).table;
    if (value.support != store_.everything()) {
        const Operand whole{kFirstScratch, store_.everything()};
        gates_[planned_++] = {value, value, value, whole, Op::If};
        value = whole;
    }
    control_ = nullptr;
    runPlanned();
    return store_.wordsOf(value);
}

}  // namespace bentscope
