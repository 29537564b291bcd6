#pragma once

#include "core/classes/equivalence.h"

namespace bentscope {

struct CanonicalForm {
    /// One member of the class, the same for all of it, on every CPU and in every release.
    TruthTable form;
    /// With it, a substitution takes the function to `form`.
    AffineMap map;
    Count automorphisms;
    /// The maps of substitutions that generate those automorphisms.
    std::vector<AffineMap> generators;
};

/// Throws if there is an obstacle, and `Halted` when the control is over.
CanonicalForm canonicalForm(const TruthTable& f, Equivalence equivalence,
                            const Control& control = {});

/// The same under linear maps alone, for its automorphisms. These forms are not stored.
CanonicalForm linearForm(const TruthTable& f, const Control& control = {});

}  // namespace bentscope
