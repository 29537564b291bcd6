#include "core/construction/formula/formula_parser.h"
#include "core/construction/formula/formula_text.h"
#include "core/problem/problem.h"
#include "core/support/scanning.h"
#include "core/tree/tree_text.h"

namespace bentscope {

std::string sizesText(std::span<const int> sizes) {
    return fmt::format("{}", fmt::join(sizes, ","));
}

std::vector<int> parseSizes(std::string_view text) {
    std::vector<int> sizes;
    for (auto token = takeToken(text, ", "); !token.empty() || sizes.empty();
         token = takeToken(text, ", ")) {
        const auto size = numberIn(token);
        if (!size)
            throw Error("the sizes must be a list such as 6,8; \"{}\" is not a number", token);
        sizes.push_back(*size);
    }
    return sizes;
}

std::vector<std::string> terminalNames(const Problem& problem) {
    static constexpr auto kSymbols = namesOf(FieldSymbol{});
    return std::visit(Cases{[](const OneFunction& function) { return variableNames(function.n); },
                            [](const ConstructionSettings& rule) { return terminalNames(rule); },
                            [](const TraceFormula&) {
                                return std::vector<std::string>(kSymbols.begin(), kSymbols.end());
                            }},
                      problem.subject);
}

std::string treeText(TreeView tree, const Problem& problem) {
    return problem.formula() ? formulaText(tree) : treeText(tree, terminalNames(problem));
}

Tree parseTree(std::string_view text, const Problem& problem) {
    return problem.formula() ? parseFormula(text) : parseTree(text, terminalNames(problem));
}

}  // namespace bentscope
