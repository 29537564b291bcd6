
#include "core/boolean/anf.h"
#include "core/formats/read/phases.h"
#include "core/formats/read/type/recognise.h"
#include "core/support/json.h"
#include "core/support/table.h"

namespace bentscope::read {
namespace {

bool isDecimalTable(const Source& source, const Cell& cell) {
    return source.options.notation == Notation::Decimal ||
           (cell.role == Role::Decimal && isDecimal(cell.text));
}

/// The n of a table of `length` digits. A size that is stated restores lost leading zeros.
int sizeOfTable(Source& source, const Cell& cell, std::size_t length) {
    const bool hex = cell.type.kind == Kind::Hex;
    const Declaration* const stated = cell.declaration;
    const bool whole = std::has_single_bit(length) && !isDecimalTable(source, cell);
    // Far from the data, "n = 16" may mean the length, and so serves only where digits are missing.
    std::optional<int> n = source.options.n;
    if (!n && stated != nullptr && (!whole || (cell.sized && stated->firm))) n = stated->n;
    const bool lostZeros = !hex && n > 0 && n <= kMaxVariables && length < rowCount(*n) &&
                           (cell.type.literal || (cell.keyed && n <= 6 && cell.text[0] == '1' &&
                                                  !cell.type.spaced && !cell.quoted));
    if (lostZeros && !cell.type.literal)
        source.warn("restored leading zeros that a spreadsheet may have dropped");
    if (n && (hex || lostZeros)) return *n;
    if (isDecimalTable(source, cell)) source.fail(cell.text, kDecimalHasNoSize);
    if (!whole && (hex || cell.type.literal))
        source.fail<Undecided>(
            cell.text,
            fmt::format("{} digits are no whole table, whose length is a power of two. Give ‹n› "
                        "if leading zeros are missing{}",
                        length, isDecimal(cell.text) ? ", and ‹format decimal› for a number" : ""));
    const int size = hex ? 2 + std::countr_zero(length) : source.variablesFor(cell.text, length);
    if (stated == nullptr || stated->n == size || source.options.n ||
        std::cmp_equal(stated->n, length * (hex ? 4 : 1)))
        return size;
    if (cell.keyed && cell.sized)
        source.fail(cell.text, fmt::format("this has {}, but n is given as {}",
                                           counted(length, "value"), stated->n));
    if (source.reading.warnings.size() < 8)
        source.warn(fmt::format(
            "the file says n = {}, but a table in it has {}{}", stated->n,
            counted(size, "variable"),
            hex && size < stated->n ? "; for hex that lacks leading zeros, ‹n› decides" : ""));
    return size;
}

int reserveTable(Source& source, const Cell& cell, std::size_t length) {
    const int n = sizeOfTable(source, cell, length);
    source.reserve(cell.text, n);
    return n;
}

/// `cell` gives the notation, the label and the place.
TruthTable tableOf(Source& source, const Cell& cell, std::string_view digits, int n) {
    TruthTable f;
    if (cell.type.kind == Kind::Hex) {
        const bool isNumber = isDecimalTable(source, cell);
        try {
            f = TruthTable::fromHex(
                n, isNumber ? mpz_class(std::string(digits), 10).get_str(16) : digits);
        } catch (const Error& error) {
            source.fail<Undecided>(
                cell.text,
                isNumber ? fmt::format("this number is too large for n = {}", n) : error.cause());
        }
    } else {
        const char one = cell.type.kind == Kind::Bits ? '1' : '-';
        const std::size_t zeros = rowCount(n) - digits.size();
        f = TruthTable::from(n, [&](Row x) { return x >= zeros && digits[x - zeros] == one; });
        if (cell.type.literal) f = reversedRows(f);
    }
    f = source.ordered(std::move(f), cell.type.kind == Kind::Hex || cell.type.literal
                                         ? BitOrder::F0Last
                                         : BitOrder::F0First);
    if (cell.role != Role::Coefficients) return f;
    if (!source.options.notation && n >= 4 && n % 2 == 0 && dualOf(walsh(f))) {
        source.warn("read bent values as a truth table; ‹format anf› takes them as coefficients");
        return f;
    }
    source.warn(
        fmt::format("read the values as coefficients of the ANF, in the order 1, x1, x2, x1x2, "
                    "...; ‹format {}› takes them as a truth table",
                    nameOf(static_cast<Notation>(cell.type.kind))));
    return moebius(f);
}

bool isOneLength(const Cells& cells) {
    return std::ranges::all_of(
        cells, [&](const Cell& cell) { return cell.type.length == cells[0].type.length; });
}

/// Nothing but line ends sets the cells apart, so they might be parts of one whole.
bool areBareLines(const Cells& cells) {
    return std::ranges::none_of(cells | std::views::drop(1), [&](const Cell& cell) {
        return cell.sized || cell.quoted || cell.keyed || cell.type.literal || cell.width > 1 ||
               cell.amongWords || (cell.apart && !cell.listed) ||
               cell.section != cells[0].section || (!cell.label.empty() && !cell.listed);
    });
}

Layout layoutOf(Source& source, const Cells& cells) {
    if (source.options.layout) return *source.options.layout;
    if (cells.size() == 1 || source.options.match || isDecimalTable(source, cells[0]))
        return Layout::Rows;
    if (std::ranges::all_of(cells, &Cell::isOneValue)) return Layout::Joined;
    const Type& type = cells[0].type;
    const bool bracketed = std::ranges::all_of(cells, [](const Cell& c) { return c.bracketed; });
    if (!isOneLength(cells)) {
        const auto isSure = [&](const Cell& c) {
            return c.sized || ((c.type.literal || c.bracketed) && c.role == cells[0].role &&
                               c.role != Role::Unknown);
        };
        if (!source.options.n && !std::ranges::all_of(cells, isSure) && type.kind != Kind::Signs)
            source.warn(
                "the lines differ in length, and each was read as a function; if the short ones "
                "are headings or counts, ‹match› picks the others");
        return Layout::Rows;
    }
    if (!std::has_single_bit(cells.size()) || !areBareLines(cells)) return Layout::Rows;
    if (type.kind == Kind::Bits && bracketed && type.length < cells.size()) {
        if (std::has_single_bit(type.length))
            source.warn(fmt::format(
                "read the {} columns as functions; for a function a row, give ‹layout rows›",
                type.length));
        return Layout::Columns;
    }
    // Nobody wraps a word of signs after 16 of them.
    if (!bracketed && !source.options.n && std::has_single_bit(type.length) &&
        (type.kind != Kind::Signs || type.spaced || type.length > 16))
        source.warn(fmt::format(
            "read the {} lines as a function each; for one wrapped function give ‹layout joined›{}",
            cells.size(),
            type.kind == Kind::Hex ? "" : ", and for a function a column ‹layout columns›"));
    return Layout::Rows;
}

std::vector<Entry> makeColumns(Source& source, const Cells& cells) {
    std::vector<std::string> columns(cells[0].type.length);
    for (const Cell& cell : cells) {
        const std::string digits = digitsOf(cell);
        if (digits.size() != columns.size())
            source.fail(cell.text, fmt::format("this row has {}, and the first has {}",
                                               counted(digits.size(), "value"), columns.size()));
        for (std::size_t i = 0; i < digits.size(); ++i) columns[i] += digits[i];
    }
    return mapped(columns, [&](const std::string& digits) {
        return Entry{
            tableOf(source, cells[0], digits, reserveTable(source, cells[0], cells.size()))};
    });
}

/// Values that are labelled "f(3) =" or "3:" go to the rows that their labels give.
void sortByLabels(const Source& source, std::span<const Cell* const> values, std::string& digits) {
    std::vector<std::pair<std::size_t, char>> rows;
    for (const Cell* cell : values) {
        const std::string_view label = trimmed(cell->label, ").]");
        const auto number =
            numberIn<std::size_t>(label.substr(label.find_last_not_of("0123456789") + 1));
        if (!number || !cell->isOneValue()) return;
        rows.emplace_back(*number, digits[rows.size()]);
    }
    std::ranges::sort(rows);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].first != std::min<std::size_t>(rows[0].first, 1) + i ||
            contains(values[i]->label, ","))
            source.fail(values[0]->text, "the labels of these values do not give each row once");
        digits[i] = rows[i].second;
    }
}

