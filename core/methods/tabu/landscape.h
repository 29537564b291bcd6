#pragma once

#include <memory>

#include "core/methods/tabu/cost.h"

namespace bentscope {

/// The functions that one group leaves unchanged, with a bit for each unknown, and a place among
/// them. A neighbour differs in one unknown.
class Landscape {
public:
    Landscape(const Aim& aim, Symmetry symmetry, Orbits rows)
        : symmetry_(std::move(symmetry)), rows_(std::move(rows)), cost_(aim, symmetry_, rows_) {}
    virtual ~Landscape() = default;

    const Symmetry& symmetry() const { return symmetry_; }
    /// The orbits of the rows.
    const Orbits& rows() const { return rows_; }
    const Cost& cost() const { return cost_; }
    virtual std::size_t unknowns() const = 0;
    /// Much the same for groups that differ only in their basis.
    virtual std::uint64_t fingerprint() const = 0;
    /// About how many neighbours are scored in a fraction of a millisecond.
    virtual std::size_t batch() const = 0;

    virtual void start(std::span<const Word> bits) = 0;
    /// The first `count` neighbours are about to be needed. A slow landscape scores them now.
    virtual void scoreNeighbours(std::size_t /*count*/) {}
    /// Moves to the cheapest neighbour that is free, as `SignForms::cheapest` has it.
    virtual SignForms::Flip move(std::span<const std::int32_t> freeAt, std::int32_t now) = 0;

    /// The value of each term of the cost.
    virtual std::span<const std::int16_t> values() const = 0;
    /// No more than the largest |W| / 2 of a function that meets the aim; it saves a closer look.
    virtual std::int32_t roughPeak() const { return 0; }
    virtual std::int32_t absoluteIndicator() const = 0;
    /// The function here, which has these bits.
    virtual PlacedFunction function(std::span<const Word> bits) const = 0;

private:
    Symmetry symmetry_;
    Orbits rows_;
    Cost cost_;
};

/// How many unknowns a group may leave.
struct UnknownsWanted {
    std::size_t least;
    std::size_t most;
};

/// The table of a landscape grows with the square of this. Rotation leaves 4,116 at n = 16.
inline constexpr std::size_t kMostOrbits = 4200;

/// Whether a landscape can be made of these orbits of rows.
bool fitsLandscape(const Orbits& rows);

/// The terms of a cost, as forms in the signs of those orbits.
SignForms formsOf(const Cost& cost, const Orbits& rows);

// These are null if the group leaves too few unknowns or too many. `aim` must outlive them.

/// The unknowns are the values on the orbits of the rows.
std::unique_ptr<Landscape> orbitLandscape(const Aim& aim, Symmetry symmetry, UnknownsWanted wanted);

/// The unknowns are the orbits of the monomials of one degree. The maps permute the variables.
std::unique_ptr<Landscape> monomialLandscape(const Aim& aim, int degree, Symmetry symmetry,
                                             UnknownsWanted wanted);

}  // namespace bentscope
