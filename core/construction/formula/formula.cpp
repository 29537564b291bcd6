#include "core/construction/formula/formula.h"

#include "core/support/machine.h"

namespace bentscope {
namespace {

Row modulusFor(int degree, const FieldChoice& choice) {
    if (choice.modulus && degreeOfModulus(*choice.modulus) != degree)
        throw Error("the formula is read over GF(2^{}), and the modulus {} has degree {}", degree,
                    modulusText(*choice.modulus), degreeOfModulus(*choice.modulus));
    if (degree > 20) requireMemory(8.0 * rowCount(degree), "lower n");
    return choice.modulus ? *choice.modulus : conwayPolynomial(degree);
}

}  // namespace

bool isEvolvable(TreeView expression) {
    return std::ranges::none_of(expression, [](const Node& node) {
        return node.op == Op::Zero || node.op == Op::Power || node.number != 0 ||
               node == leaf(FieldSymbol::T);
    });
}

Tree traceInTwoVariables(const Tree& expression) {
    if (mentions(expression, FieldSymbol::Y)) return joined({Op::Trace}, {&expression, 1});
    const Tree nothing =
        joined({Op::Multiply}, std::array{Tree{leaf(Op::Zero)}, Tree{leaf(FieldSymbol::Y)}});
    return traceInTwoVariables(joined({Op::Add}, std::array{expression, nothing}));
}

int fieldDegreeFor(TreeView formula, int n) {
    if (n < 1 || n > kMaxVariables)
        throw Error("a trace formula is read at an n from 1 to {}, not {}", kMaxVariables, n);
    if (!mentions(formula, FieldSymbol::Y)) return n;
    if (n % 2 != 0) throw Error("a formula in x and y needs an even n, not {}", n);
    return n / 2;
}

FormulaEvaluator::FormulaEvaluator(int degree, const FieldChoice& choice)
    : field_(modulusFor(degree, choice)),
      elements_(choice.basis == Basis::SelfDual ? field_.selfDualBasis()
                                                : LinearMap::identity(degree)) {}

TruthTable FormulaEvaluator::operator()(TreeView formula) {
    const int degree = field_.degree();
    const int n = mentions(formula, FieldSymbol::Y) ? 2 * degree : degree;
    values_.resize(std::max<std::size_t>(values_.size(), formula.front().height + 1));
    std::vector<Word> words(wordsFor(rowCount(n)));
    for (std::size_t word = 0; word < words.size(); ++word) {
        for (std::size_t i = 0; i < kBlock; ++i) {
            const Row row = static_cast<Row>(word * kBlock + i) & (rowCount(n) - 1);
            x_[i] = elements_(row & (rowCount(degree) - 1));
            y_[i] = elements_(row >> degree);
        }
        evaluate(formula, 0);
        Row seen = 0;
        for (std::size_t i = 0; i < kBlock; ++i) {
            words[word] |= Word{values_[0][i]} << i;
            seen |= values_[0][i];
        }
        if (seen > 1)
            throw Error("the formula takes values other than 0 and 1 in GF(2^{}): put it in Tr()",
                        degree);
    }
    return {n, words};
}

void FormulaEvaluator::evaluate(TreeView tree, std::size_t place) {
    const Node& node = tree.front();
    Values& out = values_[place];
    if (node.op == Op::Power && tree[1] == leaf(FieldSymbol::T))
        return out.fill(field_.power(field_.root(), node.number));
    if (node.size > 1) evaluate(subtreeAt(tree, 1), place);
    if (arityOf(node.op) == 2) evaluate(subtreeAt(tree, 1 + tree[1].size), place + 1);
    const auto each = [&](auto apply) {
        for (Row& value : out) value = apply(value);
    };
    const auto both = [&](auto apply) {
        const Values& second = values_[place + 1];
        for (std::size_t i = 0; i < kBlock; ++i) out[i] = apply(out[i], second[i]);
    };
    const BinaryField& k = field_;
    switch (node.op) {
        case Op::Add: return both([](Row a, Row b) { return a ^ b; });
        case Op::Multiply: return both([&](Row a, Row b) { return k.times(a, b); });
        case Op::Divide: return both([&](Row a, Row b) { return k.times(a, k.inverse(b)); });
        case Op::Square: return each([&](Row a) { return k.times(a, a); });
        case Op::Root: return each([&](Row a) { return k.squareRoot(a); });
        case Op::Inverse: return each([&](Row a) { return k.inverse(a); });
        case Op::Power: return each([&](Row a) { return k.power(a, node.number); });
        case Op::Trace:
            if (node.number != 0) return each([&](Row a) { return subfieldTrace(a, node.number); });
            return each([&](Row a) { return static_cast<Row>(k.trace(a)); });
        case Op::Terminal: break;
        default: return out.fill(0);
    }
    switch (static_cast<FieldSymbol>(node.terminal)) {
        case FieldSymbol::X: out = x_; return;
        case FieldSymbol::Y: out = y_; return;
        case FieldSymbol::One: return out.fill(1);
        case FieldSymbol::T: return out.fill(k.root());
    }
}

Row FormulaEvaluator::subfieldTrace(Row x, std::uint32_t degree) const {
    if (static_cast<std::uint32_t>(field_.degree()) % degree != 0)
        throw Error("GF(2^{0}) has no subfield GF(2^{1}) for Tr_{1}", field_.degree(), degree);
    Row sum = 0;
    Row conjugate = x;
    for (std::uint32_t i = 0; i < degree; ++i, conjugate = field_.times(conjugate, conjugate))
        sum ^= conjugate;
    if (conjugate != x)
        throw Error("over GF(2^{0}) the argument of Tr_{1} takes values outside GF(2^{1})",
                    field_.degree(), degree);
    return sum;
}

TruthTable functionOfFormula(TreeView formula, int n, const FieldChoice& choice) {
    return FormulaEvaluator(fieldDegreeFor(formula, n), choice)(formula);
}

}  // namespace bentscope
