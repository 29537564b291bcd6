#pragma once

#include <optional>

#include "core/symmetry/group.h"

// Random solutions X of X A = B X, for each map A of one list and its partner B in another. With B
// a power of A, such an X normalises the group of the A, and so extends it by only a little.
namespace bentscope {

/// Groups are drawn for no more variables than this.
inline constexpr int kMaxGroupVariables = 16;

/// A form that a family of maps keeps.
enum class KeptForm {
    /// x . y, which orthogonal maps keep.
    Dot,
    /// The sum of all x_i x_j, for even n. It tells a negabent function from a bent one.
    Pairs,
};

bool quadraticForm(KeptForm form, Row x);
bool bilinearForm(KeptForm form, Row x, Row y);

/// These are empty if a few samples hold none. The lists are not empty.
std::optional<LinearMap> invertibleSolution(const Symmetry& from, const Symmetry& to,
                                            Random& random);
std::optional<LinearMap> solutionKeeping(KeptForm form, const Symmetry& from, const Symmetry& to,
                                         Random& random);
/// The maps permute the variables, and so does the solution.
std::optional<LinearMap> permutingSolution(const Symmetry& from, const Symmetry& to,
                                           Random& random);

}  // namespace bentscope
