#pragma once

#include "core/construction/formula/formula.h"

namespace bentscope {

/// How tightly an operator holds its arguments.
enum class Binding { Sum, Product, Power, Atom };
Binding bindingOf(Op op);

/// What a square, an inverse or a power raises its argument to.
std::string exponentText(const Node& node);

/// `Tr((y + x/(x + y))/(x + y + 1))`, which reads back as the same tree.
std::string formulaText(TreeView formula);

/// Says in a sentence how a function was made from the formula.
std::string formulaOrigin(TreeView formula, int n, const FieldChoice& choice = {});

/// For math mode.
std::string formulaLatex(TreeView formula);

/// An expression for SageMath in x, y, t, `one`, `zero`, `div()` and `Tr()`.
std::string formulaSage(TreeView formula);

/// Reads `Tr((y + x/(x + y))/(x + y + 1))` or `Tr_4(t^17*x^17)`, and what papers write for such:
/// `Tr_1^4`, `x^{-1}`, `xy` (which binds closer than `/`), `\frac{}{}`. Exponents and the
/// degrees of traces may be arithmetic, as in `Tr_1^{n/2}(x^{2^{n/2}+1})`; `n`, the number of
/// variables, is needed only there. Throws `SyntaxError`.
Tree parseFormula(std::string_view text, std::optional<int> n = {});

/// Whether a text calls a trace, as no other notation does.
bool callsTrace(std::string_view text);

}  // namespace bentscope
