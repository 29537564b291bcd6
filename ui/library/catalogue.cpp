#include "ui/library/catalogue.h"

#include <QCryptographicHash>

namespace bentscope::ui {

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
