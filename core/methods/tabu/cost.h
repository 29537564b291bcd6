#pragma once

#include "core/goal/goal.h"
#include "core/kernel/sign_forms.h"
#include "core/symmetry/family.h"

namespace bentscope {

/// What tabu search can see of a goal: the clauses that the spectrum decides. The others are
/// tested on the functions that pass these.
struct Aim {
    /// What may be done to a function that the group leaves unchanged, to make it a find: nothing,
    /// adding a linear function, or that and a change of basis, which changes the group too.
    enum class Latitude { None, Linear, Basis };

    Aim(const Goal& goal, int variables, Latitude latitude, Row addedLinear = 0);

    /// The groups to draw from.
    GroupFamily family() const {
        return {n, maps, rotation ? Symmetry{LinearMap::rotation(n)} : Symmetry()};
    }

    int n;
    /// The linear function that every find has added to it. It shifts the spectrum.
    Row added;
    /// Of the largest |W| / 2.
    Range halfPeak;
    /// Whether the cost favours a flat spectrum.
    bool flat;
    bool balanced;
    /// With balance counted in. Only a search over all rows follows more of it than that.
    Range weight;
    /// W must be 0 at the weights from 1 to this.
    int immunity;
    bool negabent;
    Range rayleigh;
    /// 1 to favour the Rayleigh quotient, -1 to shun it, and 0 for neither.
    int mirror;
    Range indicator;
    /// Of the autocorrelation. That sum is the mean of W^4, which a flat cost lowers.
    double mostSquares;
    /// For a homogeneous goal, the degrees to try, most promising first. Otherwise empty.
    std::vector<int> degrees;

    /// The groups that suit the goal.
    Maps maps;
    bool rotation;
    /// Whether the zeros of W may lie anywhere, to be moved into place afterwards. That needs the
    /// latitude, and a goal whose other clauses survive it.
    bool movesZeros;
};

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
