#include "ui/library/standing.h"

#include "core/support/text.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

struct Relatives {
    std::optional<FunctionId> first;
    /// Those that may be equivalent, and have no class yet.
    std::size_t unknown = 0;
};

Relatives relativesOf(const Analysis& analysis, const ClassForm& form, Equivalence equivalence,
                      FunctionId self, const Librarian& librarian) {
    const Verdict verdict = verdictClassOf(analysis);
    Relatives found;
    for (const KeptFunction& each : librarian.catalogue()->functions) {
        if (each.n != analysis.n() || each.nonlinearity != analysis.nonlinearity ||
            std::max(each.degree, 1) != std::max(analysis.degree, 1) || each.id == self ||
            (equivalence == Equivalence::Orthogonal && each.verdict != verdict))
            continue;
        // A find stays the first of its class, whatever is found after it.
        if (each.id > self && librarian.isFresh(self) && librarian.isFresh(each.id)) continue;
        const KeptClass* kept = each.classUnder(equivalence);
        if (kept == nullptr) {
            ++found.unknown;
        } else if (kept->canonical == form.canonical) {
            found.first = each.id;
            break;
        }
    }
    return found;
}

}  // namespace

LibraryStanding standingOf(const Analysis& analysis, const KnownClasses& known,
                           Equivalence equivalence, const Librarian& librarian) {
    const QString looking = "looking in your library…";
    const QString locked = "your library is locked by another program";
    if (!librarian.catalogue())
        return {!librarian.problem().isEmpty() ? QString()
                : librarian.isLocked()         ? locked
                                               : looking};
    const KeptFunction* kept = librarian.catalogue()->find(analysis.function);
    const FunctionId self = kept != nullptr ? kept->id : 0;
    if (self == 0 && librarian.isLocked()) return {locked};
    const QString number = QString("#%1 in your library").arg(self);

    const Relatives relatives =
        relativesOf(analysis, *known.under(equivalence), equivalence, self, librarian);
    if (relatives.first)
        return {self != 0 ? number + QString(", and equivalent to #%1").arg(*relatives.first)
                          : QString("equivalent to #%1 in your library").arg(*relatives.first),
                relatives.first};
    if (librarian.isKeeping()) return {looking};
    if (self != 0 && (!librarian.isFresh(self) || relatives.unknown > 0)) return {number};
    if (relatives.unknown > 0)
        return {qs(counted(relatives.unknown, "function") + " of your library still to compare")};

    LibraryStanding standing{self != 0 ? number + ", the first of its class"
                                       : "new to your library"};
    if (equivalence == Equivalence::Ea || !known.ea) return standing;
    standing.relative = relativesOf(analysis, *known.ea, Equivalence::Ea, self, librarian).first;
    if (standing.relative)
        standing.text += QString(", though EA-equivalent to #%1").arg(*standing.relative);
    return standing;
}

}  // namespace bentscope::ui