/// A title, or a label on a line of several values, starts the next function.
std::vector<Entry> makeJoined(Source& source, const Cells& cells) {
    std::vector<Entry> entries;
    for (auto next = cells.begin(); next != cells.end();) {
        const Cell& first = *next;
        std::vector<const Cell*> parts;
        std::string digits;
        do {
            parts.push_back(&*next);
            digits += digitsOf(*next++);
        } while (next != cells.end() && next->section == first.section &&
                 (next->isOneValue() || next->listed || next->label.empty() ||
                  next->role == Role::None));
        sortByLabels(source, parts, digits);
        entries.push_back(
            {tableOf(source, first, digits, reserveTable(source, first, digits.size())),
             std::string(first.isOneValue() ? "" : source.asWritten(first.name))});
    }
    return entries;
}

void warnOfOtherNotations(Source& source, const Cells& cells) {
    const Cell& first = cells[0];
    if (first.type.kind != Kind::Hex || source.options.notation || first.role == Role::Decimal ||
        source.statesBitOrder)
        return;
    std::size_t digits = 0;
    std::size_t beyondBits = 0;
    for (const Cell& cell : cells) {
        digits += cell.type.length;
        beyondBits += std::ranges::count_if(cell.text, [](char c) { return c > '1'; });
    }
    if (beyondBits == 0 && first.role == Role::Hex && first.type.length >= 8)
        source.warn("read as hex, though every digit is 0 or 1; ‹format bits› reads them as bits");
    if (first.role == Role::Hex) return;
    if (16 * beyondBits <= digits && !first.type.literal)
        source.warn(
            "read as hex, though all but a few digits are 0 or 1; if these are bits with a slip, "
            "‹format bits› shows where");
    if (std::ranges::all_of(cells, isDecimal, &Cell::text) && digits > 16 &&
        !std::has_single_bit(first.type.length))
        source.warn("read as hex, though no digit is a letter; ‹format decimal› decides");
    if (cells.size() == 1 && first.text.size() > 1 && isLetter(first.text[0]) &&
        isRising(first.text))
        source.warn("read as hex; if this is a product of variables, ‹format anf› decides");
    if (first.type.spaced) source.warn(kHexInGroups);
}

