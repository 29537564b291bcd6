#include "core/tree/tree.h"

#include <ranges>

#include "core/support/text.h"

namespace bentscope {
namespace {

void appendTree(std::string& text, TreeView tree, TerminalNames terminals) {
    text += labelOf(tree.front(), terminals);
    for (std::size_t child = 1; child < tree.size(); child += tree[child].size) {
        text += child == 1 ? '(' : ',';
        appendTree(text, subtreeAt(tree, child), terminals);
    }
    if (tree.size() > 1) text += ')';
}

bool sameLetters(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, [](char x, char y) { return lowered(x) == lowered(y); });
}

class TreeParser {
public:
    TreeParser(std::string_view text, TerminalNames terminals)
        : text_(text), terminals_(terminals) {}

    Tree parse() {
        subtree(0);
        skipSpace();
        if (at_ < text_.size())
            throw SyntaxError(at_, "the tree is complete, but more text follows");
        return std::move(tree_);
    }

private:
    void subtree(int depth) {
        if (depth > kMaxTreeNesting)
            throw SyntaxError(
                at_, fmt::format("the tree is deeper than the limit of {}", kMaxTreeNesting));
        const std::size_t index = tree_.size();
        tree_.push_back(symbol());
        const Op op = tree_.back().op;
        for (int i = 0; i < arityOf(op); ++i) {
            expect(i == 0 ? '(' : ',', op);
            subtree(depth + 1);
        }
        if (arityOf(op) == 0) return;
        expect(')', op);
        closeNode(&tree_[index]);
    }

    Node symbol() {
        skipSpace();
        const std::size_t start = at_;
        std::string word;
        for (; at_ < text_.size() &&
               (isLetter(text_[at_]) || isDigit(text_[at_]) || text_[at_] == '_');
             ++at_)
            if (text_[at_] != '_') word += text_[at_];
        if (word.empty()) throw SyntaxError(start, "expected an operator or a terminal");
        for (std::size_t i = 0; i < terminals_.size(); ++i)
            if (sameLetters(word, terminals_[i])) return leaf(Op::Terminal, static_cast<int>(i));
        for (const Op op : valuesOf<Op>())
            if (sameLetters(word, namesOf(op)[static_cast<std::size_t>(op)])) return leaf(op);
        throw SyntaxError(start,
                          fmt::format("\"{}\" is neither an operator (OR, XOR, AND, AND2, XNOR, "
                                      "IF, NOT) nor a terminal ({} to {})",
                                      shortened(word, 20), terminals_.front(), terminals_.back()));
    }

    void expect(char mark, Op op) {
        skipSpace();
        if (at_ == text_.size() || text_[at_] != mark)
            throw SyntaxError(at_, fmt::format("expected '{}': {} takes {}", mark, nameOf(op),
                                               counted(arityOf(op), "argument")));
        ++at_;
    }

    void skipSpace() { at_ = pastAll(text_, kSpaces, at_); }

    std::string_view text_;
    TerminalNames terminals_;
    std::size_t at_ = 0;
    Tree tree_;
};

}  // namespace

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

std::string labelOf(const Node& node, TerminalNames terminals) {
    if (node.op == Op::Terminal) return terminals[node.terminal];
    if (!isFieldOperator(node.op)) return nameOf(node.op);
    if (node.op == Op::Power) return fmt::format("^{}", node.number);
    if (node.number != 0) return fmt::format("Tr_{}", node.number);
    constexpr auto kLabels = names("+", "×", "÷", "^2", "√", "^-1", "Tr");
    return std::string(
        kLabels.at(static_cast<std::size_t>(node.op) - static_cast<std::size_t>(Op::Add)));
}

std::string treeText(TreeView tree, TerminalNames terminals) {
    std::string text;
    appendTree(text, tree, terminals);
    return text;
}

Tree parseTree(std::string_view text, TerminalNames terminals) {
    return TreeParser(text, terminals).parse();
}

std::string dotString(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') quoted += '\\';
        quoted += c == '&' ? std::string("&amp;") : std::string(1, c);
    }
    return quoted + '"';
}

std::string treeDot(TreeView tree, TerminalNames terminals, std::string_view caption) {
    std::string dot =
        "digraph tree {\n  ordering=out;\n  node [fontname=\"sans-serif\"];\n  edge "
        "[arrowhead=none];\n";
    if (!caption.empty()) dot += fmt::format("  label={};\n", dotString(caption));
    for (std::size_t i = 0; i < tree.size(); ++i) {
        dot +=
            fmt::format("  n{} [label={}, shape={}];\n", i, dotString(labelOf(tree[i], terminals)),
                        tree[i].size == 1 ? "ellipse" : "box");
        for (const std::size_t child : childrenOf(tree, i))
            dot += fmt::format("  n{} -> n{};\n", i, child);
    }
    return dot + "}\n";
}

}  // namespace bentscope
