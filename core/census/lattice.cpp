#include "core/census/lattice.h"

#include <cmath>
#include <mutex>
#include <set>

#include <fplll.h>

#include "core/boolean/anf.h"
#include "core/goal/bounds.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

/// A monomial's coefficient is the parity of the ones below it. Of the monomials that must be
/// absent, those few are taken whose absence implies that of the rest.
void forbidMonomials(const Orbits& orbits, const TruthTable& forbidden, std::set<Congruence>& all,
                     const Control& control) {
    std::vector<TruthTable> anfs;
    std::vector<std::pair<Row, TruthTable>> pivots;
    for (std::size_t orbit = 0; orbit < orbits.count(); ++orbit) {
        control.check();
        TruthTable rest = anfs.emplace_back(
            moebius(TruthTable::from(orbits.n, [&](Row x) { return orbits.orbitOf[x] == orbit; })) &
            forbidden);
        for (const auto& [monomial, pivot] : pivots)
            if (rest[monomial]) rest ^= pivot;
        Row monomial = 0;
        while (monomial < rest.size() && !rest[monomial]) ++monomial;
        if (monomial < rest.size()) pivots.emplace_back(monomial, std::move(rest));
    }
    for (const auto& pivot : pivots) {
        const OrbitVector form =
            mapped(anfs, [&](const TruthTable& anf) -> std::int32_t { return anf[pivot.first]; });
        all.insert({form, static_cast<std::int32_t>(std::ranges::count(form, 1)), 2});
    }
}

/// A form's value at a vector, modulo 2^32.
std::uint32_t valueAt(const OrbitVector& form, const auto& vector) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < form.size(); ++i)
        sum += static_cast<std::uint32_t>(form[i]) * static_cast<std::uint32_t>(vector[i]);
    return sum;
}

}  // namespace

Conditions::Conditions(const Orbits& orbits, const Symmetry& group, Row addedLinear,
                       const Goal& goal, const Control& control) {
    const int n = orbits.n;
    const double size = rowCount(n);
    const auto range = [&](Property property) { return provedRange(property, goal, n); };
    const auto least = [&](Property property) {
        return static_cast<int>(std::ceil(range(property).low));
    };
    const Orbits duals(n, mapped(group, &LinearMap::transposed));
    const double peak = size - 2.0 * least(Property::Nonlinearity);
    for (std::size_t i = 0; i < duals.count(); ++i) {
        control.check();
        OrbitVector form(orbits.count());
        for (Row x = 0; x < rowCount(n); ++x)
            form[orbits.orbitOf[x]] += dot(duals.representatives[i], x) ? -1 : 1;
        spectrum.push_back({std::move(form), duals.sizes[i], {-peak, peak}});
    }
    const auto valueAt = [&](Row b) -> auto& { return spectrum[duals.orbitOf[b ^ addedLinear]]; };
    const Range weight = range(Property::Weight);
    valueAt(0).range = valueAt(0).range.within(
        {size - 2 * std::floor(weight.high), size - 2 * std::ceil(weight.low)});
    const int immunity = least(Property::CorrelationImmunity);
    for (Row b = 1; b < rowCount(n); ++b)
        if (std::popcount(b) <= immunity) valueAt(b).range = valueAt(b).range.within({0, 0});

    // No form of signs is as large as this modulus, so a congruence by it is an equation.
    const int exactly = n + 2;
    // Sarkar and Maitra's divisibility.
    const int divisor = std::min(n, immunity + (least(Property::Resiliency) >= 0 ? 2 : 1));
    std::set<Congruence> all;
    for (const auto& [form, rows, allowed] : spectrum) {
        if (allowed.low == allowed.high)
            all.insert({form, static_cast<std::int32_t>(allowed.low), exactly});
        else if (goal.target())
            all.insert({form, bentAmplitude(n), n / 2 + 1});
        else if (divisor > 1)
            all.insert({form, 0, divisor});
    }
    std::set<std::tuple<Row, Row, int>> mirrored;
    for (Row b = 0; b < rowCount(n) && goal.target() && isDual(*goal.target()); ++b)
        mirrored.emplace(duals.orbitOf[b ^ addedLinear], orbits.orbitOf[b],
                         wantedValue(*goal.target(), n, dot(addedLinear, b), 0));
    for (const auto& [dual, orbit, wanted] : mirrored) {
        OrbitVector form = spectrum[dual].form;
        form[orbit] -= wanted;
        all.insert({std::move(form), 0, exactly});
    }
    // The added linear function changes the monomials below degree 2, so those stay free.
    const Range degree = range(Property::Degree);
    const TruthTable forbidden = TruthTable::from(n, [&](Row monomial) {
        const int factors = std::popcount(monomial);
        return factors > 1 && (factors > degree.high ||
                               (factors < degree.low && goal.asks(Property::Homogeneous)));
    });
    if (forbidden.weight() > 0) forbidMonomials(orbits, forbidden, all, control);
    congruences.assign(all.begin(), all.end());

    if (valueAt(0).range.low == -valueAt(0).range.high) {
        halving = {OrbitVector(orbits.count()), 1, exactly};
        halving->form[std::ranges::max_element(orbits.sizes) - orbits.sizes.begin()] = 1;
    }
    if (std::ranges::all_of(spectrum, [size](const SpectrumValue& value) {
            return value.range.high - value.range.low == 2 * size;
        }))
        spectrum.clear();
}

