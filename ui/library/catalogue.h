#pragma once

#include <memory>

#include <QHash>

#include "core/boolean/analysis.h"
#include "core/classes/equivalence.h"
#include "core/classes/invariants.h"

namespace bentscope::ui {

/// One class, under one equivalence.
struct ClassForm {
    TruthTable canonical;
    Count automorphisms;
    std::optional<int> atlas{};
};

/// What has been worked out so far of the classes that a function lies in.
struct KnownClasses {
    std::optional<Invariants> invariants{};
    std::optional<ClassForm> orthogonal{};
    std::optional<ClassForm> ea{};

    const std::optional<ClassForm>& under(Equivalence equivalence) const {
        return equivalence == Equivalence::Ea ? ea : orthogonal;
    }
};

enum class ClassStep { Invariants, Orthogonal, Ea };

/// Those that apply to the function, in the order in which they are taken.
std::vector<ClassStep> stepsFor(const Analysis& analysis);

/// Recent results are remembered, so that the pages and the library do not each pay for them.
/// Throws `Halted` when the control is over.
void takeStep(ClassStep step, const TruthTable& f, KnownClasses& known, const Control& control);

/// Whether the steps are taken without being asked for. A function that is not bent costs more.
bool isClassifiedUnasked(int n, bool bent);

/// The number by which the user knows a function. It is never given out again.
using FunctionId = qint64;

/// Stored as these numbers.
enum class Verdict { SelfDual, AntiSelfDual, OtherBent, NotBent };
constexpr auto namesOf(Verdict /*tag*/) {
    return names("self-dual", "anti-self-dual", "bent only", "not bent");
}

struct KeptClass : ClassForm {
    /// Its member with the lowest number, after which it is called where the atlas has no name.
    FunctionId first = 0;
};

/// A function of the library, without its table and its provenance.
struct KeptFunction {
    FunctionId id = 0;
    QString name{};
    QString source{};
    /// The name and the source, as `folded` gives them.
    QString words{};
    int n = 0;
    Verdict verdict = Verdict::NotBent;
    int degree = 0;
    int nonlinearity = 0;
    bool rotationSymmetric = false;
    qint64 added = 0;
    /// Only known up to n = 18, and false beyond.
    bool balanced = false;
    /// These are empty until they have been worked out.
    std::optional<int> rank{};
    std::optional<int> linearityIndex{};
    std::optional<bool> maioranaMcFarland{};
    const KeptClass* orthogonal = nullptr;
    const KeptClass* ea = nullptr;

    /// `wanted` if it applies to this function, and otherwise EA.
    Equivalence equivalenceFor(Equivalence wanted) const {
        return verdict <= Verdict::AntiSelfDual ? wanted : Equivalence::Ea;
    }
    const KeptClass* classUnder(Equivalence wanted) const {
        return equivalenceFor(wanted) == Equivalence::Ea ? ea : orthogonal;
    }
    bool awaitsClasses() const {
        return (ea == nullptr || classUnder(Equivalence::Orthogonal) == nullptr) &&
               isClassifiedUnasked(n, verdict != Verdict::NotBent);
    }
};

/// The library at one moment. The window reads this, and so never waits for the file.
struct Catalogue {
    /// In rising order of their numbers.
    std::vector<KeptFunction> functions;
    std::vector<std::unique_ptr<KeptClass>> classes;
    QHash<QByteArray, FunctionId> byIdentity;

    /// Null if it is not there, or has been deleted.
    const KeptFunction* find(FunctionId id) const;
    const KeptFunction* find(const TruthTable& f) const;
};
using CataloguePtr = std::shared_ptr<const Catalogue>;

/// Texts that differ only in case, or in how their accents are encoded, fold to the same.
QString folded(const QString& text);

// These are stored, so a change to them needs a new schema version.

/// f(0) is the lowest bit of the first byte; padded to a multiple of 8 bytes.
QByteArray bytesOf(const TruthTable& f);
/// The SHA-256 of n and the bytes.
QByteArray identityOf(const TruthTable& f);
Verdict verdictClassOf(const Analysis& analysis);

}  // namespace bentscope::ui
