#pragma once

#include "core/symmetry/family.h"

namespace bentscope {

struct ProjectionParameters {
    double stepLength = 0;
    CommutingLimits draw{};

    static void forEach(auto& self, auto visit) {
        visit("step_length", self.stepLength, 1);
        visit("map_order", self.draw.mapOrder, 2);
        visit("max_orbits", self.draw.mostOrbits, 2);
    }
    bool operator==(const ProjectionParameters&) const = default;
};

struct ProjectedPoint {
    /// The sign of each orbit, as a bit.
    std::vector<Word> genes;
    /// The real values of the first orbits, for display.
    std::vector<float> values;

    bool operator==(const ProjectedPoint&) const = default;
};

}  // namespace bentscope
