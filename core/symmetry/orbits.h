#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/boolean/truth_table.h"
#include "core/support/control.h"
#include "core/symmetry/group.h"

namespace bentscope {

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
