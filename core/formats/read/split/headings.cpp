#include "core/formats/read/split/headings.h"

#include "core/formats/read/split/labels.h"
#include "core/formats/read/type/recognise.h"
#include "core/support/table.h"

namespace bentscope::read {
namespace {

bool isHeadingText(std::string_view field) {
    const Type type = recognise(plainField(field));
    return type.evidence < Evidence::Fair && !isListWord(field) && !hasAnyOf(field, ":[{") &&
           !contains(field, " = ");
}

/// Values that each have a word for a heading are flags, and no truth table.
bool takeFlags(Sheet& sheet, const std::vector<std::string_view>& row) {
    int flags = 0;
    for (std::size_t i = 0; i < std::min(row.size(), sheet.roles.size()); ++i) {
        const std::string_view heading = sheet.headings[i];
        if (heading.size() < 3 || hasAnyOf(heading, kDigits) || valueOf(plainField(row[i])) == 0)
            continue;
        sheet.roles[i] = Role::Property;
        ++flags;
    }
    return flags >= 4 && sheet.delimiter != ' ';
}

/// Headings must name a function or two other things, and the first row must bear them out.
bool isBorneOut(Sheet& sheet, const std::vector<std::string_view>& row) {
    if (!sheet.holds(row)) return false;
    // The words of a title may stand over the fields by chance.
    const bool hasClear = std::ranges::any_of(
        row, [](std::string_view field) { return recognise(field).evidence == Evidence::Clear; });
    bool namesIt = false;
    bool showsIt = false;
    for (std::size_t i = 0; i < std::min(row.size(), sheet.roles.size()); ++i) {
        Role& role = sheet.roles[i];
        const std::string_view field = plainField(row[i]);
        const Evidence evidence = recognise(field).evidence;
        if (role == Role::Property && evidence == Evidence::Clear && !isDecimal(field))
            role = Role::Unknown;
        namesIt |=
            (namesNotation(role) && sheet.delimiter != ' ') ||
            (namesFunction(role) &&
             evidence >= (sheet.delimiter == ' ' && hasClear ? Evidence::Clear : Evidence::Fair));
        showsIt |= role == Role::Unknown && evidence >= Evidence::Fair;
    }
    if (namesIt) return true;
    if (!showsIt) return takeFlags(sheet, row);
    return std::ranges::any_of(sheet.roles, deniesFunction) &&
           (sheet.delimiter != ' ' || sheet.roles.size() > 2);
}

}  // namespace

Aside Context::takeAsides(const char* end) {
    Aside last;
    for (; !asides_.empty() && asides_.front().place < end; asides_ = asides_.subspan(1))
        last = asides_.front();
    return last;
}

const Declaration* Context::orRing(const Declaration* declared) const {
    const bool repeats = inForce_ != nullptr && inForce_->n == declared->n &&
                         !inForce_->variables.empty() && declared->variables.empty();
    return repeats ? inForce_ : declared;
}

void Context::takeTitle(std::string_view line, const char* end, Role label,
                        const Declaration* declared) {
    const Aside aside = takeAsides(end);
    if (declared == nullptr) declared = aside.declaration;
    if (auto size = declared == nullptr ? sizeIn(line.substr(0, 200)) : std::nullopt)
        declared = source_.keep(std::move(*size));
    if (declared != nullptr) {
        inForce_ = orRing(declared);
        source_.note(line, Fate::Size);
    }
    if (line.empty() && changesMeaning(aside.role)) title_ = aside.role;
    if (line.empty()) return;
    // Without a colon, a title names the notation only if that is all it says. A label after a
    // comma is only the end of its title.
    Role role = label;
    if (label == Role::Anf || changesMeaning(label) ||
        (label == Role::None && line.size() <= 80 && !hasAnyOf(line, ":=")))
        role = roleOf(line.substr(line.substr(0, line.size() - 2).rfind(':') + 1));
    const bool namesIt =
        (role == Role::Hex || role == Role::Anf) &&
        (label != Role::None || !contains(line, " ") || startsAs(line, "algebraic normal form"));
    title_ = changesMeaning(role) || namesIt || label == Role::Property ? role : Role::None;
    headsNumbers_ = role == Role::Property && !hasAnyOf(line, kDigits);
}

void Context::applyTo(Run cells, const char* end) {
    const Aside aside = takeAsides(end);
    for (Cell& cell : cells) {
        if (cell.declaration == nullptr) cell.declaration = aside.declaration;
        cell.sized = cell.declaration != nullptr;
        cell.declaration = cell.sized ? orRing(cell.declaration) : inForce_;
        if (cell.role != Role::None) continue;
        const Role role = aside.role != Role::None ? aside.role : title_;
        // A title or a comment counts for less than a label: it denies only mere numbers.
        const bool isNumber = isDecimal(cell.text) && cell.type.evidence < Evidence::Clear;
        source_.reading.picked |= deniesFunction(title_);
        if (cell.type.kind == Kind::Numbers && cell.type.evidence == Evidence::Faint &&
            headsNumbers_)
            cell.role = Role::Property;
        else if (!deniesFunction(role))
            cell.role = role;
        else if (isNumber)
            cell.role = cell.type.evidence == Evidence::Faint ? Role::Property : Role::Unknown;
    }
    if (deniesFunction(title_)) title_ = Role::None;
}

bool Sheet::holds(const std::vector<std::string_view>& fields) const {
    // Blanks also stand inside formulas and lists.
    if (delimiter == ' ')
        return fields.size() == headings.size() &&
               std::ranges::none_of(fields, [](std::string_view field) {
                   return isOneOf(field.back(), "+*^:=,") || isOneOf(field.front(), "+*^") ||
                          field == "XOR";
               });
    return fields.size() > 1 && (fields.size() <= headings.size() ||
                                 std::all_of(fields.begin() + std::ssize(headings), fields.end(),
                                             [](std::string_view field) { return field.empty(); }));
}

std::optional<Sheet> takeHeadings(std::string_view& text) {
    std::string_view below = text;
    const std::string_view line = takeLine(below);
    if (line.size() > 4096 || trimmed(line).empty()) return std::nullopt;
    // Blank lines and rules may stand under the headings.
    std::string_view first = below;
    while (!below.empty() && trimmed(takeLine(below), " \t\r-=:+|,;").empty()) first = below;
    std::vector<std::string_view> row;
    for (const char delimiter : {'\t', ';', ',', ' '}) {
        Sheet sheet{delimiter, {}, {}};
        std::string_view rest = line;
        takeRow(rest, delimiter, sheet.headings);
        if (sheet.headings.size() < 2 || !std::ranges::all_of(sheet.headings, isHeadingText))
            continue;
        for (std::string_view& heading : sheet.headings) {
            heading = plainField(heading);
            sheet.roles.push_back(heading == "#" ? Role::Property
                                                 : std::max(roleOf(heading), Role::Unknown));
        }
        takeRow(rest = first, delimiter, row);
        if (!isBorneOut(sheet, row)) continue;
        takeLine(text);
        return sheet;
    }
    return std::nullopt;
}

}  // namespace bentscope::read
