#pragma once

#include <variant>
#include <vector>

#include "core/support/scanning.h"

namespace bentscope {

/// A table for people and for other programs. Text in it stays text in every output.
struct Table {
    /// Missing, a number, or text.
    using Value = std::variant<std::monostate, double, std::string>;

    std::vector<std::string> columns;
    std::vector<std::vector<Value>> rows{};

    template <class Number>
    static Value number(Number value) {
        return static_cast<double>(value);
    }
    static Value number(std::optional<double> value) { return value ? Value(*value) : Value(); }
    /// Capitals are the spelling that both pandas and R read as logical.
    static Value logical(bool value) { return value ? "TRUE" : "FALSE"; }
};

/// A value as it is shown: numbers are rounded, and a missing one is a dash.
std::string displayText(const Table::Value& value);

/// Numbers in full, missing values empty.
std::string csvText(const Table& table);
/// A tabular that needs no package.
std::string latexText(const Table& table);
/// Aligned, for a terminal.
std::string plainText(const Table& table);

/// The fields of the row that `text` starts with, which is removed. Quotes protect delimiters
/// and line ends; a delimiter of ' ' stands for any run of blanks.
void takeRow(std::string_view& text, char delimiter, std::vector<std::string_view>& fields);

/// Without blanks, and without what keeps a spreadsheet from taking it for a number.
inline std::string_view plainField(std::string_view field) {
    return trimmed(field, " \t\n\r=\"'`");
}

/// What a field held before its quotes were doubled and an apostrophe kept it from being a formula.
std::string unescapedField(std::string_view field);

}  // namespace bentscope
