#include "core/formats/read/choose/exemplars.h"
#include "core/formats/read/phases.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

/// A match is one function, so its groups and lines are joined.
Type typeOfMatch(std::string_view text) {
    const Type type = recognise(text);
    if (type.kind <= Kind::Tree) return type;
    const std::string digits = digitsOf({.text = text});
    Type joined = recognise(digits);
    joined.literal = false;
    return isTable(joined.kind) && !hasAnyOf(text, ",;") ? joined : type;
}

/// The notation of them all: 1000 among hex is hex, and cd among formulas is a monomial.
Kind kindOfAll(const Cells& cells) {
    for (const Kind kind : {Kind::Anf, Kind::Tree, Kind::Signs, Kind::Hex, Kind::Bits})
        if (std::ranges::count(cells, kind, [](const Cell& cell) { return cell.type.kind; }) > 0)
            return kind;
    return cells[0].type.kind == Kind::Word ? Kind::Anf : Kind::Hex;
}

void requireKind(const Source& source, Cell& cell, Kind kind) {
    Type& type = cell.type;
    const bool isOnes = type.kind == Kind::Bits && !contains(digitsOf(cell), "0");
    const bool fits = isFormula(kind) ? isFormula(type.kind) || cell.text.size() <= kMaxVariables
                      : source.options.notation == Notation::Decimal
                          ? isTable(type.kind) && isDecimal(digitsOf(cell))
                          : type.kind == kind || (kind == Kind::Signs && isOnes) ||
                                (kind == Kind::Hex && type.kind == Kind::Bits && !type.literal);
    if (!fits || cell.text.empty()) failAt(source, cell, kind);
    if (!isFormula(type.kind)) type.kind = isFormula(kind) ? Kind::Anf : kind;
}

}  // namespace

void readMatches(Source& source) {
    const ReadOptions& options = source.options;
    if (options.notation >= Notation::Json && options.notation <= Notation::Pla)
        throw Error(
            "‹match› picks single functions, so ‹format› must name their notation, and not {}",
            nameOf(*options.notation));
    Cells cells;
    const char* unmatched = source.text.data();
    for (const Extent& match : matchesIn(source.reading.text, *options.match, kMaxFunctionsRead)) {
        const std::string_view text = source.asTyped(match);
        if (trimmed(text).empty()) source.fail(text, "this match is empty");
        source.erase({std::exchange(unmatched, text.end()), text.begin()}, ' ');
        if (!readTraces(source, text))
            cells.push_back({.text = text, .listed = true, .apart = true});
    }
    if (!source.reading.entries.empty() && !cells.empty())
        source.fail(cells[0].text, "other matches are trace formulas, and this is none");
    if (!source.reading.entries.empty()) return;
    if (cells.empty()) throw Error("‹match› matches nothing");
    source.erase({unmatched, std::string_view(source.text).end()}, ' ');
    eraseMarkup(source);
    for (std::uint32_t count = 0; Cell & cell : cells) {
        cell.text = trimmed(cell.text, " \t\n\r\",;");
        cell.type = typeOfMatch(cell.text);
        // A list is an S-box, and single words make one together.
        if (options.notation == Notation::Sbox && hasAnyOf(cell.text, " \t\n,"))
            cell.section = ++count;
    }
    if (options.notation == Notation::Sbox) return makeSboxes(source, cells);
    const Kind kind = askedKind(options).value_or(kindOfAll(cells));
    for (Cell& cell : cells) requireKind(source, cell, kind);
    makeFunctions(source, cells);
}

}  // namespace bentscope::read
