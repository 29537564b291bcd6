#include "core/methods/tree/formula_encoding.h"

#include "core/construction/formula/formula_parser.h"
#include "core/construction/formula/formula_text.h"

namespace bentscope {

FormulaEncoding::FormulaEncoding(const Settings& settings, const Symmetry& /*symmetry*/,
                                 const Control& /*control*/)
    : TreeGenomes(settings, kFieldOperators, kEvolvedSymbols) {}

Candidate FormulaEncoding::candidateOf(TreeId tree) const {
    return {.score = {}, .genome = traceInTwoVariables(forest_.flatten(tree))};
}

std::string FormulaEncoding::write(TreeId tree) const {
    return formulaText(forest_.flatten(tree));
}

TreeId FormulaEncoding::read(std::string_view text) {
    const Tree tree = parseFormula(text);
    if (!isEvolvable(tree)) throw Error("a stored formula holds what evolution never draws");
    return adopt(tree);
}

}  // namespace bentscope
