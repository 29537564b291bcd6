#pragma once

#include "core/algebra/binary_field.h"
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

/// These are empty if a few samples hold none. The lists are not empty.
std::optional<LinearMap> invertibleSolution(const Symmetry& from, const Symmetry& to,
                                            Random& random);
std::optional<LinearMap> solutionKeeping(KeptForm form, const Symmetry& from, const Symmetry& to,
                                         Random& random);
/// The maps permute the variables, and so does the solution.
std::optional<LinearMap> permutingSolution(const Symmetry& from, const Symmetry& to,
                                           Random& random);

/// The maps that groups are made of.
enum class Maps {
    Linear,
    Orthogonal,
    /// Those that keep the sum of all x_i x_j, for even n.
    KeepingPairs,
    Permutations,
    /// Multiplications and Frobenius maps of GF(2^n).
    Field,
    /// Orthogonal maps that commute, with few orbits. `auto` means these to all but tabu search.
    Commuting,
};

/// What narrows a draw of commuting maps; 0 for nothing.
struct CommutingLimits {
    /// The order of the first map divides this.
    std::uint32_t mapOrder = 0;
    /// Without it, n decides.
    std::uint32_t mostOrbits = 0;

    bool operator==(const CommutingLimits&) const = default;
};

/// How a group came to be tried: as it was given, by a draw, or by what its last mutation did to a
/// generator.
enum class Origin { Given, Drawn, Powered, Dropped, Replaced, Extended };
constexpr auto namesOf(Origin /*tag*/) {
    return names("given", "drawn", "powered", "dropped", "replaced", "extended");
}

struct Proposal {
    Symmetry symmetry;
    Origin origin;
};

/// Draws and mutates the groups of one kind of map. Each generator normalises those before it,
/// which keeps a group small enough to leave many orbits.
class GroupFamily {
public:
    /// Every group starts with the generators in `kept`.
    GroupFamily(int n, Maps maps, Symmetry kept = {}, CommutingLimits limits = {});

    Proposal draw(Random& random, const Control& control = {}) const;
    Proposal mutate(Symmetry symmetry, Random& random) const;

private:
    Symmetry drawWithFewOrbits(Random& random, const Control& control) const;
    LinearMap randomMap(Random& random) const;
    LinearMap fieldMap(int squarings, Random& random) const;
    std::optional<LinearMap> normalising(const Symmetry& symmetry, Random& random) const;
    void extend(Symmetry& symmetry, Random& random) const;

    int n_;
    Maps maps_;
    Symmetry kept_;
    CommutingLimits limits_;
    std::optional<BinaryField> field_;
    /// From a row to the element of the field that it stands for, and back.
    LinearMap toElement_;
    LinearMap toRow_;
};

}  // namespace bentscope
