#pragma once

#include "core/boolean/truth_table.h"
#include "core/support/names.h"

namespace bentscope {

/// The Boolean operators, the leaves, and the operators of a binary field.
///
/// AND2(a, b) is a AND NOT b. IF(a, b, c) is b where a holds and c elsewhere. In a field 1/0 = 0.
/// The constants and `Power` come only from simplifying or typing: evolution never draws them.
enum class Op : std::uint8_t {
    Or,
    Xor,
    And,
    And2,
    Xnor,
    If,
    Not,
    Terminal,
    Zero,
    One,
    Add,
    Multiply,
    Divide,
    Square,
    Root,
    Inverse,
    Trace,
    Power,
};
/// The words of the tree notation, which is for Boolean trees.
constexpr auto namesOf(Op /*tag*/) {
    return names("OR", "XOR", "AND", "AND2", "XNOR", "IF", "NOT", "", "0", "1");
}

inline constexpr int kOperatorCount = 7;

/// What evolution builds trees from: `kOperatorCount` values of `Op` in a row.
struct OperatorSet {
    Op first;
    /// The addition, which a preset may favour.
    Op sum;

    constexpr Op operator[](int index) const {
        return static_cast<Op>(static_cast<int>(first) + index);
    }
};
inline constexpr OperatorSet kBooleanOperators{Op::Or, Op::Xor};
inline constexpr OperatorSet kFieldOperators{Op::Add, Op::Add};

inline constexpr std::array<std::uint8_t, 18> kArities{2, 2, 2, 2, 2, 3, 1, 0, 0,
                                                       0, 2, 2, 2, 1, 1, 1, 1, 1};

constexpr int arityOf(Op op) {
    return kArities[static_cast<std::size_t>(op)];
}

constexpr bool isFieldOperator(Op op) {
    return op >= Op::Add;
}

struct Node {
    Op op = Op::Zero;
    std::uint8_t terminal = 0;
    /// The depth of the subtree rooted here; 0 for a leaf.
    std::uint16_t height = 0;
    /// The number of nodes in that subtree.
    std::uint32_t size = 1;
    /// The exponent of a power. Of a trace, the degree of its subfield, or 0 for the whole field.
    std::uint32_t number = 0;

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

/// The tree with this node above these arguments.
Tree joined(Node root, std::span<const Tree> arguments);

std::vector<std::size_t> childrenOf(TreeView tree, std::size_t index);

/// The value of a Boolean operator on 64 rows at once. Arguments past its arity are ignored.
Word applyOp(Op op, Word a, Word b, Word c);
/// On whole tables, one for each argument.
TruthTable applyOp(Op op, std::span<const TruthTable> values);

/// The plain exact value of a Boolean tree, given the function that each terminal stands for.
TruthTable evaluate(TreeView tree, std::span<const TruthTable> terminals);

/// x1..xn, as tables and as names.
std::vector<TruthTable> variableTables(int n);
std::vector<std::string> variableNames(int n);

inline constexpr int kMaxTreeNesting = 256;

using TerminalNames = std::span<const std::string>;

/// A fault at a known place in a text.
class SyntaxError : public Error {
public:
    SyntaxError(std::size_t at, const std::string& cause) : Error("{}", cause), offset(at) {}
    std::size_t offset;
};

std::string labelOf(const Node& node, TerminalNames terminals);

/// `XOR(AND(x1,x2),NOT(x3))`.
std::string treeText(TreeView tree, TerminalNames terminals);

/// Reads that notation in any letter case and spacing. Throws `SyntaxError`.
Tree parseTree(std::string_view text, TerminalNames terminals);

/// Quoted for Graphviz.
std::string dotString(std::string_view text);

/// The tree as a Graphviz graph, with an optional caption.
std::string treeDot(TreeView tree, TerminalNames terminals, std::string_view caption = {});

}  // namespace bentscope
