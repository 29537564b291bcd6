#include "core/kernel/tree_evaluator.h"

namespace bentscope {
namespace {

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
    return TableStore::bytesNeeded(n, capacityFor(sizes));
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
