#pragma once

#include "core/kernel/sign_forms.h"
#include "core/methods/tabu/aim.h"
#include "core/symmetry/orbits.h"

namespace bentscope {

/// One linear form in the signs F of a function that a group leaves unchanged. Its value is half of
/// the sum over x of `factor(x) F(x) (-1)^(point . x)`, less `pull F(point)`.
struct CostTerm {
    enum class Kind { Filler, Walsh, Nega, NegaEvenRows, NegaOddRows };

    /// 1 for the Walsh spectrum. For the others it turns with the weight of x, and may be 0.
    int factor(Row x) const;

    Kind kind = Kind::Filler;
    Row point = 0;
    /// How many points have the same value.
    std::uint32_t count = 0;
    std::int16_t pull = 0;
};

/// How a function stands against an aim.
struct Nearness {
    /// 0 if it meets all that the spectrum shows.
    double shortfall;
    /// What ranks its group: 1 at best.
    double score;
};

/// A function with the group that it is written in.
struct PlacedFunction {
    Symmetry symmetry;
    /// A bit for each orbit of the rows.
    std::vector<Word> genes;
    /// The linear function that is added to it.
    Row added = 0;
};

/// What tabu search lowers inside one group: the fourth powers of the spectra that should be flat,
/// and the squares of the values that should be 0.
class Cost {
public:
    /// `aim` must outlive it. `rows` are the orbits of the group.
    Cost(const Aim& aim, const Symmetry& symmetry, const Orbits& rows);

    const std::vector<CostTerm>& terms() const { return terms_; }
    const std::vector<SignForms::Band>& bands() const { return bands_; }
    /// The first terms are the Walsh spectrum, one for each orbit of the transposed maps.
    std::size_t spectrumTerms() const { return spectrumEnd_; }

    /// These take the value of each term.
    std::int64_t of(std::span<const std::int16_t> values) const;
    /// Leaves out the absolute indicator.
    Nearness nearness(std::span<const std::int16_t> values) const;
    /// Moves the zeros of the spectrum to where the aim wants them, if it may and they allow it.
    void moveZeros(std::span<const std::int16_t> values, const Orbits& rows,
                   PlacedFunction& function) const;

private:
    /// A zero of the spectrum, or else 0, and independent steps from there to other zeros.
    struct ZeroFrame {
        Row origin = 0;
        std::vector<Row> steps{};
    };

    /// Returns the number of terms so far.
    std::size_t add(std::vector<CostTerm> terms, SignForms::Power power, std::uint64_t weight);
    ZeroFrame zeroFrame(std::span<const std::int16_t> values) const;

    const Aim& aim_;
    Orbits points_;
    std::vector<CostTerm> terms_;
    std::vector<SignForms::Band> bands_;
    /// Where each part of the terms ends. The last part is the mirror's.
    std::size_t spectrumEnd_;
    std::size_t zerosEnd_;
    std::size_t negaEnd_;
};

}  // namespace bentscope
