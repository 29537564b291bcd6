#pragma once

#include <vector>

#include "core/classes/equivalence.h"

namespace bentscope::test {

struct NautyVerdict {
    /// Equal for two bent functions exactly when they are equivalent.
    std::vector<Word> canonicalGraph;
    /// Rounded, above 2^53.
    double automorphisms;
};

/// By nauty, on the function's graph or design, with the vertices coloured by the spectra of the
/// derivatives. It shares no code with the search over frames.
NautyVerdict askNauty(const TruthTable& bent, Equivalence equivalence);

}  // namespace bentscope::test
