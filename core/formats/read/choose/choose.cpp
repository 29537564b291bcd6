#include "core/formats/read/choose/exemplars.h"
#include "core/formats/read/phases.h"
#include "core/formats/read/type/expression.h"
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

/// Why a cell that sets out as a function is none, if the formula or its label tells.
std::optional<Fault> faultOf(const Cell& cell) {
    if (cell.role == Role::Abridged)
        return Fault{cell.text, "its label says that it lists orbits or a support, and no table"};
    if (cell.role == Role::Decimal && isDecimal(cell.text))
        return Fault{cell.text, kDecimalHasNoSize};
    if (cell.type.kind != Kind::Faulty || cell.type.length > 0) return std::nullopt;
    std::vector<Step> steps;
    return parseExpression(cell.text, steps).fault;
}

/// Fails at a variable or a part of a formula that stands beside a function, unless the file
/// shows that it has columns.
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

/// Fails if the chosen cells are short numbers in a table, and nothing shows that they are hex.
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

class Chooser {
public:
    Chooser(Source& source, Cells& cells)
        : source_(source), cells_(cells), exemplars_(source, cells) {}

    void run() {
        if (exemplars_.evidence() < Evidence::Fair) failAtBestAttempt();
        if (exemplars_.isFormulas()) refuseLeftovers(source_, cells_, exemplars_);
        forEachRecord(cells_, [&](const Run& record) { chooseIn(record); });
        std::erase_if(cells_, [](const Cell& cell) { return cell.text.empty(); });
        refuseCounts(source_, cells_);
        warnOfColumns();
        warnOfNumbers();
    }

private:
    /// With no likely function in the file, the cause lies in what comes nearest to one.
    void failAtBestAttempt() const {
        const auto asked = askedKind(source_.options);
        const auto nearness = [&](const Cell& cell) {
            const bool misfits =
                cell.type.kind == Kind::Faulty || cell.type.kind == Kind::Numbers ||
                (asked && cell.type.kind <= Kind::Tree && !exemplars_.admits(cell));
            if (!misfits || deniesFunction(cell.role) || std::ranges::all_of(cell.text, isLetter))
                return Evidence::None;
            return cell.type.kind == Kind::Numbers && cell.type.length >= 4 && cell.isBare()
                       ? Evidence::Fair
                   : cell.amongWords && cell.type.evidence < Evidence::Fair ? Evidence::None
                                                                            : cell.type.evidence;
        };
        const auto best = std::ranges::max_element(cells_, {}, nearness);
        if (best != cells_.end() && nearness(*best) > exemplars_.evidence())
            failAt(source_, *best, asked.value_or(Kind::Text));
    }

    /// Leaves the text of the record's function alone, and empties the other cells.
    void chooseIn(Run record) {
        functions_.clear();
        const bool hasFunction =
            std::ranges::any_of(record, [&](const Cell& cell) { return exemplars_.admits(cell); });
        for (Cell& cell : record) {
            if (hasFunction &&
                (record.size() == 1 || exemplars_.admits(cell) || exemplars_.isRival(cell)))
                functions_.push_back(&cell);
            else
                passOver(cell, hasFunction);
        }
        if (functions_.size() > 1) chooseColumn();
        for (Cell* cell : functions_)
            if (!cell->text.empty() && !isFormula(cell->type.kind) &&
                exemplars_.spellsTerm(*cell) &&
                (!cell->keyed || cell->role == Role::Anf || !namesNotation(cell->role)))
                cell->type.kind = Kind::Anf;
    }

    void chooseColumn() {
        const auto merit = [&](const Cell* cell) {
            const bool isPlain = cell->role != Role::Dual && cell->role < Role::Coefficients;
            return std::tuple(isPlain, namesFunction(cell->role),
                              cell->keyed ? -static_cast<int>(cell->type.kind) : 0,
                              cell->role == Role::Hex, !cell->isOneValue(),
                              exemplars_.sharesColumn(*cell),
                              exemplars_.evidence() == Evidence::Faint && !isDecimal(cell->text),
                              cell->type.length);
        };
        std::size_t chosen = std::ranges::max_element(functions_, {}, merit) - functions_.begin();
        const auto nameOfColumn = [&](std::size_t i) {
            return functions_[i]->keyed ||
                           (functions_[i]->role != Role::None && !functions_[i]->label.empty())
                       ? std::string(source_.asWritten(functions_[i]->label))
                       : std::to_string(i + 1);
        };
        const std::optional<std::string>& asked = source_.options.column;
        for (std::size_t i = 0; i < functions_.size() && asked; ++i) {
            if (lowered(nameOfColumn(i)) != lowered(*asked) &&
                numberIn<std::size_t>(*asked) != i + 1)
                continue;
            chosen = i;
            isPicked_ = true;
        }
        std::vector<std::string>& columns = source_.reading.columns;
        if (columns.size() < functions_.size()) {
            columns.clear();
            for (std::size_t i = 0; i < functions_.size(); ++i) columns.push_back(nameOfColumn(i));
            if (asked != "all") source_.reading.column = chosen;
        }
        // Columns that name their notations spell one function in several ways.
        const Cell* const best = functions_[chosen];
        areRivals_ |= std::ranges::any_of(functions_, [&](const Cell* cell) {
            const bool restates = namesNotation(cell->role) &&
                                  (namesNotation(best->role) || best->keyed) &&
                                  cell->role != best->role;
            return cell != best && !restates;
        });
        for (Cell* cell : functions_)
            if (cell != best && asked != "all") cell->text = {};
    }

