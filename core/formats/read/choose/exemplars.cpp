#include "core/formats/read/choose/exemplars.h"

#include "core/formats/read/split/labels.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

bool isLetters(const Cell& cell) {
    return !cell.type.spaced && std::ranges::all_of(cell.text, isLetter);
}

bool isConstant(const Cell& cell) {
    return cell.text == "0" || cell.text == "1";
}

bool isWhole(const Cell& cell) {
    return isFormula(cell.type.kind) || std::has_single_bit(cell.type.length) || cell.sized;
}

Kind familyOf(Kind kind) {
    return kind == Kind::Tree ? Kind::Anf : kind;
}

/// The notation that the user names picks the cells with that label, or else overrules the labels.
void overrule(Cells& cells, const ReadOptions& options) {
    if (!askedKind(options)) return;
    const Role named = roleOf(nameOf(*options.notation));
    if (std::ranges::count(cells, named, &Cell::role) > 0) return;
    const bool allDenied = std::ranges::all_of(cells, [](const Cell& cell) {
        return deniesFunction(cell.role) || cell.type.evidence < Evidence::Fair;
    });
    for (Cell& cell : cells)
        if (cell.role == Role::Hex || cell.role == Role::Bits || cell.role == Role::Decimal ||
            (allDenied && cell.type.evidence == Evidence::Clear && deniesFunction(cell.role)))
            cell.role = Role::Function;
}

/// A label can settle a cell's notation, change its meaning, or make it a mere number.
void heedLabel(Cell& cell, const ReadOptions& options) {
    Type& type = cell.type;
    const auto asked = askedKind(options);
    const bool asksFormula = asked && isFormula(*asked);
    const bool namesFormula = cell.role == Role::Anf || (cell.role == Role::Tree && cell.keyed) ||
                              (cell.sized && !cell.declaration->variables.empty() && !cell.keyed);
    const bool isTerm =
        isConstant(cell) ||
        (isLetters(cell) && (type.kind == Kind::Word || type.kind == Kind::Hex) &&
         (cell.role == Role::Anf || !cell.sized || cell.declaration->variables.empty() ||
          cell.declaration->variables[0].index < 0));
    if (deniesFunction(cell.role) && (!isFormula(type.kind) || type.evidence != Evidence::Clear))
        return;
    if (deniesFunction(cell.role)) cell.role = Role::Unknown;

    if (((cell.role == Role::Hex && !type.spaced) || asked == Kind::Hex) &&
        type.kind == Kind::Bits && !type.literal)
        type.kind = Kind::Hex;
    if (isTerm && (namesFormula || (asksFormula && !cell.amongWords))) {
        type = {Kind::Anf, namesFormula && !cell.label.empty() ? Evidence::Clear : Evidence::Faint};
    } else if (options.notation == Notation::Decimal && isTable(type.kind)) {
        // Its length tells nothing, and so is made the same for all.
        if (type.length > 3) type.evidence = type.length > 8 ? Evidence::Clear : Evidence::Fair;
        const bool isNumber = consistsOf(cell.text, "0123456789\\\n") && cell.role != Role::Hex;
        type = {isNumber ? Kind::Hex : Kind::Faulty, type.evidence, false, false,
                isNumber ? 1 : type.length};
    } else if (asked && !asksFormula &&
               (cell.role >= Role::Coefficients ||
                (cell.role == Role::Anf && isTable(type.kind)))) {
        cell.role = Role::Function;
    } else if ((cell.role == Role::Anf && type.evidence >= Evidence::Fair && isTable(type.kind) &&
                !isRising(cell.text)) ||
               (asked == Kind::Anf && type.kind == Kind::Bits && type.length >= 4)) {
        cell.role = Role::Coefficients;
    } else if (cell.role == Role::Abridged && (isTable(type.kind) || type.kind == Kind::Numbers)) {
        type = {Kind::Faulty, Evidence::Fair};
    } else if (cell.role == Role::Decimal && isDecimal(cell.text)) {
        type = {options.n || cell.declaration != nullptr ? Kind::Hex : Kind::Faulty,
                Evidence::Fair};
    }

    const bool isNamed =
        (cell.role == Role::Hex && type.kind == Kind::Hex) ||
        (cell.role == Role::Anf && isFormula(type.kind) && !cell.label.empty()) ||
        (namesFunction(cell.role) && !cell.label.empty() && type.evidence == Evidence::Fair &&
         type.kind <= Kind::Tree && isWhole(cell));
    if (isNamed && !cell.amongWords)
        type.evidence = Evidence::Clear;
    else if (cell.role == Role::Unknown && isLooseNumber(cell) && type.evidence == Evidence::Fair)
        type.evidence = Evidence::Faint;
    if (cell.inProse && type.evidence < Evidence::Clear && type.kind != Kind::Faulty)
        type.evidence = Evidence::None;
}