std::optional<Coset> cosetOf(std::size_t orbits, std::span<const Congruence> congruences,
                             const Control& control) {
    // The origin, and then a triangular basis. The lattice holds every vector of multiples of
    // 2^32, so entries may wrap.
    std::vector rows(orbits + 1, std::vector<std::uint32_t>(orbits + 1));
    std::ranges::fill(rows.front(), 1);
    for (std::size_t i = 1; i <= orbits; ++i) rows[i][i - 1] = 2;
    int volume = static_cast<int>(orbits);
    for (const auto& [form, value, bits] : congruences) {
        control.check();
        // The last entry of a row is how far it is from satisfying this one.
        for (auto& row : rows) row.back() = valueAt(form, row);
        rows.front().back() -= value;
        for (int bit = 0; bit < bits; ++bit) {
            const auto breaks = [bit](const auto& row) { return ((row.back() >> bit) & 1) != 0; };
            const auto pivot = std::ranges::find_if(rows.rbegin(), rows.rend(), breaks);
            if (pivot == rows.rend()) continue;
            if (&*pivot == rows.data()) return std::nullopt;
            const std::size_t first = &*pivot - rows.data() - 1;
            for (auto row = pivot + 1; row != rows.rend(); ++row)
                if (breaks(*row))
                    for (std::size_t j = first; j <= orbits; ++j) (*row)[j] -= (*pivot)[j];
            for (std::uint32_t& entry : *pivot) entry *= 2;
            ++volume;
        }
    }
    // Hermite's form, in which no entry is above half of the diagonal entry below it.
    Coset coset{.volume = volume};
    for (std::size_t i = orbits + 1; i-- > 0;) {
        control.check();
        for (std::size_t j = i; j < orbits; ++j) {
            const std::uint32_t diagonal = rows[j + 1][j];
            if (const std::uint32_t times = (rows[i][j] + diagonal / 2) / diagonal; times != 0)
                for (std::size_t c = j; c < orbits; ++c) rows[i][c] -= times * rows[j + 1][c];
        }
        (i > 0 ? coset.basis.emplace_back() : coset.origin)
            .assign(rows[i].begin(), rows[i].end() - 1);
    }
    return coset;
}

bool satisfies(const Coset& coset, std::span<const Congruence> congruences) {
    const auto keeps = [&](const OrbitVector& vector, std::uint32_t constant) {
        return std::ranges::all_of(vector,
                                   [=](std::uint32_t entry) { return entry % 2 == constant; }) &&
               std::ranges::all_of(congruences, [&](const Congruence& each) {
                   return (valueAt(each.form, vector) - constant * each.value) %
                              (1U << each.bits) ==
                          0;
               });
    };
    return keeps(coset.origin, 1) && std::ranges::all_of(coset.basis, [&](const OrbitVector& each) {
               return keeps(each, 0);
           });
}

Coset reduced(Coset coset, std::span<const std::uint32_t> orbitSizes, int blockSize,
              const Control& control) {
    using Integer = fplll::Z_NR<long>;
    using Real = fplll::FP_NR<double>;
    // fplll's enumerator is shared by the whole program.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const auto weights =
        mapped(orbitSizes, [](std::uint32_t size) { return std::lround(8 * std::sqrt(size)); });
    const int k = static_cast<int>(weights.size());
    const auto vectorAt = [&](int i) -> auto& { return i < k ? coset.basis[i] : coset.origin; };
    fplll::ZZ_mat<long> matrix;
    matrix.gen_zero(k + 1, k + 1);
    for (int i = 0; i <= k; ++i)
        for (int j = 0; j < k; ++j) matrix[i][j] = vectorAt(i)[j] * weights[j];
    // With a column of its own, the origin can be shortened like the rest.
    matrix[k][k] = 1;

    fplll::ZZ_mat<long> unused;
    fplll::MatGSO<Integer, Real> axes(matrix, unused, unused, fplll::GSO_DEFAULT);
    fplll::LLLReduction<Integer, Real> lll(axes, 0.99, 0.51, fplll::LLL_DEFAULT);
    std::vector<fplll::Strategy> strategies;
    const fplll::BKZParam parameters(blockSize, strategies);
    fplll::BKZReduction<Integer, Real> bkz(axes, lll, parameters);
    // A step at a time, so that it can be stopped. Any basis will do, and it is checked.
    bool isSound = true;
    for (int end = 2; end <= k && isSound; ++end) {
        control.check();
        isSound = lll.lll(0, 0, end);
    }
    try {
        constexpr int kMostTours = 8;
        bool isDone = !isSound || blockSize == 2;
        for (int tour = 0; tour < kMostTours && !std::exchange(isDone, true); ++tour)
            for (int i = 0; i + 1 < k; ++i) {
                control.check();
                isDone &= bkz.svp_reduction(i, std::min(blockSize, k - i), parameters);
            }
        if (isSound) lll.size_reduction(0, k + 1);
    } catch (const Halted&) {
        throw;
    } catch (...) {
        return coset;
    }
    for (int i = 0; i <= k; ++i)
        for (int j = 0; j < k; ++j)
            vectorAt(i)[j] = static_cast<std::int32_t>(matrix[i][j].get_si() / weights[j]);
    return coset;
}

}  // namespace bentscope
