#pragma once

#include "core/algebra/count.h"
#include "core/algebra/linear_map.h"
#include "core/boolean/truth_table.h"
#include "core/support/control.h"
#include "core/support/names.h"

namespace bentscope {

/// The generators of a group of linear maps; none for no symmetry.
using Symmetry = std::vector<LinearMap>;

/// The last comes with a group, so it is no choice of its own.
enum class SymmetryKind { None, Rotation, Auto, Evolved, Given };
constexpr auto namesOf(SymmetryKind /*tag*/) {
    return names("none", "rotation", "auto", "evolved", "given");
}
constexpr bool isChoice(SymmetryKind kind) {
    return kind != SymmetryKind::Given;
}

/// Adds the map, unless it is the identity or there already.
void addGenerator(Symmetry& symmetry, LinearMap map);

/// By Burnside's lemma, without a pass over the rows. The maps must commute.
std::uint64_t countOrbits(int n, const Symmetry& symmetry);

/// Nearly uniform members of the group that some maps generate, by product replacement.
class GroupSampler {
public:
    /// There is at least one generator. `random` must outlive the sampler.
    GroupSampler(std::span<const AffineMap> generators, Random& random);

    const AffineMap& next();

private:
    Random& random_;
    std::vector<AffineMap> slots_;
    AffineMap product_;
};

/// Members of that group that fix x. They usually generate all that do, but need not.
std::vector<AffineMap> someFixing(std::span<const AffineMap> generators, Row x, Random& random);

/// The least power of an invertible map that is the identity.
std::uint32_t orderOf(const LinearMap& map);

/// The number of maps in the group that these generate, by the method of Schreier and Sims. Empty
/// if that would take more than about a second, as for a huge group from a file.
std::optional<Count> orderOfGroup(const Symmetry& symmetry);

/// The classes of rows on which a function with some symmetry is constant.
struct Orbits {
    /// Once there are more than `most` it gives up, and then only `count` means anything.
    Orbits(int variables, const Symmetry& symmetry, std::size_t most = SIZE_MAX,
           const Control& control = {});

    std::size_t count() const { return representatives.size(); }
    /// The function that takes bit i of `genes` throughout orbit i.
    TruthTable expand(std::span<const Word> genes) const;
    /// The value of f at the lowest row of each orbit.
    std::vector<Word> genesOf(const TruthTable& f) const;
    /// For each orbit, whether flipping its gene leaves at most so many rows changed from `start`.
    std::vector<bool> flipsWithin(Row rows, std::span<const Word> genes,
                                  std::span<const Word> start) const;

    int n;
    std::vector<std::uint32_t> orbitOf;
    /// The lowest row of each orbit, in rising order.
    std::vector<Row> representatives;
    std::vector<std::uint32_t> sizes;
};

/// What each terminal of a direct search stands for: a variable, read at each orbit's
/// representative.
std::vector<TruthTable> terminalTables(int n, const Symmetry& symmetry,
                                       const Control& control = {});

}  // namespace bentscope
