#pragma once

#include <optional>
#include <vector>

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
struct Kinship {
    std::optional<Invariants> invariants{};
    std::optional<ClassForm> orthogonal{};
    std::optional<ClassForm> ea{};

    const std::optional<ClassForm>& under(Equivalence equivalence) const {
        return equivalence == Equivalence::Ea ? ea : orthogonal;
    }
};

enum class KinshipStep { Invariants, Orthogonal, Ea };

/// Those that apply to the function, in the order in which they are taken.
std::vector<KinshipStep> stepsFor(const Analysis& analysis);

/// Recent results are remembered, so that the pages and the library do not each pay for them.
/// Throws `Halted` when the watch is over.
void takeStep(KinshipStep step, const TruthTable& f, Kinship& kinship, const Watch& watch);

/// Whether the steps are taken without being asked for. A function that is not bent costs more.
bool isClassifiedUnasked(int n, bool bent);

}  // namespace bentscope::ui