    /// Fails at a slip in a function, and warns of whatever else may have been one.
    void passOver(Cell& cell, bool besideFunction) {
        const Type& type = cell.type;
        const bool isRule = consistsOf(cell.text, "-");
        const bool isAmong = !besideFunction && !deniesFunction(cell.role) && !cell.inProse &&
                             !isRule && exemplars_.standsAmong(cell);
        const bool isSlip =
            exemplars_.isFormulas()
                ? type.kind == Kind::Faulty && type.evidence == Evidence::Clear && !cell.amongWords
                : hasAnyOf(cell.text, "0123456789+") && type.length >= 4 &&
                      cell.role != Role::Abridged &&
                      (type.kind == Kind::Faulty ||
                       (type.kind == Kind::Numbers && exemplars_.kind() != Kind::Hex &&
                        !cell.amongWords && type.evidence > Evidence::None &&
                        exemplars_.sharesSection(cell)) ||
                       (isTable(type.kind) && askedKind(source_.options)));
        const bool isBrokenField = cell.keyed && namesNotation(cell.role) &&
                                   cell.role < Role::Coefficients && type.kind > Kind::Tree &&
                                   !besideFunction && hasAnyOf(cell.text, kDigits);
        if ((isAmong && isSlip) || isBrokenField) failAt(source_, cell, exemplars_.kind());
        if (const std::string_view why = doubtAbout(cell, besideFunction, isAmong);
            !why.empty() && !isRule)
            source_.skip(cell.text, why);
        else if (isDigit(cell.text[0]) || cell.type.spaced)
            source_.note(cell.text, Fate::Numbers);
        cell.text = {};
    }

    /// Empty unless the cell may well be a function. The note of a pick covers the rest.
    std::string_view doubtAbout(const Cell& cell, bool besideFunction, bool isAmong) const {
        const Type& type = cell.type;
        const bool isClear = type.evidence == Evidence::Clear;
        if (deniesFunction(cell.role) || cell.inProse)
            return !isClear || type.spaced || type.kind > Kind::Tree ? ""
                   : cell.inProse                                    ? "it stands in a sentence"
                                  : "its label names something else";
        const bool isLikely =
            type.evidence >= Evidence::Fair || (cell.keyed && namesFunction(cell.role)) ||
            (isLetter(cell.text[0]) && cell.text.size() > 1 && exemplars_.spellsTerm(cell)) ||
            (isAmong && !cell.amongWords && exemplars_.sharesSection(cell)) ||
            (isDigit(cell.text[0]) &&
             (cell.isBare() ? cell.width == 1 : type.length >= 4 && exemplars_.sharesLength(cell)));
        if (!isLikely || (besideFunction && (cell.keyed || type.kind <= Kind::Tree))) return "";
        if (const auto fault = faultOf(cell)) return fault->cause;
        if (type.kind == Kind::Numbers) return "these numbers are neither bits nor signs";
        if (type.kind >= Kind::Faulty) return "it is in no notation that can be read";
        if (isClear && isTable(type.kind) == exemplars_.isFormulas())
            return "the other functions are in another notation; ‹format› picks the lines to read";
        return isDecimal(cell.text) ? "it reads as a number"
                                    : "it is unlike the functions of this file";
    }

    void warnOfColumns() {
        const Reading& reading = source_.reading;
        const std::optional<std::string>& asked = source_.options.column;
        if (reading.columns.empty() || asked == "all") return;
        const std::string choices =
            shortened(fmt::format("{}", fmt::join(reading.columns, ", ")), 120);
        if (asked && !isPicked_)
            throw Error("‹column› must be one of {} or all, not \"{}\"", choices, *asked);
        if (!asked && areRivals_)
            source_.warn(fmt::format(
                "{} columns hold functions, and column {} was read; ‹column› picks {} or all",
                reading.columns.size(), reading.columns[*reading.column], choices));
    }

    /// Digits pass unremarked only as a plain list, or where a clear function or a size backs them.
    void warnOfNumbers() {
        const bool isBacked = exemplars_.evidence() == Evidence::Clear || source_.options.n;
        for (const Cell& cell : cells_)
            if (!source_.options.notation && isLooseNumber(cell) && cell.type.length > 1 &&
                (!cell.isBare() || isDate(cell.text) ||
                 (cell.section > 0 && !isBacked && cell.declaration == nullptr)))
                return source_.warn("read " + source_.quoted(cell.text) +
                                    " as a function, though it may be a number; ‹match› decides");
    }

    Source& source_;
    Cells& cells_;
    const Exemplars exemplars_;
    /// Those of the record at hand.
    std::vector<Cell*> functions_;
    bool areRivals_ = false;
    bool isPicked_ = false;
};

}  // namespace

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

void choose(Source& source, Cells& cells) {
    Chooser(source, cells).run();
}

}  // namespace bentscope::read
