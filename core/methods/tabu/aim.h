#pragma once

#include "core/goal/goal.h"
#include "core/symmetry/family.h"

namespace bentscope {

/// What tabu search can see of a goal: the clauses that the spectrum decides. The others are
/// tested on the functions that pass these.
struct Aim {
    /// What may be done to a function that the group leaves unchanged, to make it a find: nothing,
    /// adding a linear function, or that and a change of basis, which changes the group too.
    enum class Latitude { None, Linear, Basis };

    Aim(const Goal& goal, int variables, Latitude latitude, Row addedLinear = 0);

    /// The groups to draw from.
    GroupFamily family() const {
        return {n, maps, rotation ? Symmetry{LinearMap::rotation(n)} : Symmetry()};
    }

    int n;
    /// The linear function that every find has added to it. It shifts the spectrum.
    Row added;
    /// Of the largest |W| / 2.
    Range halfPeak;
    /// Whether the cost favours a flat spectrum.
    bool flat;
    bool balanced;
    /// With balance counted in. Only a search over all rows follows more of it than that.
    Range weight;
    /// W must be 0 at the weights from 1 to this.
    int immunity;
    bool negabent;
    Range rayleigh;
    /// 1 to favour the Rayleigh quotient, -1 to shun it, and 0 for neither.
    int mirror;
    Range indicator;
    /// Of the autocorrelation. That sum is the mean of W^4, which a flat cost lowers.
    double mostSquares;
    /// For a homogeneous goal, the degrees to try, most promising first. Otherwise empty.
    std::vector<int> degrees;

    /// The groups that suit the goal.
    Maps maps;
    bool rotation;
    /// Whether the zeros of W may lie anywhere, to be moved into place afterwards. That needs the
    /// latitude, and a goal whose other clauses survive it.
    bool movesZeros;
};

}  // namespace bentscope
