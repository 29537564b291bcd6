#pragma once

#include "core/boolean/fitness.h"
#include "core/kernel/simd.h"
#include "core/symmetry/group.h"

namespace bentscope {

/// The Walsh transform of functions that are constant on orbits, as a square matrix.
class OrbitMatrix {
public:
    /// The matrix is summed this many rows at a time, so that the sums stay in the cache.
    static constexpr std::size_t kStrip = 64;

    /// Whether the matrix is small enough to pay, with entries that fit 16 bits.
    static bool suits(const Orbits& orbits);

    explicit OrbitMatrix(const Orbits& orbits, const Control& control = {});

    /// What this orbit, at sign +1, adds to W at each representative. Padded with zeros.
    const std::int16_t* column(std::size_t orbit) const { return &entries_[orbit * pitch_]; }

    /// Updates W for orbits that have just changed to their present signs.
    void flip(std::span<const std::uint32_t> orbits, const std::int32_t* signs,
              std::int32_t* spectrum) const;

private:
    std::size_t pitch_;
    Aligned<std::int16_t> entries_;
};

/// The state of projection search, one lane an orbit, padded to whole vectors.
///
/// The point x is kept as its part inside the eigenspace of the mirror plus its part outside.
/// A step then needs only the spectrum of p = sign(x), which is exact and changes by a few
/// columns, and no floating-point sum whose order could differ between CPUs.
struct Relaxation {
    Relaxation(const Orbits& orbits, Target target);

    /// With q the projection of p on the eigenspace: inside += length (q - inside), and
    /// outside -= length (p - q). Takes the new signs, and returns the orbits that changed.
    std::span<const std::uint32_t> step(float length);

    /// Of the whole function that `signs` and `spectrum` stand for.
    Tally tally() const;

    /// The wanted W at sign +1.
    std::int32_t wanted;
    Aligned<float> inside;
    Aligned<float> outside;
    /// +1 or -1, and 0 in the padding.
    Aligned<std::int32_t> signs;
    Aligned<std::int32_t> spectrum;
    Aligned<std::uint32_t> sizes;
    std::vector<std::uint32_t> changed;
};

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
