#include <cmath>

#include "core/formats/read/csv_records.h"
#include "core/formats/read/decode.h"
#include "core/formats/read/readers.h"
#include "core/formats/read/value_table.h"
#include "core/formats/read/value_token.h"
#include "core/formats/read/variable_columns.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

struct Sheet {
    Record header;
    char delimiter;
    /// The text below the header.
    std::string_view body;
};

std::string_view plainCell(std::string_view field) {
    constexpr std::string_view kHardSpace = "\u00a0";
    while (field.starts_with(kHardSpace)) field.remove_prefix(kHardSpace.size());
    while (field.ends_with(kHardSpace)) field.remove_suffix(kHardSpace.size());
    return trimmed(field, " \t\n=\"'");
}

std::optional<std::size_t> columnNamed(const Record& header,
                                       std::span<const std::string_view> candidates) {
    for (const std::string_view candidate : candidates)
        for (std::size_t i = 0; i < header.size(); ++i)
            if (isAnyOf(plainCell(header[i]), names(candidate))) return i;
    return std::nullopt;
}

/// A column of whole functions, the most exact kind first.
std::optional<std::size_t> functionColumn(const Record& header) {
    return columnNamed(header, names("hex", "hexadecimal", "bits", "signs", "anf", "polynomial",
                                     "formula", "tree", "truth table", "truth_table", "tt"));
}

/// The columns named x1, x2, ..., or else a, b, c, ... with at least one column to spare.
std::vector<std::size_t> inputColumns(const Record& header) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size(); ++i)
        if (variableNumber(toTypewriter(plainCell(header[i])))) columns.push_back(i);
    if (columns.empty())
        for (std::size_t i = 0; i + 1 < header.size(); ++i)
            if (header[i].size() == 1 &&
                lowered(header[i][0]) == static_cast<char>('a' + columns.size()))
                columns.push_back(i);
    return columns.size() < header.size() ? columns : std::vector<std::size_t>();
}

std::vector<Record> recordsOf(const Source& source, const Sheet& sheet, std::size_t most) {
    std::vector<Record> records;
    for (std::string_view rest = sheet.body; !rest.empty() && records.size() < most;) {
        if (rest.starts_with('#') || rest.starts_with("//")) {
            takeLine(rest);
            continue;
        }
        Record record = takeRecord(rest, sheet.delimiter);
        const bool blank = std::ranges::all_of(record, [](std::string_view field) {
            return trimmed(field, "-=:+ ").empty() &&
                   (field.empty() || field.find('+') == kNowhere);
        });
        if (blank || record == sheet.header) continue;
        if (records.size() == 4 * kMaxFunctionsRead)
            source.fail(record.front(),
                        fmt::format("a file can have up to {} rows", records.size()));
        records.push_back(std::move(record));
    }
    return records;
}

bool isBit(std::string_view field) {
    const ValueToken value = classifyValue(plainCell(field));
    return value.kind == ValueKind::Binary && value.digits.size() == 1;
}

bool startsSheet(const Source& source, const Sheet& sheet) {
    const std::vector<std::size_t> inputs = inputColumns(sheet.header);
    const auto column = functionColumn(sheet.header);
    const bool isSum = std::ranges::any_of(
        sheet.header, [](std::string_view field) { return consistsOf(field, "+*^="); });
    if (isSum || (!column && inputs.empty())) return false;
    const std::vector<Record> first = recordsOf(source, sheet, 1);
    if (first.empty()) return false;
    const Record& record = first.front();
    if (!column)
        return inputs.back() < record.size() && record.size() > inputs.size() &&
               std::ranges::any_of(inputs, [&](std::size_t i) { return isBit(record[i]); });
    // A title may have "hex" in it too, but the lines below it do not have its columns.
    const bool prose = sheet.delimiter == ' ' && sheet.header.size() > 1;
    return (prose ? record.size() == sheet.header.size()
                  : record.size() > *column && (record.size() > 1) == (sheet.header.size() > 1)) &&
           (!prose || isData(shapeOf(record[*column])));
}

