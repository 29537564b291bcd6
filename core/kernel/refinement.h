#pragma once

#include "core/boolean/walsh.h"
#include "core/kernel/simd.h"

// Colour refinement for a function's design, with Walsh transforms in place of a graph. A colour
// is a hash, so a collision can hide a difference but never make one up. The arithmetic is on
// wrapping integers, and gives the same colours on every CPU. Canonical forms depend on them.
namespace bentscope {

using Colour = std::uint32_t;
using Colours = Aligned<Colour>;

/// What an equivalence permutes on one side of the Walsh transform.
struct SideColours {
    /// An affine map moves these.
    Colours points;
    /// The differences of points; the map's linear part moves these.
    Colours directions;
};

struct Colouring {
    SideColours table;
    /// Empty when the maps are orthogonal, since both sides then move alike.
    SideColours spectrum;

    /// Tells this point of the table from all others.
    void singleOut(Row point);
    /// The same for two colourings that an equivalence takes to each other.
    std::uint64_t digest() const;
};

class Refiner {
public:
    /// With `orthogonal`, f must be self-dual.
    Refiner(const TruthTable& f, bool orthogonal);

    /// What is known with no work.
    Colouring start() const;
    /// Spreads differences until a round splits no colour of the table's points, and returns how
    /// many there then are. A round takes a few transforms.
    Row refine(Colouring& colouring);
    /// Adds what the spectra of all derivatives tell apart. This takes 2^(n+1) transforms.
    void addDerivatives(Colouring& colouring, const Control& control);

    /// What the kernels work on. Signs are 1, -1 or, where the spectrum vanishes, 0.
    struct Space {
        Colours tableSigns;
        Colours spectrumSigns;
        Colours first;
        Colours second;
        Colours third;
    };

private:
    Row countColours(const Colours& colours);

    bool orthogonal_;
    Spectrum spectrum_;
    Space space_;
    Colours seen_;
};

}  // namespace bentscope
