#include <numeric>

#include "core/boolean/anf.h"
#include "core/formats/write/writers.h"
#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

/// A formula's n is its highest variable, unless a comment says otherwise. Where sizes differ,
/// each has the comment, so that none seems to have lost a variable.
std::string endOfFormula(const TruthTable& f, Row variablesUsed, Company company) {
    return endOfLine(
        f, company.sizesDiffer || std::cmp_not_equal(std::bit_width(variablesUsed), f.variables()));
}

/// Halving keeps the tree shallow however many terms there are.
void appendSum(Tree& tree, std::span<const Row> terms) {
    if (terms.empty()) return tree.push_back(leaf(Op::Zero));
    const Row term = terms.front();
    if (terms.size() == 1 && term == 0) return tree.push_back(leaf(Op::One));
    if (terms.size() == 1 && std::has_single_bit(term))
        return tree.push_back(leaf(Op::Terminal, std::countr_zero(term)));
    const std::size_t index = tree.size();
    tree.push_back({.op = terms.size() == 1 ? Op::And : Op::Xor});
    const std::array<Row, 2> factors{term & (0 - term), term & (term - 1)};
    const std::span<const Row> parts = terms.size() == 1 ? factors : terms;
    appendSum(tree, parts.first(parts.size() / 2));
    appendSum(tree, parts.subspan(parts.size() / 2));
    closeNode(&tree[index]);
}

Tree anfTree(const TruthTable& f) {
    constexpr Row kMostTerms = 1 << 20;
    const TruthTable anf = moebius(f);
    if (anf.weight() > kMostTerms)
        throw Error("this function has {} terms, and a tree is written for up to {}", anf.weight(),
                    kMostTerms);
    Tree tree;
    appendSum(tree, monomials(anf));
    return tree;
}

/// A bare constant would read as a bit.
std::string bracketedText(const Tree& tree, int n) {
    const bool isConstant = tree.size() == 1 && tree.front().op != Op::Terminal;
    return isConstant ? fmt::format("NOT({:d})", tree.front().op == Op::Zero)
                      : treeText(tree, variableNames(n));
}

/// ECF has no constants, and a terminal alone would not show that the numbers start at 0.
std::string ecfText(const Tree& tree, int /*n*/) {
    std::vector<std::string> words;
    for (const Node& node : tree) {
        if (node.op == Op::Terminal)
            words.push_back(fmt::format("v{}", node.terminal));
        else
            words.push_back(node.op == Op::Zero  ? "XOR v0 v0"
                            : node.op == Op::One ? "XNOR v0 v0"
                                                 : nameOf(node.op));
    }
    return tree.size() == 1 && tree.front().op == Op::Terminal
               ? fmt::format("AND {0} {0}", words[0])
               : fmt::format("{}", fmt::join(words, " "));
}

template <std::string (*Spell)(const Tree&, int)>
std::string treeLine(const Entry& entry, Company company) {
    const int n = entry.function.variables();
    Tree tree = treeOf(entry.genome);
    if (!tree.empty() && !entry.symmetry.empty()) {
        // The evolved tree goes in a comment, so that what reads back is the function.
        return fmt::format("# {}\n# {}\n# A formula for the function itself:\n{}",
                           caveatFor(tree, entry.symmetry), Spell(tree, n),
                           treeLine<Spell>({entry.function}, company));
    }
    if (tree.empty()) tree = anfTree(entry.function);
    Row used = 0;
    for (const Node& node : tree) used |= node.op == Op::Terminal ? Row{1} << node.terminal : 0;
    return Spell(tree, n) + endOfFormula(entry.function, used, company);
}

}  // namespace

std::string writeAnf(const Entry& entry, Company company) {
    const std::vector<Row> terms = monomials(moebius(entry.function));
    const int n = entry.function.variables();
    const Row used = std::accumulate(terms.begin(), terms.end(), Row{0}, std::bit_or{});
    // A bare constant would read as a bit.
    if (used == 0)
        return fmt::format("f(x1{}) = {}\n", n == 1 ? "" : fmt::format(",...,x{}", n),
                           anfText(terms));
    return anfText(terms) + endOfFormula(entry.function, used, company);
}

std::string writeLatex(const Entry& entry, Company /*company*/) {
    const int n = entry.function.variables();
    // Inline, so that TeX can break a long formula; line by line, so that it can read it.
    const std::string sum = anfText(monomials(moebius(entry.function)), kLatexStyle);
    return fmt::format("$f(x_{{1}}{}) = {}$\n\n",
                       n == 1 ? "" : fmt::format(", \\dots, x_{{{}}}", n), sum);
}

std::string writeTree(const Entry& entry, Company company) {
    return treeLine<bracketedText>(entry, company);
}

std::string writeEcf(const Entry& entry, Company company) {
    return treeLine<ecfText>(entry, company);
}

std::string writeDot(const Entry& entry, Company /*company*/) {
    const int n = entry.function.variables();
    return nounOf(entry.genome).empty() ? genomeDot(anfTree(entry.function), n, {})
                                        : genomeDot(entry.genome, n, entry.symmetry);
}

}  // namespace bentscope
