#include "core/methods/tabu/landscape.h"

#include "core/boolean/anf.h"
#include "core/kernel/transform.h"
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

/// A flip adds an orbit of monomials, which changes the spectrum in no simple way. So each
/// neighbour takes a transform.
class MonomialLandscape final : public Landscape {
public:
    MonomialLandscape(const Aim& aim, int degree, Symmetry symmetry, Orbits orbits)
        : Landscape(aim, std::move(symmetry), std::move(orbits)),
          negabent_(aim.negabent),
          here_(aim.n),
          neighbour_(aim.n),
          twist_(aim.negabent ? negaTwist(aim.n) : TruthTable()),
          transform_(aim.n),
          values_(cost().terms().size()),
          neighbourValues_(values_) {
        // A monomial is a row, and a permutation moves both alike.
        std::vector<std::size_t> sumOf(rows().count());
        for (Row x = 0; x < here_.size(); ++x) {
            if (std::popcount(x) != degree) continue;
            const std::uint32_t orbit = rows().orbitOf[x];
            if (rows().representatives[orbit] == x) {
                sumOf[orbit] = sums_.size();
                sums_.emplace_back(aim.n);
            }
            sums_[sumOf[orbit]].flip(x);
        }
        for (TruthTable& sum : sums_) {
            const Row terms = sum.weight();
            sum = moebius(sum);
            fingerprint_ += scramble(std::uint64_t{terms} << 32 | sum.weight());
        }
    }

    std::size_t unknowns() const override { return sums_.size(); }
    std::uint64_t fingerprint() const override { return fingerprint_; }
    std::size_t batch() const override { return rowCount(19 - rows().n); }

    void start(std::span<const Word> bits) override {
        here_ = TruthTable(rows().n);
        for (std::size_t i = 0; i < unknowns(); ++i)
            if (bitAt(bits, i)) here_ ^= sums_[i];
        arrive();
    }

    void scoreNeighbours(std::size_t count) override {
        while (costs_.size() < count) {
            neighbour_ = here_;
            neighbour_ ^= sums_[costs_.size()];
            measure(neighbour_, neighbourValues_);
            costs_.push_back(cost().of(neighbourValues_));
        }
    }

    SignForms::Flip move(std::span<const std::int32_t> freeAt, std::int32_t now) override {
        scoreNeighbours(unknowns());
        SignForms::Flip best{0, std::numeric_limits<std::int64_t>::max()};
        for (std::size_t i = 0; i < unknowns(); ++i)
            if (freeAt[i] <= now && costs_[i] < best.cost) best = {i, costs_[i]};
        here_ ^= sums_[best.sign];
        arrive();
        return best;
    }

    std::span<const std::int16_t> values() const override { return values_; }
    std::int32_t absoluteIndicator() const override {
        return bentscope::absoluteIndicator(autocorrelation(walsh(here_)));
    }

    PlacedFunction function(std::span<const Word> /*bits*/) const override {
        return {symmetry(), rows().genesOf(here_)};
    }

private:
    void arrive() {
        costs_.clear();
        measure(here_, values_);
    }

    void measure(const TruthTable& f, std::vector<std::int16_t>& values) {
        const std::vector<CostTerm>& terms = cost().terms();
        auto spectrum = transform_(f.words());
        for (std::size_t i = 0; i < terms.size(); ++i) {
            const auto& [kind, point, count, pull] = terms[i];
            if (kind != CostTerm::Kind::Walsh) continue;
            values[i] = static_cast<std::int16_t>(spectrum[point] / 2);
            if (pull != 0)
                values[i] = static_cast<std::int16_t>(values[i] + (f[point] ? pull : -pull));
        }
        if (!negabent_) return;
        spectrum = transform_((f ^ twist_).words());
        for (std::size_t i = 0; i < terms.size(); ++i) {
            const CostTerm& term = terms[i];
            if (term.kind == CostTerm::Kind::Walsh) continue;
            // The opposite point gives the rows of odd weight the other sign.
            const std::int32_t at = spectrum[term.point];
            const std::int32_t opposite = spectrum[f.size() - 1 - term.point];
            values[i] = static_cast<std::int16_t>(
                (term.factor(0) * (at + opposite) + term.factor(1) * (at - opposite)) / 4);
        }
    }

    bool negabent_;
    /// The sum of each orbit of monomials.
    std::vector<TruthTable> sums_;
    TruthTable here_;
    TruthTable neighbour_;
    TruthTable twist_;
    FastSpectrum transform_;
    std::vector<std::int16_t> values_;
    std::vector<std::int16_t> neighbourValues_;
    /// Of the neighbours scored so far.
    std::vector<std::int64_t> costs_;
    std::uint64_t fingerprint_ = 0;
};

/// Up to one more than `most`, without a pass over all rows.
std::size_t countMonomialOrbits(int n, int degree, const Symmetry& symmetry, std::size_t most) {
    std::vector<bool> seen(rowCount(n));
    std::vector<Row> pending;
    std::size_t count = 0;
    for (Row first = 0; first < rowCount(n) && count <= most; ++first) {
        if (seen[first] || std::popcount(first) != degree) continue;
        ++count;
        for (pending.assign(1, first); !pending.empty();) {
            const Row x = pending.back();
            pending.pop_back();
            if (seen[x]) continue;
            seen[x] = true;
            for (const LinearMap& map : symmetry) pending.push_back(map(x));
        }
    }
    return count;
}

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

std::unique_ptr<Landscape> monomialLandscape(const Aim& aim, int degree, Symmetry symmetry,
                                             UnknownsWanted wanted) {
    const std::size_t count = countMonomialOrbits(aim.n, degree, symmetry, wanted.most);
    if (count < wanted.least || count > wanted.most) return nullptr;
    Orbits rows(aim.n, symmetry);
    return std::make_unique<MonomialLandscape>(aim, degree, std::move(symmetry), std::move(rows));
}

}  // namespace bentscope
