#include "core/tree/tree_text.h"

#include "core/support/scanning.h"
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
