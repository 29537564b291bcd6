#pragma once

#include "core/goal/goal.h"
#include "core/symmetry/group.h"

namespace bentscope {

/// A whole number for each orbit of rows.
using OrbitVector = std::vector<std::int32_t>;

/// form . signs = value, modulo 2^bits.
struct Congruence {
    OrbitVector form;
    std::int32_t value;
    int bits;

    auto operator<=>(const Congruence&) const = default;
};

/// The value that the spectrum takes throughout one orbit of the transposed group.
struct SpectrumValue {
    OrbitVector form;
    Row rows;
    Range range;
};

/// What the signs of the orbits must satisfy, if their function plus `addedLinear` meets a goal.
/// They are necessary, and need not be sufficient.
struct Conditions {
    Conditions(const Orbits& orbits, const Symmetry& group, Row addedLinear, const Goal& goal,
               const Control& control);

    std::vector<Congruence> congruences;
    /// Empty if the goal bounds none.
    std::vector<SpectrumValue> spectrum;
    /// If they hold for the complement as well, this fixes one sign, and so halves the work.
    std::optional<Congruence> halving;
};

/// The vectors `origin` + any sum of multiples of the `basis`, which has a vector for each orbit.
struct Coset {
    std::vector<OrbitVector> basis{};
    OrbitVector origin{};
    /// The base-2 logarithm of the determinant.
    int volume = 0;
};

/// The vectors of odd numbers that satisfy the congruences, by exact arithmetic; empty if none do.
std::optional<Coset> cosetOf(std::size_t orbits, std::span<const Congruence> congruences,
                             const Control& control);

/// Whether all its vectors do.
bool satisfies(const Coset& coset, std::span<const Congruence> congruences);

/// The same coset, with shorter vectors: by LLL for blocks of 2, and else by BKZ as well.
Coset reduced(Coset coset, std::span<const std::uint32_t> orbitSizes, int blockSize,
              const Control& control);

}  // namespace bentscope
