#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/boolean/truth_table.h"
#include "core/support/names.h"

namespace bentscope {

/// AND2(a, b) is a AND NOT b. IF(a, b, c) is b where a holds and c elsewhere.
/// The constants come only from simplifying or typing a tree: evolution never draws them.
enum class Op : std::uint8_t { Or, Xor, And, And2, Xnor, If, Not, Terminal, Zero, One };
constexpr auto namesOf(Op /*tag*/) {
    return names("OR", "XOR", "AND", "AND2", "XNOR", "IF", "NOT", "", "0", "1");
}

/// The operators are the first values of `Op`.
inline constexpr int kOperatorCount = 7;

inline constexpr std::array<std::uint8_t, 10> kArities{2, 2, 2, 2, 2, 3, 1, 0, 0, 0};

constexpr int arityOf(Op op) {
    return kArities[static_cast<std::size_t>(op)];
}

struct Node {
    Op op = Op::Zero;
    std::uint8_t terminal = 0;
    /// The depth of the subtree rooted here; 0 for a leaf.
    std::uint16_t height = 0;
    /// The number of nodes in that subtree.
    std::uint32_t size = 1;

    bool operator==(const Node&) const = default;
};

/// Nodes in prefix order, so a subtree is a contiguous range.
using Tree = std::vector<Node>;
using TreeView = std::span<const Node>;

constexpr Node leaf(Op op, int terminal = 0) {
    return {.op = op, .terminal = static_cast<std::uint8_t>(terminal)};
}

inline TreeView subtreeAt(TreeView tree, std::size_t index) {
    return tree.subspan(index, tree[index].size);
}

/// Completes an operator's node from its children, which follow it and are complete.
void closeNode(Node* node);

std::vector<std::size_t> childrenOf(TreeView tree, std::size_t index);

/// The value of an operator on 64 rows at once. Arguments past its arity are ignored.
Word applyOp(Op op, Word a, Word b, Word c);

/// The plain exact value of a tree, given the function that each terminal stands for.
TruthTable evaluate(TreeView tree, std::span<const TruthTable> terminals);

/// x1..xn, as tables and as names.
std::vector<TruthTable> variableTables(int n);
std::vector<std::string> variableNames(int n);

}  // namespace bentscope