/// Numbers the cells of each record. Words and cells that are no functions do not count.
void notePositions(Run record) {
    const auto counts = [](const Cell& cell) {
        return !deniesFunction(cell.role) && !cell.keyed &&
               (cell.type.evidence > Evidence::Faint || !isLetter(cell.text[0]) ||
                cell.type.spaced || hasAnyOf(cell.text, kDigits));
    };
    const auto width = static_cast<std::uint16_t>(std::ranges::count_if(record, counts));
    std::uint16_t position = 0;
    for (Cell& cell : record) {
        if (cell.keyed) continue;
        cell.position = counts(cell) ? position++ : position;
        cell.width = counts(cell) ? width : static_cast<std::uint16_t>(width + 1);
    }
}

}  // namespace

bool isLooseNumber(const Cell& cell) {
    return isDecimal(cell.text) && cell.text.size() <= 8 && cell.text[0] != '0' && !cell.quoted &&
           !cell.keyed && !namesFunction(cell.role);
}

std::optional<Kind> askedKind(const ReadOptions& options) {
    static_assert(static_cast<int>(Kind::Tree) == static_cast<int>(Notation::Tree));
    if (options.notation == Notation::Decimal) return Kind::Hex;
    if (!options.notation || options.notation > Notation::Tree) return std::nullopt;
    return static_cast<Kind>(*options.notation);
}

Exemplars::Exemplars(const Source& source, Cells& cells) : source_(source) {
    overrule(cells, source.options);
    for (Cell& cell : cells) heedLabel(cell, source.options);
    forEachRecord(cells, notePositions);
    if (!askedKind(source.options) || askedKind(source.options) == Kind::Signs)
        unifyTables(cells, source.options.layout == Layout::Joined);
    elect(cells);
    for (const Cell& cell : cells) {
        if (deniesFunction(cell.role)) continue;
        // On a line of its own, e8 is neither a number nor a heading such as f1.
        if (cell.type.kind == Kind::Hex && kind_ == Kind::Hex && cell.isBare() && cell.width == 1 &&
            isWhole(cell) && hasAnyOf(cell.text, "abcde"))
            lengths_.insert(cell.type.length);
        hasCounters_ |=
            cell.isBare() && cell.width == 1 && isDecimal(cell.text) && !isConstant(cell);
        if (!leads(cell)) continue;
        columns_[keyOf(cell)] |= cell.amongWords;
        if (cell.role == Role::Unknown) labels_.insert(trimmed(cell.name, kDigits));
        lengths_.insert(cell.type.length);
        sections_.insert(sections_.end(), cell.section);
        if (cell.type.kind != Kind::Anf) continue;
        isShort_ |= consistsOf(cell.text, "0123456789+ ");
        if (!hasAnyOf(cell.text, "23456789\\") && !mentionsVariable(cell.text))
            for (const char c : cell.text)
                lastLetter_ = std::max(lastLetter_, isLetter(c) ? lowered(c) : '\0');
    }
}

Exemplars::Key Exemplars::keyOf(const Cell& cell) {
    return {cell.width, cell.position, cell.role, cell.label.empty(), cell.keyed ? cell.label : ""};
}

