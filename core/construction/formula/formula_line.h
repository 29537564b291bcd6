#pragma once

#include <optional>
#include <string_view>

namespace bentscope {

/// What a text says of a formula's size: `n = 8`, or `over GF(2^4)`.
struct StatedSize {
    std::optional<int> n{};
    std::optional<int> fieldDegree{};
};

/// A line such as `$f(x) = Tr(x^15)$, n = 8  # Dillon`, in parts that are views of it.
struct FormulaLine {
    /// The line without its comment.
    std::string_view content;
    std::string_view label{};
    /// What would be the formula. It has not been parsed.
    std::string_view formula{};
    /// What follows that, unless it is a size.
    std::string_view rest{};
    std::optional<StatedSize> size{};
};

FormulaLine splitFormulaLine(std::string_view line);

/// Whether a text holds something like a truth table, or a numbered variable.
bool holdsOtherNotation(std::string_view text);

/// Whether it is words, and no data.
bool isProse(std::string_view text);

}  // namespace bentscope
