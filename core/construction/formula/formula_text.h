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

}  // namespace bentscope