/// In a column of hex, 1000 is hex; among signs, 1 1 1 1 is signs.
void Exemplars::unifyTables(Cells& cells, bool joined) {
    std::set<std::tuple<std::uint16_t, std::uint16_t, bool, std::uint32_t>> hexColumns;
    const auto columnOf = [&](const Cell& cell) {
        return std::tuple(cell.width, cell.position, cell.keyed || cell.role == Role::Unknown,
                          joined || cell.sized ? 0 : cell.type.length);
    };
    bool hasSigns = false;
    for (const Cell& cell : cells) {
        if (deniesFunction(cell.role) || cell.inProse) continue;
        if (cell.type.kind == Kind::Hex && !isDate(cell.text) &&
            (cell.type.evidence > Evidence::Faint || !cell.amongWords) &&
            (!cell.keyed || cell.role == Role::Function))
            hexColumns.insert(columnOf(cell));
        hasSigns |= cell.type.kind == Kind::Signs &&
                    (cell.type.evidence > Evidence::Faint || cell.type.spaced);
    }
    for (Cell& cell : cells) {
        if (cell.type.kind != Kind::Bits || cell.type.literal || cell.role == Role::Bits ||
            (cell.keyed && cell.role != Role::Function && !cell.type.spaced))
            continue;
        if (hasSigns && (cell.type.spaced || cell.isOneValue()) && !contains(digitsOf(cell), "0"))
            cell.type.kind = Kind::Signs;
        else if (!cell.type.spaced &&
                 (!cell.isOneValue() || cell.type.evidence != Evidence::Clear) &&
                 hexColumns.contains(columnOf(cell)))
            cell.type.kind = Kind::Hex;
    }
}

bool Exemplars::canLead(const Cell& cell) const {
    const Type& type = cell.type;
    const auto asked = askedKind(source_.options);
    if (type.kind > Kind::Tree || type.evidence == Evidence::None || deniesFunction(cell.role))
        return false;
    if (asked && familyOf(*asked) != familyOf(type.kind) && cell.role != Role::Coefficients)
        return false;
    if (!asked && cell.role == Role::Unknown && isLooseNumber(cell) && isCount(cell.text))
        return false;
    if (consistsOf(cell.text, "-")) return cell.text == trimmed(source_.text);
    // A lone small number or letter in a sentence, or under a label that we do not know, is none.
    return type.evidence > Evidence::Faint || cell.isBare() ||
           (namesFunction(cell.role) && !cell.amongWords) ||
           (isTable(type.kind) && !isLetters(cell) &&
            (isDecimal(cell.text) ? type.length >= 4 && isWhole(cell) : type.length > 1));
}

/// The best evidence leads; then the notation with the most such cells; then the most exact.
void Exemplars::elect(const Cells& cells) {
    const auto standing = [](const Cell& cell) {
        return std::tuple(cell.type.evidence > Evidence::Faint, !cell.inProse, cell.type.evidence,
                          isWhole(cell));
    };
    // No more bits than a clear function has variables may be one of its points, and get no vote.
    std::size_t rows = 1;
    for (const Cell& cell : cells)
        if (const Type& type = cell.type; type.evidence == Evidence::Clear && canLead(cell))
            rows = std::max<std::size_t>(
                rows, isFormula(type.kind) ? 16 : type.length * (type.kind == Kind::Hex ? 4 : 1));
    std::optional<decltype(standing(cells[0]))> best;
    std::array<std::size_t, 4> votes{};
    for (const Cell& cell : cells) {
        const bool isPoint = cell.type.kind == Kind::Bits && !namesFunction(cell.role) &&
                             !cell.isOneValue() && cell.type.length < std::bit_width(rows);
        if (!canLead(cell) || standing(cell) < best || isPoint) continue;
        if (standing(cell) > best) votes = {};
        best = standing(cell);
        ++votes[static_cast<std::size_t>(familyOf(cell.type.kind))];
    }
    if (!best) return;
    kind_ = static_cast<Kind>(std::ranges::max_element(votes) - votes.begin());
    inProse_ = !std::get<1>(*best);
    evidence_ = std::get<2>(*best);
    whole_ = std::get<3>(*best);
}

bool Exemplars::leads(const Cell& cell) const {
    return familyOf(cell.type.kind) == kind_ && cell.type.evidence == evidence_ &&
           cell.inProse == inProse_ && isWhole(cell) == whole_ && canLead(cell);
}

