#include <algorithm>

#include "core/methods/tabu/landscape.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

/// Each term of the cost is linear in the signs of the orbits, so the kernel scores all neighbours.
class OrbitLandscape final : public Landscape {
public:
    OrbitLandscape(const Aim& aim, Symmetry symmetry, Orbits orbits)
        : Landscape(aim, std::move(symmetry), std::move(orbits)), forms_(formsOf(cost(), rows())) {
        for (const CostTerm& term : cost().terms())
            mostPull_ = std::max(mostPull_, std::abs(term.pull));
        // Sums leave out the order of the terms and of the orbits.
        for (std::size_t j = 0; j < unknowns(); ++j) {
            const auto column = forms_.column(j);
            std::uint32_t sum = 0;
            for (const std::int16_t coefficient : column) {
                const auto mixed = static_cast<std::uint16_t>(coefficient * 25173 + 13849);
                sum += static_cast<std::uint16_t>(std::uint32_t{mixed} * mixed >> 16);
            }
            fingerprint_ += scramble(std::uint64_t{sum} << 32 | rows().sizes[j]);
        }
    }

    std::size_t unknowns() const override { return rows().count(); }
    std::uint64_t fingerprint() const override { return fingerprint_; }
    std::size_t batch() const override { return (std::size_t{1} << 22) / cost().terms().size(); }

    void start(std::span<const Word> bits) override { forms_.start(bits); }
    SignForms::Flip move(std::span<const std::int32_t> freeAt, std::int32_t now) override {
        const SignForms::Flip flip = forms_.cheapest(freeAt, now);
        forms_.flip(flip.sign);
        return flip;
    }

    std::span<const std::int16_t> values() const override { return forms_.values(); }
    std::int32_t roughPeak() const override { return forms_.peak() - mostPull_; }

    /// The autocorrelation is the transform of W^2, which the same coefficients give.
    std::int32_t absoluteIndicator() const override {
        std::vector<std::int64_t> squares(cost().spectrumTerms());
        for (std::size_t i = 0; i < squares.size(); ++i)
            squares[i] = std::int64_t{4} * cost().terms()[i].count * values()[i] * values()[i];
        std::int64_t peak = 0;
        for (std::size_t j = 1; j < unknowns(); ++j) {
            const auto column = forms_.column(j);
            std::int64_t sum = 0;
            for (std::size_t i = 0; i < squares.size(); ++i) sum += squares[i] * column[i];
            peak = std::max(peak, std::abs(sum) / rows().sizes[j] >> rows().n);
        }
        return static_cast<std::int32_t>(peak);
    }

    PlacedFunction function(std::span<const Word> bits) const override {
        PlacedFunction placed{symmetry(), {bits.begin(), bits.end()}};
        cost().moveZeros(values(), rows(), placed);
        return placed;
    }

private:
    SignForms forms_;
    std::int32_t mostPull_ = 0;
    std::uint64_t fingerprint_ = 0;
};

}  // namespace

SignForms formsOf(const Cost& cost, const Orbits& rows) {
    const std::vector<CostTerm>& terms = cost.terms();
    SignForms forms(rows.count(), cost.bands());
    forms.addCharacters(mapped(terms, &CostTerm::point), rows.orbitOf);
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const CostTerm& term = terms[i];
        // The group keeps each factor, so one row of an orbit gives it.
        for (std::size_t j = 0; term.kind != CostTerm::Kind::Walsh && j < rows.count(); ++j) {
            std::int16_t& coefficient = forms.column(j)[i];
            coefficient =
                static_cast<std::int16_t>(coefficient * term.factor(rows.representatives[j]));
        }
        std::int16_t& own = forms.column(rows.orbitOf[term.point])[i];
        own = static_cast<std::int16_t>(own - 2 * term.pull);
    }
    return forms;
}

bool fitsLandscape(const Orbits& rows) {
    // The coefficients must fit 16 bits, and an orbit of half the rows leaves nothing to find.
    constexpr std::uint32_t kLargestOrbit = 32'000;
    return rows.count() <= kMostOrbits && std::ranges::max(rows.sizes) <= kLargestOrbit;
}

std::unique_ptr<Landscape> orbitLandscape(const Aim& aim, Symmetry symmetry,
                                          UnknownsWanted wanted) {
    Orbits rows(aim.n, symmetry, wanted.most);
    if (rows.count() < wanted.least || rows.count() > wanted.most || !fitsLandscape(rows))
        return nullptr;
    return std::make_unique<OrbitLandscape>(aim, std::move(symmetry), std::move(rows));
}

}  // namespace bentscope
