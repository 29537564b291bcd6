#pragma once

#include "core/construction/proof.h"
#include "core/problem/formula_check.h"
#include "core/support/json_fwd.h"
#include "core/support/table.h"

namespace bentscope {

/// What a construction, primary or secondary, is exported as. Sage is for formulas only.
enum class RuleNotation { Latex, Sage };
constexpr auto namesOf(RuleNotation /*tag*/) {
    return names("latex", "sage");
}

/// The start of a script that works in the field as we do.
inline constexpr std::string_view kSageField = R"(from sage.all import GF
from sage.crypto.boolean_function import BooleanFunction


def elements_of(K):
    """In the order of the rows, which are coordinates in a self-dual basis. That comes by
    Gram-Schmidt on 1, t, t^2, ... Such a basis adds up to 1, and no part of it may."""
    rest = [K.zero()] + [K.gen()**i for i in range(K.degree())]
    basis, elements = [], [K.zero()]
    while len(basis) < K.degree():
        last = len(basis) + 1 == K.degree()
        b = next(v + w for v in rest for w in rest
                 if (v + w).trace() == 1 and (last or sum(basis) + v + w != 1))
        rest = [w + (w*b).trace()*b for w in rest]
        basis.append(b)
        elements += [e + b for e in elements]
    return elements
)";

/// LaTeX that needs no package, or a script that defines the function for any n and checks it.
std::string writeFormula(const FormulaCheck& check, RuleNotation notation);

/// A row for each n.
Table tableOf(const FormulaCheck& check);

/// Adds `formula`, `latex`, `verdict`, `reason` and `checked`.
void addFormula(Json& json, const FormulaCheck& check);

/// A secondary construction as paragraphs of LaTeX, with its proof if it has one. They need no
/// package.
std::string ruleLatex(const TruthTable& rule, SeedFunctionKind kind, Target target,
                      const Trial& trial);

}  // namespace bentscope
