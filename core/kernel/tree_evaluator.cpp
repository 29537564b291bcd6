#include "core/kernel/tree_evaluator.h"

namespace bentscope {
namespace {

/// A smaller subtree is quicker to work out again than to fetch from memory.
std::size_t storedSizeFor(int n) {
    return n <= kBlockLevels ? 24 : 96;
}

std::size_t paddedWordsOf(int n) {
    return padded<Word>(wordsFor(rowCount(n)));
}

/// Two arguments wait at each level, and place 0 is unused.
std::size_t stackPlaces(int maxDepth) {
    return 2 * static_cast<std::size_t>(maxDepth) + 2;
}

std::size_t storeSlots(int n, int maxDepth) {
    const std::size_t mostSlots = n <= kBlockLevels ? 1024 : 4096;
    constexpr std::size_t kMostWords = std::size_t{16} << 20;
    return std::max(stackPlaces(maxDepth) + 8, std::min(mostSlots, kMostWords / paddedWordsOf(n)));
}

}  // namespace

TreeEvaluator::TreeEvaluator(std::span<const TruthTable> terminals, int maxDepth)
    : words_(paddedWordsOf(terminals.front().variables())),
      blockWords_(words_ < kBlockWords ? std::min<std::size_t>(words_, 16) : kBlockWords),
      storedSize_(storedSizeFor(terminals.front().variables())),
      gates_(storedSize_ + 1),
      stack_(stackPlaces(maxDepth)),
      // Out of step by a block, so that the places do not share cache sets.
      pitch_(words_ > blockWords_ ? words_ + blockWords_ : words_),
      scratch_(stack_.size() * pitch_),
      store_(storeSlots(terminals.front().variables(), maxDepth), words_) {
    for (const TruthTable& terminal : terminals) addTerminal(terminal);
}

double TreeEvaluator::bytesNeeded(int n, int maxDepth) {
    return static_cast<double>((stackPlaces(maxDepth) + storeSlots(n, maxDepth)) *
                               paddedWordsOf(n) * sizeof(Word));
}

void TreeEvaluator::addTerminal(const TruthTable& terminal) {
    std::vector<Word> table(terminal.words().begin(), terminal.words().end());
    for (Row filled = terminal.size(); filled < 64; filled *= 2) table[0] |= table[0] << filled;
    for (std::size_t i = 0; table.size() < words_; ++i) table.push_back(table[i]);

    const auto block = [&](std::size_t index) {
        return std::span(table).subspan(index * blockWords_, blockWords_);
    };
    const auto blocks = static_cast<Row>(words_ / blockWords_);
    Row support = 0;
    for (Row bit = 1; bit < blocks; bit *= 2)
        for (Row index = 0; index < blocks && (support & bit) == 0; ++index)
            if ((index & bit) != 0 && !std::ranges::equal(block(index), block(index ^ bit)))
                support |= bit;

    Aligned<Word>& kept = terminalBlocks_.emplace_back();
    for (Row index = 0; index < blocks; ++index)
        if ((index & ~support) == 0)
            kept.insert(kept.end(), block(index).begin(), block(index).end());
    terminals_.push_back({kept.data(), support});
}

std::size_t TreeEvaluator::compile(TreeView nodes) {
    Gate* gate = gates_.data();
    Operand* const stack = stack_.data();
    const Operand* const terminals = terminals_.data();
    Word* const scratch = scratch_.data();
    const std::size_t pitch = pitch_;
    std::size_t top = top_;
    // A leaf also writes a gate, which the next node overwrites: arities defeat branch prediction.
    for (std::size_t i = nodes.size(); i-- > 0;) {
        const Node& node = nodes[i];
        const auto arity = static_cast<std::size_t>(arityOf(node.op));
        const std::size_t isGate = (arity + 3) / 4;
        const Operand a = stack[top];
        const Operand b = stack[top - arity / 2];
        top = top + 1 - arity;
        const Operand c = stack[top];
        const Row support = a.support | b.support | c.support;
        Word* const out = scratch + top * pitch;
        *gate = {a, b, c, out, support, node.op};
        gate += isGate;
        const std::array<const Word*, 2> blocks{terminals[node.terminal].blocks, out};
        const std::array<Row, 2> supports{terminals[node.terminal].support, support};
        stack[top] = {blocks[isGate], supports[isGate]};
    }
    top_ = top;
    return static_cast<std::size_t>(gate - gates_.data());
}

TableStore::Entry* TreeEvaluator::push(const Node* subtree) {
    if (subtree->size < storedSize_) {
        run(compile({subtree, subtree->size}));
        return nullptr;
    }
    TableStore::Entry* entry = store_.hold(subtree->digest);
    if (entry != nullptr) {
        stack_[++top_] = {entry->blocks, entry->support};
        return entry;
    }
    const int arity = arityOf(subtree->op);
    std::array<const Node*, 3> children{subtree + 1};
    for (int i = 1; i < arity; ++i) children[i] = children[i - 1] + children[i - 1]->size;
    std::array<TableStore::Entry*, 3> held{};
    for (int i = arity - 1; i >= 0; --i) held[i] = push(children[i]);

    compile({subtree, 1});
    entry = store_.claim(subtree->digest);
    entry->support = gates_.front().support;
    stack_[top_].blocks = gates_.front().out = entry->blocks;
    run(1);
    std::ranges::for_each(held, TableStore::release);
    return entry;
}

std::span<const Word> TreeEvaluator::operator()(TreeView tree) {
    top_ = 0;
    TableStore::release(push(tree.data()));
    const Operand value = stack_[top_];
    const auto everything = static_cast<Row>(words_ / blockWords_ - 1);
    if (value.support == everything) return {value.blocks, words_};
    gates_.front() = {value, value, value, scratch_.data(), everything, Op::If};
    run(1);
    return {scratch_.data(), words_};
}

}  // namespace bentscope
