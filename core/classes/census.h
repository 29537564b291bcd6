#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/boolean/fitness.h"
#include "core/support/control.h"
#include "core/symmetry/orbits.h"

namespace bentscope {

struct CensusRequest {
    int n = 0;
    Target target = kUsualTarget;
    SymmetryKind symmetry = SymmetryKind::None;
    std::optional<int> maxDegree{};
};

struct Census {
    /// In rising order, each checked by the plain exact transform.
    std::vector<TruthTable> functions;
    std::map<int, std::size_t> byDegree;
};

/// Refuses a census that is out of reach, with its size.
void requireFeasible(const CensusRequest& request);

Census takeCensus(const CensusRequest& request);

/// The number of such functions. It also reaches all those of 8 variables, too many to list.
std::uint64_t countFunctions(const CensusRequest& request, const Control& control = {});

/// The number of functions of n = 4, 6 or 8 variables that meet a dual target, without listing
/// them. docs/atlas.md derives the sum that this works out.
std::uint64_t countByBlocks(int n, Target target, const Control& control = {});

}  // namespace bentscope
