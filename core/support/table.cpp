#include "core/support/table.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/support/lists.h"
#include "core/support/scanning.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

std::string latexEscaped(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        switch (c) {
            case '\\': escaped += "\\textbackslash{}"; break;
            case '~': escaped += "\\textasciitilde{}"; break;
            case '^': escaped += "\\textasciicircum{}"; break;
            case '<': escaped += "\\textless{}"; break;
            case '>': escaped += "\\textgreater{}"; break;
            case '|': escaped += "\\textbar{}"; break;
            case '[': escaped += "{[}"; break;
            default: escaped += isOneOf(c, "&%$#_{}") ? std::string{'\\', c} : std::string{c};
        }
    }
    return escaped;
}

/// Quotes a text if it needs it, and keeps a spreadsheet from taking it for a formula.
std::string csvField(std::string_view text) {
    std::string field = isOneOf(charAt(text, pastAll(text, kSpaces)), "=+-@") ? "'" : "";
    for (const char c : text) field.append(c == '"' ? 2 : 1, c);
    // Unquoted, a bracket or a comment that a name opens would swallow the fields after it.
    return hasAnyOf(field, ",;\"\t\r\n#([*") ? fmt::format("\"{}\"", field) : field;
}

std::string csvValue(const Table::Value& value) {
    if (const auto* number = std::get_if<double>(&value)) return fmt::format("{}", *number);
    const auto* text = std::get_if<std::string>(&value);
    return text == nullptr ? "" : csvField(*text);
}

/// The header, then the rows.
template <class Convert>
std::vector<std::vector<std::string>> cellsOf(const Table& table, Convert convert) {
    std::vector<std::vector<std::string>> lines{mapped(table.columns, convert)};
    for (const auto& row : table.rows) lines.push_back(mapped(row, convert));
    return lines;
}

bool holdsText(const Table& table, std::size_t column) {
    return std::ranges::any_of(table.rows, [column](const auto& row) {
        return std::holds_alternative<std::string>(row[column]);
    });
}

}  // namespace

std::string displayText(const Table::Value& value) {
    if (const auto* number = std::get_if<double>(&value))
        return *number != 0 && std::abs(*number) < 1e-3 ? fmt::format("{:.1e}", *number)
                                                        : scoreText(*number);
    const auto* text = std::get_if<std::string>(&value);
    return text == nullptr ? "-" : *text;
}

std::string csvText(const Table& table) {
    std::string text;
    for (const auto& line : cellsOf(table, csvValue))
        text += fmt::format("{}\n", fmt::join(line, ","));
    return text;
}

std::string latexText(const Table& table) {
    std::string text = "\\begin{tabular}{";
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        text += holdsText(table, column) ? 'l' : 'r';
    text += "}\n\\hline\n";
    const auto lines =
        cellsOf(table, [](const Table::Value& value) { return latexEscaped(displayText(value)); });
    for (const auto& line : lines)
        text += fmt::format("{} \\\\\n{}", fmt::join(line, " & "),
                            &line == &lines.front() ? "\\hline\n" : "");
    return text + "\\hline\n\\end{tabular}\n";
}

std::string plainText(const Table& table) {
    auto lines = cellsOf(table, displayText);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        std::size_t width = 0;
        for (const auto& line : lines) width = std::max(width, line[column].size());
        const bool left = holdsText(table, column);
        for (auto& line : lines)
            line[column].insert(left ? line[column].size() : 0, width - line[column].size(), ' ');
    }
    std::string text;
    for (const auto& line : lines) {
        text += fmt::format("{}", fmt::join(line, "  "));
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

}  // namespace bentscope
