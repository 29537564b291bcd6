#pragma once

#include <cstdint>

#include "core/boolean/truth_table.h"
#include "core/kernel/aligned.h"

namespace bentscope {

/// Many projection searches for self-dual functions of up to 8 variables, one in each lane of the
/// CPU's vectors. The step is that of `Relaxation` in 16-bit integers, and treats both signs alike,
/// so a search keeps exactly whatever signed symmetry its start has.
class ProjectionBatch {
public:
    explicit ProjectionBatch(int n);

    std::size_t lanes() const { return lanes_; }
    void start(std::size_t lane, const TruthTable& f);
    /// Makes this many steps. A lane that reaches a solution stays there; a bit is set for each.
    std::uint32_t advance(int steps);
    TruthTable functionIn(std::size_t lane) const;

    /// Row by row, with the lanes of a row side by side.
    struct State {
        int n;
        Aligned<std::int16_t> signs;
        Aligned<std::int16_t> spectrum;
        Aligned<std::int16_t> inside;
        Aligned<std::int16_t> outside;
    };

private:
    std::size_t lanes_;
    State state_;
};

}  // namespace bentscope
