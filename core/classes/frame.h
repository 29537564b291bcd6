#pragma once

#include "core/algebra/subspace.h"
#include "core/classes/equivalence.h"

namespace bentscope {

/// Affinely independent points, in order. With n + 1 of them, every row has coordinates.
class Frame {
public:
    /// Whether x is an affine combination of the points.
    bool spans(Row x) const { return origin_ && span_.contains(x ^ *origin_); }
    /// Does nothing if x is spanned already.
    void add(Row x);
    bool isComplete(int n) const { return origin_ && span_.dimension() == n; }

    /// The substitution that a complete frame picks. If an equivalence takes f and this frame to g
    /// and another, the two substitutions give the same function.
    Substitution substitutionFor(const TruthTable& f, Equivalence equivalence) const;

private:
    AffineMap orthogonalMap() const;

    std::optional<Row> origin_;
    std::vector<Row> axes_;
    Subspace span_;
};

}  // namespace bentscope
