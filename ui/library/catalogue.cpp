#include "ui/library/catalogue.h"

#include <QCryptographicHash>

#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/support/machine.h"
#include "ui/worker/recent_results.h"

namespace bentscope::ui {
namespace {

ClassForm classFormOf(const TruthTable& f, Equivalence equivalence, const Control& control) {
    static std::array<RecentResults<ClassForm>, 2> recent;
    return recent.at(static_cast<std::size_t>(equivalence)).of(f, control, [&] {
        requireMemory(kClassBytesPerRow * f.size(), "close other programs");
        const CanonicalForm found = canonicalForm(f, equivalence, control);
        return ClassForm{found.form, found.automorphisms,
                         equivalence == Equivalence::Ea ? std::nullopt : atlasNumberOf(found.form)};
    });
}

}  // namespace

std::vector<ClassStep> stepsFor(const Analysis& analysis) {
    if (analysis.n() > (analysis.bent() ? kMaxMaioranaVariables : kMaxClassVariables)) return {};
    if (analysis.n() > kMaxClassVariables) return {ClassStep::Invariants};
    if (analysis.selfDual || analysis.antiSelfDual)
        return {ClassStep::Invariants, ClassStep::Orthogonal, ClassStep::Ea};
    return {ClassStep::Invariants, ClassStep::Ea};
}

void takeStep(ClassStep step, const TruthTable& f, KnownClasses& known, const Control& control) {
    static RecentResults<Invariants> recent;
    switch (step) {
        case ClassStep::Invariants:
            known.invariants = recent.of(f, control, [&] { return invariantsOf(f, control); });
            break;
        case ClassStep::Orthogonal:
            known.orthogonal = classFormOf(f, Equivalence::Orthogonal, control);
            break;
        case ClassStep::Ea:
            // An orthogonal class lies in one EA class, so its members share this work.
            known.ea = classFormOf(known.orthogonal ? known.orthogonal->canonical : f,
                                   Equivalence::Ea, control);
            break;
    }
}

bool isClassifiedUnasked(int n, bool bent) {
    constexpr int kLargestNotBent = 12;
    return n <= (bent ? kMaxClassVariables : kLargestNotBent);
}

const KeptFunction* Catalogue::find(FunctionId id) const {
    const auto found = std::ranges::lower_bound(functions, id, {}, &KeptFunction::id);
    return found != functions.end() && found->id == id ? &*found : nullptr;
}

const KeptFunction* Catalogue::find(const TruthTable& f) const {
    return find(byIdentity.value(identityOf(f)));
}

QString folded(const QString& text) {
    // Only upper case spells out such letters as ß.
    return text.normalized(QString::NormalizationForm_KD).toUpper().toCaseFolded();
}

QByteArray bytesOf(const TruthTable& f) {
    return {reinterpret_cast<const char*>(f.words().data()),
            static_cast<qsizetype>(f.words().size_bytes())};
}

QByteArray identityOf(const TruthTable& f) {
    return QCryptographicHash::hash(static_cast<char>(f.variables()) + bytesOf(f),
                                    QCryptographicHash::Sha256);
}

Verdict verdictClassOf(const Analysis& analysis) {
    if (analysis.selfDual) return Verdict::SelfDual;
    if (analysis.antiSelfDual) return Verdict::AntiSelfDual;
    return analysis.bent() ? Verdict::OtherBent : Verdict::NotBent;
}

}  // namespace bentscope::ui