bool Exemplars::standsAmong(const Cell& cell) const {
    return sharesColumn(cell) && (isFormulas() || sharesLength(cell));
}

bool Exemplars::spellsTerm(const Cell& cell) const {
    if (!isFormulas() || deniesFunction(cell.role)) return false;
    if (cell.type.kind == Kind::Anf) return true;
    if (isConstant(cell)) return !hasCounters_ || !cell.isBare();
    const bool rising = isRising(cell.text);
    if (isDecimal(cell.text)) return rising && isShort_;
    return rising && isLetters(cell) && lastLetter_ != 0 &&
           lowered(cell.text.back()) <= lastLetter_ + std::ssize(cell.text);
}

bool Exemplars::admits(const Cell& cell) const {
    if (leads(cell)) return true;
    if (deniesFunction(cell.role) || cell.inProse || cell.type.evidence == Evidence::None)
        return false;
    // Each object or row says which notation it is in.
    if (cell.keyed && namesNotation(cell.role) && canLead(cell) &&
        (cell.type.evidence > Evidence::Faint || cell.role == Role::Bits))
        return true;
    const bool inColumn = sharesColumn(cell);
    const bool isNamed = namesFunction(cell.role) && !cell.label.empty() && !cell.amongWords;
    const bool isBeside =
        inColumn && (cell.width > 1 || (!cell.label.empty() && !cell.amongWords) ||
                     sections_.contains(cell.section));
    if (isFormulas())
        return spellsTerm(cell) &&
               (!cell.amongWords || (inColumn && columns_.at(keyOf(cell))) ||
                cell.type.evidence == Evidence::Clear) &&
               (isBeside || (cell.type.kind == Kind::Anf &&
                             (isNamed || (cell.isBare() && cell.width == 1 &&
                                          cell.type.evidence == Evidence::Fair))));
    if (cell.type.kind != kind_) return false;
    // Only the functions of its own column and label can vouch for a number.
    if (isLooseNumber(cell) && kind_ == Kind::Hex &&
        (cell.role == Role::Unknown
             ? !labels_.contains(trimmed(cell.name, kDigits)) && isCount(cell.text)
             : !inColumn))
        return false;
    if (lengths_.contains(cell.type.length))
        return inColumn || cell.type.evidence > Evidence::Faint ||
               (cell.type.length >= 4 && cell.label.empty() && !cell.amongWords && cell.width == 1);
    // In a list or a call, a shorter number is a size or a score.
    if (!isBeside || (cell.apart && !cell.quoted && isDecimal(cell.text) && cell.type.length < 4))
        return false;
    // Another length: a stated size, another n, or a slip that must be reported.
    const ReadOptions& options = source_.options;
    if (isNamed || cell.sized || cell.type.literal || options.layout == Layout::Joined ||
        (options.n && kind_ == Kind::Hex))
        return true;
    if (!isWhole(cell))
        return cell.type.length >= 4 && 2 * cell.type.length >= *lengths_.begin() &&
               !consistsOf(cell.text, "-") && (!isLetters(cell) || cell.type.length > 8);
    const bool isNumber =
        isDecimal(cell.text) && (4 * cell.type.length < *lengths_.rbegin() || isCount(cell.text));
    return cell.type.evidence > Evidence::Faint &&
           (kind_ != Kind::Hex || !(isNumber || cell.type.spaced));
}

bool Exemplars::isRival(const Cell& cell) const {
    if (deniesFunction(cell.role) || cell.inProse) return false;
    if (cell.type.kind <= Kind::Tree && cell.type.evidence == Evidence::Clear) return canLead(cell);
    if (evidence_ == Evidence::Faint)
        return cell.type.kind == kind_ && sharesLength(cell) && !cell.isOneValue() &&
               cell.role == Role::None;
    return isFormulas() && spellsTerm(cell) && !hasAnyOf(cell.text.substr(0, 1), kDigits) &&
           cell.role != Role::Unknown &&
           (cell.type.evidence == Evidence::Fair || (cell.text.size() > 1 && isLetters(cell)));
}

}  // namespace bentscope::read
