#include "core/tree/tree.h"

#include <ranges>

namespace bentscope {

void closeNode(Node* node) {
    node->size = 1;
    node->height = 0;
    for (int left = arityOf(node->op); left > 0; --left) {
        const Node& child = node[node->size];
        node->size += child.size;
        node->height = std::max(node->height, static_cast<std::uint16_t>(child.height + 1));
    }
}

Tree joined(Node root, std::span<const Tree> arguments) {
    Tree tree{root};
    for (const Tree& argument : arguments)
        tree.insert(tree.end(), argument.begin(), argument.end());
    closeNode(tree.data());
    return tree;
}

std::vector<std::size_t> childrenOf(TreeView tree, std::size_t index) {
    std::vector<std::size_t> children;
    for (std::size_t child = index + 1; child < index + tree[index].size; child += tree[child].size)
        children.push_back(child);
    return children;
}

Word applyOp(Op op, Word a, Word b, Word c) {
    switch (op) {
        case Op::Or: return a | b;
        case Op::Xor: return a ^ b;
        case Op::And: return a & b;
        case Op::And2: return a & ~b;
        case Op::Xnor: return ~(a ^ b);
        case Op::If: return (a & b) | (~a & c);
        case Op::Not: return ~a;
        case Op::Terminal: return a;
        case Op::Zero: return 0;
        default: return ~Word{0};
    }
}

TruthTable applyOp(Op op, std::span<const TruthTable> values) {
    std::vector<Word> words(values.front().words().size());
    for (std::size_t i = 0; i < words.size(); ++i)
        words[i] = applyOp(op, values.front().words()[i], values[values.size() / 2].words()[i],
                           values.back().words()[i]);
    return {values.front().variables(), words};
}

TruthTable evaluate(TreeView tree, std::span<const TruthTable> terminals) {
    constexpr std::size_t kBlock = 64;
    std::vector<Word> result(terminals.front().words().size());
    const std::size_t width = std::min(kBlock, result.size());
    // Read backwards, prefix order is postfix with the first argument on top of the stack.
    std::vector<std::array<Word, kBlock>> stack(2 * std::size_t{tree.front().height} + 4);
    for (std::size_t start = 0; start < result.size(); start += width) {
        std::size_t top = 2;
        for (const Node& node : std::views::reverse(tree)) {
            const Word* first = node.op == Op::Terminal ? &terminals[node.terminal].words()[start]
                                                        : stack[top].data();
            const std::size_t out = top + 1 - arityOf(node.op);
            for (std::size_t i = 0; i < width; ++i)
                stack[out][i] = applyOp(node.op, first[i], stack[top - 1][i], stack[top - 2][i]);
            top = out;
        }
        std::copy_n(stack[top].begin(), width, &result[start]);
    }
    return {terminals.front().variables(), result};
}

std::vector<TruthTable> variableTables(int n) {
    std::vector<TruthTable> tables;
    tables.reserve(n);
    for (int i = 0; i < n; ++i) tables.push_back(TruthTable::variable(n, i));
    return tables;
}

std::vector<std::string> variableNames(int n) {
    std::vector<std::string> labels;
    for (int i = 1; i <= n; ++i) labels.push_back(fmt::format("x{}", i));
    return labels;
}

}  // namespace bentscope
