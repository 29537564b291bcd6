#pragma once

#include "core/boolean/truth_table.h"

namespace bentscope {

/// Takes a function to the coefficients of its algebraic normal form, and those back again.
/// Row m of the coefficients stands for the product of the variables in m.
TruthTable moebius(const TruthTable& f);

/// The degree of a table of coefficients; 0 for both constants.
int degreeOfAnf(const TruthTable& coefficients);

inline int degreeOf(const TruthTable& f) {
    return degreeOfAnf(moebius(f));
}

/// Highest degree first, then by variable number.
std::vector<Row> monomials(const TruthTable& coefficients);

/// The monomials of linear.x + constant.
std::vector<Row> affineTerms(Row linear, bool constant);

/// How a notation spells a polynomial: the text around a variable's number, and between parts.
struct AnfStyle {
    std::string_view before = "x";
    std::string_view after{};
    std::string_view times = "*";
    std::string_view plus = " + ";
    /// In place of the numbers, if there are any.
    std::span<const std::string> names{};
};

inline constexpr AnfStyle kLatexStyle{
    .before = "x_{", .after = "}", .times = " ", .plus = " \\oplus\n  "};

std::string anfText(std::span<const Row> terms, const AnfStyle& style = {});

/// The formula if it has at most `maxTerms` terms; otherwise its start, or just its size.
std::string anfSummary(const TruthTable& coefficients, std::size_t maxTerms);

}  // namespace bentscope
