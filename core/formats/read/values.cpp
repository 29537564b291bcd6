#include <map>

#include "core/formats/read/readers.h"
#include "core/formats/read/value_table.h"
#include "core/formats/read/value_token.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

using Rows = std::vector<ValueRow>;

/// A section that is mostly other numbers, such as a basis in a log, is not a set of functions.
void dropOtherMatrices(Source& source, Rows& rows) {
    std::map<int, int> balance;
    for (const ValueRow& row : rows) balance[row.line->section] += row.misfit.empty() ? 1 : -1;
    if (std::ranges::none_of(balance, [](const auto& section) { return section.second > 0; }))
        return;
    std::erase_if(rows, [&](const ValueRow& row) {
        const bool other = balance[row.line->section] <= 0;
        if (other) source.skip(row.text, "these numbers are neither bits nor signs");
        return other;
    });
}

Notation decideNotation(Source& source, const Rows& rows) {
    if (const auto asked = source.options.notation; asked && asked != Notation::Csv) return *asked;
    if (std::ranges::any_of(rows, &ValueRow::hasSigns)) return Notation::Signs;
    const auto hex = std::ranges::find_if(rows, &ValueRow::hasHex);
    if (hex == rows.end()) return Notation::Bits;
    if (std::ranges::any_of(rows, &ValueRow::hasMarkedHex)) return Notation::Hex;
    std::size_t digits = 0;
    std::size_t beyondBits = 0;
    for (const ValueRow& row : rows) {
        digits += row.digits.size();
        beyondBits += std::ranges::count_if(row.digits, [](char c) { return c > '1'; });
    }
    if (16 * beyondBits <= digits)
        source.warn(
            "read as hex, though all but a few digits are 0 or 1; if these are bits with a slip, "
            "--format bits shows where");
    const std::string letters = lowered(hex->digits.substr(0, 8));
    if (rows.size() == 1 && letters.size() > 1 && letters[0] >= 'a' &&
        std::ranges::adjacent_find(letters, std::greater_equal{}) == letters.end())
        source.warn("read as hex; if this is a product of variables, --format anf decides");
    return Notation::Hex;
}

/// Several hex words in a row may be the groups of one table, a table each, or an S-box.
void settleHexWords(Source& source, Rows& rows) {
    const auto many =
        std::ranges::find_if(rows, [](const ValueRow& row) { return row.tokens > 1; });
    if (many == rows.end() || source.options.layout) return;
    const bool listed =
        many->text.find_first_of(",;\t\"'") != kNowhere || many->text.find(" 0x") != kNowhere;
    const bool told = source.options.notation == Notation::Hex;
    const bool alike = many->digits.size() == many->tokens * many->longestToken;
    const bool plain = alike && (listed ? many->tokens < 8 && many->longestToken >= 4
                                        : rows.size() == 1 && many->longestToken > 1);
    if (!told && !plain)
        source.fail(many->text,
                    "a list of words can be read in several ways: --format sbox takes each output "
                    "bit as a function, --layout rows takes each line as one hex table, and "
                    "--layout joined takes the lines together");
    if (!listed)
        return source.warn(
            "read the hex words of a line as groups of one table; if they are the words of an "
            "S-box, --format sbox decides");
    source.warn(
        "read each hex word as a function; --layout rows takes a line's words as groups of one "
        "table");
    Rows words;
    for (const ValueRow& row : rows) {
        std::string_view rest = row.text;
        for (auto word = takeToken(rest, kValueSeparators); !word.empty();
             word = takeToken(rest, kValueSeparators))
            scanRow(words.emplace_back(ValueRow{word, row.line, true, row.tokens == 1}));
    }
    rows = std::move(words);
}

bool standsAlone(const ValueRow& row) {
    return row.line->sized || !row.line->name.empty() || row.hasMarkedHex;
}

bool allOfOneWidth(const Rows& rows) {
    return std::ranges::all_of(
        rows, [&](const ValueRow& row) { return row.digits.size() == rows.front().digits.size(); });
}

/// For a truth table without a header: the row of the function that each line gives, the first
/// column being x1. Empty unless the first columns run through every input once.
std::vector<Row> inputsOf(const Rows& rows) {
    const auto n = static_cast<std::size_t>(std::countr_zero(rows.size()));
    if (rows.size() < 4 || !std::has_single_bit(rows.size()) || !allOfOneWidth(rows) ||
        rows.front().digits.size() <= n)
        return {};
    std::vector<Row> inputs;
    std::vector<bool> seen(rows.size());
    for (const ValueRow& row : rows) {
        Row x = 0;
        for (std::size_t i = 0; i < n; ++i) x |= static_cast<Row>(row.digits[i] == '1') << i;
        if (seen[x] || row.tokens == 1 || standsAlone(row)) return {};
        seen[x] = true;
        inputs.push_back(x);
    }
    return inputs;
}

