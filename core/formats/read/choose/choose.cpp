#include "core/formats/read/choose/refusals.h"
#include "core/formats/read/phases.h"
#include "core/formats/read/type/recognise.h"
#include "core/support/text.h"

namespace bentscope::read {
namespace {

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

void choose(Source& source, Cells& cells) {
    Chooser(source, cells).run();
}

}  // namespace bentscope::read
