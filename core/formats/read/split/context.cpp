#include "core/formats/read/split/context.h"

#include "core/formats/read/split/labels.h"

namespace bentscope::read {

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

}  // namespace bentscope::read