Layout decideLayout(Source& source, const Rows& rows, Notation notation) {
    if (source.options.layout) return *source.options.layout;
    if (rows.size() == 1) return Layout::Rows;
    const std::size_t width = rows.front().digits.size();
    const bool even = allOfOneWidth(rows);
    if (notation != Notation::Hex && even && width == 1) return Layout::Joined;
    const bool bracketed = std::ranges::all_of(rows, &ValueRow::bracketed);
    const bool separate = std::ranges::any_of(rows.begin() + 1, rows.end(), standsAlone);
    const bool stacks = even && std::has_single_bit(rows.size()) && !separate;
    if (notation == Notation::Bits && bracketed && stacks && width < rows.size()) {
        if (std::has_single_bit(width))
            source.warn(fmt::format(
                "read the {} columns as functions; for a function a row, give --layout rows",
                width));
        return Layout::Columns;
    }
    const bool whole = std::ranges::all_of(
        rows, [](const ValueRow& row) { return std::has_single_bit(row.digits.size()); });
    std::size_t total = 0;
    for (const ValueRow& row : rows) total += row.digits.size();
    if (const auto n = source.options.n;
        n && !separate && total * (notation == Notation::Hex ? 4 : 1) == rowCount(*n) &&
        rowCount(*n) > 16)
        return Layout::Joined;
    // Wrapped text has full lines and then a shorter one.
    const bool ragged =
        std::all_of(rows.begin(), rows.end() - 1,
                    [width](const ValueRow& row) { return row.digits.size() == width; }) &&
        rows.back().digits.size() < width;
    if (!whole && !bracketed && ragged && std::has_single_bit(total) && !separate &&
        !source.options.n) {
        source.warn("joined the wrapped lines into one function; --layout decides");
        return Layout::Joined;
    }
    if (whole && !even && !separate && !source.options.n)
        source.warn(
            "the lines differ in length, and each was read as a function; if the short ones are "
            "headings, put # before them");
    if (whole && stacks && !bracketed && !source.options.n)
        source.warn(
            fmt::format("read the {} lines as a function each; for one wrapped function give "
                        "--layout joined, and for a function a column --layout columns",
                        rows.size()));
    return Layout::Rows;
}

void addRow(Source& source, const ValueRow& row, std::string_view digits, Notation notation) {
    // A heading such as "n = 16" may mean the length, so it only serves where digits are missing.
    const bool needsSize = row.line->sized || !std::has_single_bit(digits.size());
    addFunction(source, row.text, digits, notation, needsSize ? row.line->n : std::nullopt,
                row.leads ? row.line->name : "");
    const int n = source.reading.entries.back().function.variables();
    if (const int stated = row.line->n.value_or(n); stated != n &&
                                                    std::cmp_not_equal(stated, rowCount(n)) &&
                                                    source.reading.entries.size() == 1)
        source.warn(
            fmt::format("the file says n = {}, but its first function has {}; for hex that lacks "
                        "leading zeros, -n decides",
                        stated, counted(n, "variable")));
}

/// Line i gives row `inputs[i]` of each function, or row i if there are no inputs.
void addColumns(Source& source, const Rows& rows, Notation notation,
                const std::vector<Row>& inputs) {
    const std::size_t width = rows.front().digits.size();
    for (const ValueRow& row : rows)
        if (row.digits.size() != width)
            source.fail(row.text, fmt::format("this row has {}, and the first has {}",
                                              counted(row.digits.size(), "value"), width));
    std::string digits(rows.size(), '0');
    for (std::size_t column = inputs.empty() ? 0 : std::countr_zero(rows.size()); column < width;
         ++column) {
        for (std::size_t i = 0; i < rows.size(); ++i)
            digits[inputs.empty() ? i : inputs[i]] = rows[i].digits[column];
        addFunction(source, rows.front().text, digits, notation, std::nullopt, "");
    }
}

/// A title, or a label on a line of several values, starts the next function.
void addJoined(Source& source, const Rows& rows, Notation notation) {
    for (auto first = rows.begin(); first != rows.end();) {
        std::string digits = first->digits;
        auto next = first + 1;
        for (; next != rows.end() && next->line->section == first->line->section &&
               (!next->leads || next->line->name.empty() || next->digits.size() == 1 ||
                isDigit(next->line->name[0]));
             ++next)
            digits += next->digits;
        addRow(source, *first, digits, notation);
        first = next;
    }
}

}  // namespace

void readValues(Source& source, std::span<const DataLine> lines) {
    Rows rows = splitRows(source, lines);
    dropOtherMatrices(source, rows);
    if (rows.empty()) return;
    const Notation notation = source.reading.notation = decideNotation(source, rows);
    for (const ValueRow& row : rows) requireNotation(source, row, notation);
    if (notation == Notation::Hex) settleHexWords(source, rows);

    const std::vector<Row> inputs =
        notation == Notation::Bits && !source.options.layout ? inputsOf(rows) : std::vector<Row>();
    if (!inputs.empty())
        source.warn(
            "read as a truth table without a header, the first column being x1; --variable-order "
            "x1-high reverses the columns, and --layout reads them all as values");
    source.reading.layout = inputs.empty() ? decideLayout(source, rows, notation) : Layout::Columns;
    if (source.reading.layout == Layout::Columns) addColumns(source, rows, notation, inputs);
    if (source.reading.layout == Layout::Joined) addJoined(source, rows, notation);
    if (source.reading.layout == Layout::Rows)
        for (const ValueRow& row : rows) addRow(source, row, row.digits, notation);
    if (inputs.empty()) return;
    source.reading.notation = Notation::Csv;
    source.reading.bitOrder.reset();
}

}  // namespace bentscope