/// Where lines of values are not a function each, the functions that they make; otherwise nothing.
std::vector<Entry> makeArranged(Source& source, const Cells& cells) {
    if (cells[0].keyed || !std::ranges::all_of(cells, [&](const Cell& cell) {
            return isTable(cell.type.kind) && cell.type.kind == cells[0].type.kind;
        }))
        return {};
    warnOfOtherNotations(source, cells);
    const Layout layout = *(source.reading.layout = layoutOf(source, cells));
    if (layout == Layout::Rows) return {};
    return layout == Layout::Columns ? makeColumns(source, cells) : makeJoined(source, cells);
}

/// As `makeFormulas`, for the cells that are tables.
void makeTables(Source& source, const Cells& cells, std::vector<Entry>& entries) {
    std::vector<int> sizes(cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i)
        if (isTable(cells[i].type.kind))
            sizes[i] = reserveTable(source, cells[i], cells[i].type.length);
    for (std::size_t i = 0; i < cells.size(); ++i)
        if (isTable(cells[i].type.kind))
            entries[i].function = tableOf(source, cells[i], digitsOf(cells[i]), sizes[i]);
    if (cells[0].keyed && !cells[0].bracketed && !source.options.n && !cells[0].sized &&
        !cells[0].type.literal && isTable(cells[0].type.kind) && !isOneLength(cells))
        source.warn(
            "the values differ in length; if a spreadsheet dropped leading zeros, ‹n› restores "
            "them");
}

/// A name as it was before JSON or CSV quoted it.
std::string unquoted(std::string_view text, const Cell& cell) {
    if (cell.keyed && !cell.bracketed) return unescapedField(text);
    const bool escapes = cell.keyed && contains(text, "\\");
    const Json json = escapes ? Json::parse(fmt::format("\"{}\"", text), nullptr, false) : Json();
    return json.is_string() ? json.get<std::string>() : std::string(text);
}

}  // namespace

void makeFunctions(Source& source, const Cells& cells) {
    if (cells.empty()) return;
    Reading& reading = source.reading;
    const Cell& first = cells.front();
    reading.notation = static_cast<Notation>(first.type.kind);
    if (source.options.notation == Notation::Decimal)
        reading.notation = Notation::Decimal;
    else if (first.keyed)
        reading.notation =
            first.bracketed && source.text.find('{') != kNowhere ? Notation::Json : Notation::Csv;
    reading.entries = makeArranged(source, cells);
    if (reading.entries.empty()) {
        if (cells.size() > kMaxFunctionsRead) source.failPastLimit(cells[kMaxFunctionsRead].text);
        reading.entries.resize(cells.size());
        makeFormulas(source, cells, reading.entries);
        makeTables(source, cells, reading.entries);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            reading.entries[i].name = unquoted(source.asWritten(cells[i].name), cells[i]);
            reading.entries[i].origin = unquoted(source.asWritten(cells[i].origin), cells[i]);
        }
    }
    for (const Cell& cell : cells) source.note(cell.text, Fate::Read);
}

}  // namespace bentscope::read
