#include "ui/library/kinship.h"

#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/support/machine.h"
#include "ui/worker/recent_results.h"

namespace bentscope::ui {
namespace {

ClassForm classFormOf(const TruthTable& f, Equivalence equivalence, const Watch& watch) {
    static std::array<RecentResults<ClassForm>, 2> recent;
    return recent.at(static_cast<std::size_t>(equivalence)).of(f, watch, [&] {
        requireMemory(kClassBytesPerRow * f.size(), "close other programs");
        const CanonicalForm found = canonicalForm(f, equivalence, watch);
        return ClassForm{found.form, found.automorphisms,
                         equivalence == Equivalence::Ea ? std::nullopt : atlasNumberOf(found.form)};
    });
}

}  // namespace

std::vector<KinshipStep> stepsFor(const Analysis& analysis) {
    if (analysis.n() > (analysis.bent() ? kMaxMaioranaVariables : kMaxClassVariables)) return {};
    if (analysis.n() > kMaxClassVariables) return {KinshipStep::Invariants};
    if (analysis.selfDual || analysis.antiSelfDual)
        return {KinshipStep::Invariants, KinshipStep::Orthogonal, KinshipStep::Ea};
    return {KinshipStep::Invariants, KinshipStep::Ea};
}

void takeStep(KinshipStep step, const TruthTable& f, Kinship& kinship, const Watch& watch) {
    static RecentResults<Invariants> recent;
    switch (step) {
        case KinshipStep::Invariants:
            kinship.invariants = recent.of(f, watch, [&] { return invariantsOf(f, watch); });
            break;
        case KinshipStep::Orthogonal:
            kinship.orthogonal = classFormOf(f, Equivalence::Orthogonal, watch);
            break;
        case KinshipStep::Ea:
            // An orthogonal class lies in one EA class, so its members share this work.
            kinship.ea = classFormOf(kinship.orthogonal ? kinship.orthogonal->canonical : f,
                                     Equivalence::Ea, watch);
            break;
    }
}

bool isClassifiedUnasked(int n, bool bent) {
    constexpr int kLargestNotBent = 12;
    return n <= (bent ? kMaxClassVariables : kLargestNotBent);
}

}  // namespace bentscope::ui
