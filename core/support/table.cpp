#include "core/support/table.h"

#include <cmath>

#include <fmt/format.h>

#include "core/support/lists.h"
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

std::size_t closingQuote(std::string_view text) {
    std::size_t at = text.find('"', 1);
    while (at != kNowhere && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
    return at;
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

void takeRow(std::string_view& text, char delimiter, std::vector<std::string_view>& fields) {
    fields.clear();
    if (delimiter == ' ') {
        std::string_view line = takeLine(text);
        for (auto field = takeToken(line, " \t\r|"); !field.empty();
             field = takeToken(line, " \t\r|"))
            fields.push_back(field);
        return;
    }
    const auto closes = [&](std::size_t open) {
        return isOneOf(charAt(text, nextOf(text, ")]\n", open)), ")]");
    };
    for (bool more = true; more;) {
        text.remove_prefix(pastAll(text, " \r"));
        const std::size_t close = text.starts_with('"') ? closingQuote(text) : kNowhere;
        std::size_t end = close == kNowhere ? 0 : close;
        // Brackets protect the commas of a tree or a list that has no quotes.
        for (int depth = 0;
             end < text.size() && text[end] != '\n' && (text[end] != delimiter || depth > 0); ++end)
            if (isOneOf(text[end], "(["))
                depth += closes(end) ? 1 : 0;
            else if (isOneOf(text[end], ")]") && depth > 0)
                --depth;
        const std::string_view field = trimmed(text.substr(0, end));
        // Text after the closing quote stays, so that it is reported and not lost.
        fields.push_back(close != kNowhere && field.size() == close + 1 ? field.substr(1, close - 1)
                                                                        : field);
        more = charAt(text, end) == delimiter;
        text.remove_prefix(std::min(text.size(), end + 1));
    }
}

std::string unescapedField(std::string_view field) {
    if (field.starts_with('\'') && isOneOf(charAt(field, pastAll(field, kSpaces, 1)), "=+-@"))
        field.remove_prefix(1);
    std::string text;
    for (std::size_t i = 0; i < field.size(); i += field.substr(i).starts_with("\"\"") ? 2 : 1)
        text += field[i];
    return text;
}

}  // namespace bentscope
