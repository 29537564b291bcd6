#pragma once

#include "core/algebra/binary_field.h"
#include "core/tree/tree.h"

// A trace formula is a tree of field operators whose every value is 0 or 1. With y in it, it is
// a function of x and y in GF(2^(n/2)), x on the low variables. Without, x is in GF(2^n).
namespace bentscope {

/// The terminals of a formula. Evolution draws all but the last, the root of the modulus.
enum class FieldSymbol { X, Y, One, T };
constexpr auto namesOf(FieldSymbol /*tag*/) {
    return names("x", "y", "1", "t");
}
inline constexpr int kEvolvedSymbols = 3;

constexpr Node leaf(FieldSymbol symbol) {
    return leaf(Op::Terminal, static_cast<int>(symbol));
}

inline bool mentions(TreeView formula, FieldSymbol symbol) {
    return std::ranges::find(formula, leaf(symbol)) != formula.end();
}

/// Whether it is made only of what evolution draws.
bool isEvolvable(TreeView expression);

/// The trace of an expression, as a function of x and y even if it lacks y.
Tree traceInTwoVariables(const Tree& expression);

/// How the coordinates of a row make an element.
enum class Basis { SelfDual, Polynomial };
constexpr auto namesOf(Basis /*tag*/) {
    return names("self-dual", "polynomial");
}

struct FieldChoice {
    /// The Conway polynomial if empty.
    std::optional<Row> modulus{};
    Basis basis = Basis::SelfDual;

    bool operator==(const FieldChoice&) const = default;
};

/// The degree of the field that gives the formula n variables. Throws if there is none.
int fieldDegreeFor(TreeView formula, int n);

/// Gives the functions of formulas over one field.
class FormulaEvaluator {
public:
    /// Throws if the modulus is of another degree.
    explicit FormulaEvaluator(int degree, const FieldChoice& choice = {});

    /// Throws, with the reason, if the formula is not a Boolean function over this field.
    TruthTable operator()(TreeView formula);

private:
    static constexpr std::size_t kBlock = 64;
    using Values = std::array<Row, kBlock>;

    /// Leaves the subtree's values on the rows in hand in `values_[place]`.
    void evaluate(TreeView tree, std::size_t place);
    Row subfieldTrace(Row x, std::uint32_t degree) const;

    BinaryField field_;
    TabledMap elements_;
    std::vector<Values> values_;
    /// Of the rows in hand.
    Values x_{};
    Values y_{};
};

TruthTable functionOfFormula(TreeView formula, int n, const FieldChoice& choice = {});

}  // namespace bentscope
