#pragma once

#include "core/symmetry/pool.h"

namespace bentscope {

/// The three numbers are settings too.
struct TabuParameters {
    std::uint32_t maxOrbits = 0;
    std::uint32_t stepsPerOrbit = 0;
    std::uint32_t poolTries = 0;
    /// Whether they differ from the preset's. It is stored, since a study's seeds depend on it.
    bool areChosen = false;

    static void forEach(auto& self, auto visit) {
        visit("max_orbits", self.maxOrbits, 3);
        visit("steps_per_orbit", self.stepsPerOrbit, 3);
        visit("pool_tries", self.poolTries, 3);
        visit("chosen", self.areChosen, 4);
    }
    bool operator==(const TabuParameters&) const = default;
};

struct TabuState {
    /// A bit for each orbit.
    std::vector<Word> genes;
    /// The best groups of an evolved symmetry at that moment, best first, for display.
    std::vector<GroupRecord> pool;

    bool operator==(const TabuState&) const = default;
};

}  // namespace bentscope
