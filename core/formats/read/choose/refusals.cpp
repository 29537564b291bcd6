#include "core/formats/read/choose/refusals.h"

#include "core/boolean/walsh.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

/// A formula or a part of one; a name such as C1 is none, unless `other` has such variables.
bool isPiece(const Cell& cell, const Cell& other) {
    if (cell.keyed || cell.inProse || deniesFunction(cell.role)) return false;
    if (cell.type.kind == Kind::Faulty && cell.type.length == 0)
        return cell.type.evidence >= Evidence::Fair && !isOneOf(cell.text[0], "(f");
    if (isFormula(cell.type.kind) && cell.type.evidence >= Evidence::Fair) return true;
    const std::size_t stem = other.text.find(cell.text[0]);
    return isLetter(cell.text[0]) && isDecimal(cell.text.substr(1)) && stem != kNowhere &&
           isDigit(charAt(other.text, stem + 1));
}

/// Whether two formulas can hardly be one: each has several variables and a delimiter parts them,
/// or they are sums, and as a product the terms that meet would have a variable twice.
bool showColumns(const Cell& a, const Cell& b, std::string_view gap) {
    std::vector<Step> left;
    std::vector<Step> right;
    const Expression first = parseExpression(a.text, left);
    const Expression second = parseExpression(b.text, right);
    if (first.fault || second.fault) return contains(gap, "\t");
    if (contains(gap, "\t") || trimmed(gap) == "=" || (first.calls && second.calls))
        return left.size() > 2 && right.size() > 2;
    if (first.lastTerm == 0 || second.secondTerm == 0) return false;
    std::set<std::pair<char, int>> seen;
    bool repeats = false;
    for (const auto term : {std::span(left).first(left.size() - 1).subspan(first.lastTerm),
                            std::span(right).first(second.secondTerm)})
        for (const auto& [op, variable] : term) {
            if (op != Op::Terminal && op != Op::And) return false;
            repeats |= op == Op::Terminal && !seen.emplace(variable.stem, variable.index).second;
        }
    return repeats;
}

}  // namespace

std::optional<Fault> faultOf(const Cell& cell) {
    if (cell.role == Role::Abridged)
        return Fault{cell.text, "its label says that it lists orbits or a support, and no table"};
    if (cell.role == Role::Decimal && isDecimal(cell.text))
        return Fault{cell.text, kDecimalHasNoSize};
    if (cell.type.kind != Kind::Faulty || cell.type.length > 0) return std::nullopt;
    std::vector<Step> steps;
    return parseExpression(cell.text, steps).fault;
}

void failAt(const Source& source, const Cell& cell, Kind kind) {
    if (const auto fault = faultOf(cell)) source.fail(fault->place, fault->cause);
    if (cell.keyed && (cell.role == Role::Hex || cell.role == Role::Bits) &&
        cell.type.kind != Kind::Hex && consistsOf(cell.text, "0123456789.,eE+"))
        source.fail(cell.text,
                    "this is a number: a spreadsheet may have rewritten it. Keep tables as text, "
                    "and hex with 0x in front");
    if (kind > Kind::Tree)
        kind = cell.type.spaced ? (contains(cell.text, "-") ? Kind::Signs : Kind::Bits)
               : consistsOf(cell.text.substr(0, 1), "+-") ? Kind::Signs
                                                          : Kind::Hex;
    std::string_view slip = cell.text;
    if (cell.type.spaced) {
        std::string_view rest = cell.text;
        const auto fits = [&](char value) {
            return value == '1' || value == (kind == Kind::Signs ? '-' : '0');
        };
        do slip = takeToken(rest, kValueGaps);
        while (fits(valueOf(slip)) && !trimmed(rest, kValueGaps).empty());
    } else if (isTable(kind)) {
        const std::size_t start = startsAs(slip, "0x") && kind == Kind::Hex ? 2 : 0;
        const std::size_t at = kind == Kind::Hex    ? pastAll(slip, kHexDigits, start)
                               : kind == Kind::Bits ? pastAll(slip, "01")
                                                    : pastAll(slip, "+-");
        slip.remove_prefix(at < slip.size() ? at : 0);
    }
    const auto asked = source.options.notation;
    source.fail<Undecided>(
        slip,
        fmt::format("{} does not belong in {}", source.quoted(cell.type.spaced ? slip : cell.text),
                    nameOf(asked == Notation::Decimal ? *asked : static_cast<Notation>(kind))));
}

void refuseLeftovers(const Source& source, const Cells& cells, const Exemplars& exemplars) {
    if (source.options.column) return;
    std::string_view leftover;
    const Cell* last = nullptr;
    for (const Cell& cell : cells) {
        if (last != nullptr && last->record == cell.record && isPiece(*last, cell)) {
            if (!isPiece(cell, *last)) continue;
            const std::string_view gap = gapBetween(*last, cell);
            const bool isItem = hasAnyOf(gap, ",;") || (last->quoted && cell.quoted) ||
                                (hasAnyOf(gap, "=:") && cell.label != last->label &&
                                 !cell.label.empty() && !mentionsVariable(cell.label.substr(0, 3)));
            if (!isItem && (exemplars.admits(*last) || exemplars.admits(cell))) {
                if (showColumns(*last, cell, gap)) return;
                if (leftover.empty())
                    leftover =
                        exemplars.admits(*last) ? trimmed(spanning(gap, cell.text)) : last->text;
            }
        }
        last = &cell;
    }
    if (!leftover.empty())
        source.fail<Undecided>(leftover, source.quoted(leftover).append(kLeftOver));
}

void refuseCounts(const Source& source, const Cells& cells) {
    const auto isFigure = [&](const Cell& cell) {
        const bool inTable =
            cell.width > 1 && (cells.size() > 1 || source.hasSkipped() || cell.text.size() != 4);
        return consistsOf(cell.text, "0123456789 ") && cell.text.size() < 16 &&
               cell.text[0] != '0' && !cell.quoted && !namesFunction(cell.role) &&
               (cell.type.kind == Kind::Hex ? cell.keyed || inTable
                                            : cell.keyed && cell.text.ends_with("00"));
    };
    // Of the numbers of four digits, 1 in 60 is the hex of a bent function.
    const auto isBent = [](const Cell& cell) {
        return cell.text.size() == 4 && isDecimal(cell.text) &&
               dualOf(walsh(TruthTable::fromHex(4, cell.text)));
    };
    if (!source.options.notation && !source.options.column && !cells.empty() &&
        std::ranges::all_of(cells, isFigure) && !std::ranges::all_of(cells, isBent))
        source.fail<Undecided>(cells[0].text,
                               "no function was found: this looks like a table of counts");
}

}  // namespace bentscope::read
