#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/algebra/group.h"
#include "core/boolean/truth_table.h"
#include "core/support/control.h"
#include "core/support/names.h"

namespace bentscope {

/// The last comes with a group, so it is no choice of its own.
enum class SymmetryKind { None, Rotation, Auto, Evolved, Given };
constexpr auto namesOf(SymmetryKind /*tag*/) {
    return names("none", "rotation", "auto", "evolved", "given");
}
constexpr bool isChoice(SymmetryKind kind) {
    return kind != SymmetryKind::Given;
}

/// The classes of rows on which a function with some symmetry is constant.
struct Orbits {
    /// Once there are more than `most` it gives up, and then only `count` means anything.
    Orbits(int variables, const Symmetry& symmetry, std::size_t most = SIZE_MAX,
           const Control& control = {});

    std::size_t count() const { return representatives.size(); }
    /// The function that takes bit i of `genes` throughout orbit i.
    TruthTable expand(std::span<const Word> genes) const;

    int n;
    std::vector<std::uint32_t> orbitOf;
    /// The lowest row of each orbit, in rising order.
    std::vector<Row> representatives;
    std::vector<std::uint32_t> sizes;
};

}  // namespace bentscope
