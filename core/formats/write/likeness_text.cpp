#include "core/formats/write/likeness_text.h"

#include "core/boolean/anf.h"

namespace bentscope {
namespace {

/// What the substitution adds to f, with the sign before it; empty for nothing.
std::string addedText(const Substitution& substitution, const AnfStyle& style) {
    const std::vector<Row> terms = affineTerms(substitution.linear, substitution.constant);
    return terms.empty() ? "" : std::string(style.plus) + anfText(terms, style);
}

/// What goes in the place of each variable.
std::vector<std::string> argumentTexts(const AffineMap& map, const AnfStyle& style) {
    std::vector<std::string> texts;
    for (const Row row : map.linear.transposed().columns)
        texts.push_back(anfText(affineTerms(row, dot(map.shift, Row{1} << texts.size())), style));
    return texts;
}

std::string definitionLatex(char name, const TruthTable& f) {
    constexpr Row kMostTerms = 256;
    const TruthTable anf = moebius(f);
    if (anf.weight() <= kMostTerms)
        return fmt::format("${}(x) = {}$", name, anfText(monomials(anf), kLatexStyle));
    std::string digits = f.hex();
    for (std::size_t end = digits.size(); end > 16; end -= 16) digits.insert(end - 16, "\n");
    return fmt::format(
        "${0}$ have the truth table (in hexadecimal, with ${0}(0)$ in the last bit)\n"
        "\\begin{{flushleft}}\\ttfamily\n{1}\n\\end{{flushleft}}\n",
        name, digits);
}

}  // namespace

std::vector<std::string> substitutionLines(const Substitution& substitution) {
    std::vector<std::string> lines{"g(x) = f(y)" + addedText(substitution, {})};
    for (const std::string& argument : argumentTexts(substitution.map, {}))
        lines.push_back(fmt::format("y{} = {}", lines.size(), argument));
    return lines;
}

std::string likenessLatex(const Likeness& likeness) {
    std::string text = fmt::format("Let {}\nand let {}\n\n", definitionLatex('f', likeness.f),
                                   definitionLatex('g', likeness.g));
    const std::string_view relation =
        likeness.equivalence == Equivalence::Ea ? "EA-equivalent" : "orthogonally equivalent";
    if (!likeness.witness)
        return text + fmt::format("{} $f$ and $g$ are {}{}.\n{}\n",
                                  likeness.equivalent ? "Then" : "It is undecided whether",
                                  likeness.equivalent ? "not " : "", relation, likeness.reason);
    text +=
        fmt::format("Then $f$ and $g$ are {}: $g(x) = f(y){}$, where\n\\[\\begin{{array}}{{rcl}}\n",
                    relation, addedText(*likeness.witness, kLatexStyle));
    AnfStyle inOneLine = kLatexStyle;
    inOneLine.plus = " \\oplus ";
    int variable = 0;
    for (const std::string& argument : argumentTexts(likeness.witness->map, inOneLine))
        text += fmt::format("  y_{{{}}} &=& {} \\\\\n", ++variable, argument);
    return text + "\\end{array}\\]\n";
}

std::string likenessSage(const Likeness& likeness) {
    if (!likeness.witness) throw Error("there is no map to write: {}", verdictOf(likeness));
    const Substitution& witness = *likeness.witness;
    const std::string_view belongs = likeness.equivalence == Equivalence::Ea
                                         ? "A.is_invertible()"
                                         : "A * A.transpose() == 1 and c * c == 0 and b == A * c";
    return fmt::format(
        R"sage(# Checks on every row that g(x) = f(A x + b) + c.x + e. x1 is the lowest bit of a row.
n = {}
f = Integer("{}", 16).digits(2, padto=2**n)
g = Integer("{}", 16).digits(2, padto=2**n)

def point(row):
    return vector(GF(2), Integer(row).digits(2, padto=n))

def row_of(x):
    return sum(Integer(bit) << i for i, bit in enumerate(x))

A = column_matrix([point(column) for column in [{}]])
b = point({})
c = point({})
e = {:d}

assert {}
for row in range(2**n):
    x = point(row)
    assert GF(2)(g[row]) == f[row_of(A * x + b)] + c * x + e
print("f and g are equivalent ({})")
)sage",
        likeness.f.variables(), likeness.f.hex(), likeness.g.hex(),
        fmt::join(witness.map.linear.columns, ", "), witness.map.shift, witness.linear,
        witness.constant, belongs, titleOf(likeness.equivalence));
}

}  // namespace bentscope