std::optional<Sheet> findSheet(const Source& source) {
    std::string_view rest = source.text;
    for (int line = 0; line < 50 && !rest.empty(); ++line) {
        const std::string_view from = rest;
        const std::string_view text = takeLine(rest);
        if (text.size() > 100'000) break;
        for (const char delimiter : {',', ';', '\t', ' '}) {
            if (delimiter != ' ' && !isOneOf(delimiter, text)) continue;
            Sheet sheet{{}, delimiter, from};
            sheet.header = takeRecord(sheet.body, delimiter);
            // A lone word above lines of values is a title, and they are read as lines.
            if (sheet.header.size() == 1 &&
                !isAnyOf(plainCell(sheet.header[0]), names("hex", "signs")))
                continue;
            if (sheet.header.size() == 1) sheet.delimiter = '\t';
            if (startsSheet(source, sheet)) return sheet;
        }
        if (isData(shapeOf(trimmed(text, " \t,;"))) && !text.starts_with('#') &&
            !consistsOf(trimmed(text), "-=,; "))
            break;
    }
    return std::nullopt;
}

/// The records that have something like data in `column`. Others are totals, notes or gaps.
std::vector<Record> dataRecords(Source& source, const Sheet& sheet, std::size_t column) {
    std::vector<Record> records = recordsOf(source, sheet, kNowhere);
    std::erase_if(records, [&](const Record& record) {
        const bool empty = column >= record.size() || plainCell(record[column]).empty();
        const bool note = empty || (column == 0 && shapeOf(record[0]) == Shape::Prose &&
                                    record[0].size() > 3 && std::ranges::none_of(record, isBit));
        if (note)
            source.skip(
                spanning(record.front(), record.back()),
                fmt::format("it has no value under \"{}\"", shortened(sheet.header[column], 20)));
        if (!note && record.size() > sheet.header.size() && !plainCell(record.back()).empty() &&
            !record[sheet.header.size()].starts_with('#'))
            source.fail(record[sheet.header.size()],
                        fmt::format("this row has {}, and the header has {}",
                                    counted(record.size(), "field"), sheet.header.size()));
        return note;
    });
    return records;
}

std::vector<DataLine> cellsOf(Source& source, const Sheet& sheet, std::size_t column) {
    const auto sizeColumn = columnNamed(sheet.header, names("n", "variables", "vars"));
    const auto nameColumn = columnNamed(sheet.header, names("name", "label", "id"));
    std::vector<DataLine> cells;
    for (const Record& record : dataRecords(source, sheet, column)) {
        DataLine& cell = cells.emplace_back(DataLine{plainCell(record[column])});
        cell.shape = shapeOf(cell.text) == Shape::Tree ? Shape::Tree : Shape::Polynomial;
        if (nameColumn && *nameColumn < record.size()) cell.name = fieldText(record[*nameColumn]);
        if (!sizeColumn || *sizeColumn >= record.size() || record[*sizeColumn].empty()) continue;
        const std::string_view size = plainCell(record[*sizeColumn]);
        std::string number = toTypewriter(size);
        std::ranges::replace(number, ',', '.');
        const auto value = realIn(number);
        if (!value || *value != std::floor(*value) || std::abs(*value) > 1e6)
            source.fail(size, "n must be a whole number");
        cell.n = static_cast<int>(*value);
    }
    return cells;
}

void readFunctionRows(Source& source, const Sheet& sheet, std::size_t column) {
    const std::string_view kind = plainCell(sheet.header[column]);
    const std::vector<DataLine> cells = cellsOf(source, sheet, column);
    if (isAnyOf(kind, names("anf", "polynomial", "formula", "tree")))
        return readFormulas(source, cells);
    std::vector<ValueRow> rows;
    for (const DataLine& cell : cells) scanRow(rows.emplace_back(ValueRow{cell.text, &cell}));
    Notation notation = startsAs(kind, "hex") || (startsAs(kind, "t") &&
                                                  std::ranges::any_of(rows, &ValueRow::hasHex))
                            ? Notation::Hex
                            : Notation::Bits;
    if (startsAs(kind, "signs")) notation = Notation::Signs;
    bool stripped = false;
    for (ValueRow& row : rows) {
        const auto n = source.options.n ? source.options.n : row.line->n;
        if (notation == Notation::Hex && (row.tokens > 1 || row.text.find('.') != kNowhere) &&
            !consistsOf(row.text, "0123456789abcdefABCDEFx "))
            source.fail(row.text,
                        "this is a number, not hex: a spreadsheet may have rewritten it. Keep hex "
                        "as text, with 0x in front");
        requireNotation(source, row, notation);
        // A spreadsheet drops the leading zeros of whatever looks like a number.
        if (notation == Notation::Bits && n && *n > 0 && *n <= 6 && row.tokens == 1 &&
            row.digits.size() < rowCount(*n) && row.digits.starts_with('1')) {
            row.digits.insert(0, rowCount(*n) - row.digits.size(), '0');
            source.warn(fmt::format("restored the leading zeros of {}", row.text));
        }
        stripped |= !n && !row.hasMarkedHex && row.digits.size() != rows.front().digits.size();
        addFunction(source, row.text, row.digits, notation, n, row.line->name);
        if (n && source.reading.entries.back().function.variables() != *n)
            source.fail(row.text, fmt::format("this has {}, but n is given as {}",
                                              counted(row.digits.size(), "value"), *n));
    }
    if (stripped)
        source.warn(
            "the values differ in length; if a spreadsheet dropped leading zeros, -n restores "
            "them");
}

void readTruthTable(Source& source, const Sheet& sheet) {
    std::vector<std::size_t> inputs = inputColumns(sheet.header);
    const std::vector<Record> records = dataRecords(source, sheet, inputs.front());
    std::vector<std::string> spelled;
    spelled.reserve(inputs.size());
    for (const std::size_t i : inputs) spelled.push_back(toTypewriter(plainCell(sheet.header[i])));
    const std::vector<int> positions = variablePositions(Record(spelled.begin(), spelled.end()));
    const bool lettered = spelled.front().size() == 1;
    // In a, b, c, d, e, f, g the last letters may be outputs.
    if (lettered && std::has_single_bit(records.size()))
        inputs.resize(std::min<std::size_t>(inputs.size(), std::countr_zero(records.size())));
    if (!lettered && positions.empty())
        source.fail(sheet.header[inputs.front()],
                    "the variables must be x1 to xn, or x0 onwards, each once");
    const int n = static_cast<int>(inputs.size());
    if (n > kMaxVariables || records.size() != rowCount(n))
        source.fail(sheet.header.front(),
                    fmt::format("a truth table of {} needs 2^{} rows, and this has {}",
                                counted(n, "variable"), n, records.size()));

    const auto bitIn = [&](const Record& record, std::size_t column) {
        if (column >= record.size() || !isBit(record[column]))
            source.fail(
                record[std::min(column, record.size() - 1)],
                fmt::format("expected 0 or 1 under \"{}\"", shortened(sheet.header[column], 20)));
        return classifyValue(plainCell(record[column])).digits == "1";
    };
    std::vector<const Record*> byRow(records.size());
    for (const Record& record : records) {
        Row x = 0;
        for (int i = 0; i < n; ++i)
            x |= static_cast<Row>(bitIn(record, inputs[i])) << (lettered ? i : positions[i]);
        if (std::exchange(byRow[x], &record) != nullptr)
            source.fail(record.front(), "this row repeats the inputs of an earlier one");
    }
    for (std::size_t column = 0; column < sheet.header.size(); ++column) {
        if (std::ranges::count(inputs, column) > 0 ||
            isAnyOf(sheet.header[column], names("", "#", "i", "x", "row", "index", "id")))
            continue;
        const auto bits = std::ranges::count_if(records, [&](const Record& record) {
            return column < record.size() && isBit(record[column]);
        });
        if (std::cmp_less_equal(2 * bits, records.size())) {
            source.skip(sheet.header[column], "this column does not hold 0s and 1s");
            continue;
        }
        source.reserve(sheet.header[column], n);
        source.reading.entries.push_back(
            {TruthTable::from(n, [&](Row x) { return bitIn(*byRow[x], column); }),
             fieldText(sheet.header[column])});
    }
    source.namesVariables = true;
}

}  // namespace

bool readCsv(Source& source) {
    auto sheet = findSheet(source);
    if (!sheet) return false;
    const auto column = functionColumn(sheet->header);
    // Names keep their own letters, unless the table is one of formulas.
    if (column && !startsAs(plainCell(sheet->header[*column]), "hex")) {
        source.text = toTypewriter(source.text);
        sheet = findSheet(source);
        if (!sheet) return false;
    }
    if (const auto found = functionColumn(sheet->header))
        readFunctionRows(source, *sheet, *found);
    else
        readTruthTable(source, *sheet);
    source.reading.notation = Notation::Csv;
    return true;
}

}  // namespace bentscope
