#pragma once

#include <map>

#include "core/support/json_fwd.h"
#include "core/symmetry/group.h"

// How a group is named, stored and typed.
namespace bentscope {

/// What there is to say of the group that a function was found in.
struct GroupFacts {
    GroupFacts(const Symmetry& symmetry, const TruthTable& f);

    /// Empty for a group that is too large to count.
    std::optional<Count> order;
    std::size_t orbits;
    /// The group leaves f plus this linear function unchanged: 0, unless a search added one to
    /// move a zero of the spectrum. Empty if there is no such function.
    std::optional<Row> added;
};

/// "no symmetry", "rotation", "rotation and 1 other orthogonal map", "2 linear maps", and so on.
std::string symmetryText(const Symmetry& symmetry);
/// "a cyclic group of order 63", "a non-abelian group of order 72, with generators of orders 4
/// and 6".
std::string groupWords(const Symmetry& generators, const std::optional<Count>& order);
/// How many orbits there are of each size.
std::map<Row, std::size_t> orbitSizes(const Orbits& orbits);
/// "3 orbits: 1 of size 1, 1 of size 6 and 1 of size 9".
std::string orbitsText(const Orbits& orbits);
/// The maps, the group and how it stands to f.
std::string groupText(const Symmetry& symmetry, const TruthTable& f);

Json toJson(const GroupFacts& facts);
Json toJson(const Symmetry& symmetry);
Symmetry symmetryFromJson(const Json& list, int n);

/// "2,4,1/1,4,2": the columns of each map.
std::string generatorsText(const Symmetry& symmetry);
Symmetry parseGenerators(std::string_view text);

/// Whether every function that the group fixes is rotation-symmetric, with its variables in some
/// order. It may say no for a group that holds such a rotation only as a product of its generators,
/// in another order than the usual one.
bool rotatesVariables(const Symmetry& symmetry);

}  // namespace bentscope
