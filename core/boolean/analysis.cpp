#include "core/boolean/analysis.h"

#include <cmath>
#include <numeric>

#include "core/algebra/binary_field.h"
#include "core/boolean/anf.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// Squaring is linear, so k and 2k pass or fail together, and the least of each cycle will do.
std::vector<Row> exponentsToTest(Row order) {
    std::vector<Row> exponents;
    for (Row k = 1; k < order; ++k) {
        Row other = 2 * k % order;
        while (other > k) other = 2 * other % order;
        if (other == k && std::gcd(k, order) == 1) exponents.push_back(k);
    }
    return exponents;
}

/// Builds a basis in reduced echelon form, by rising highest bit, so that it meets each subspace
/// once. With the vectors chosen so far it holds the cosets on which f is affine with one and the
/// same slope, each as its lowest row. Two of those make a coset of the next dimension.
class FlatSearch {
public:
    FlatSearch(const TruthTable& f, OnFlat wanted, const Control& control)
        : f_(f), wanted_(wanted), control_(control), pairs_((f.variables() + 1) / 2) {}

    /// The cosets are in rising order, and the next vector must be at least `least`.
    std::optional<Flat> extend(std::span<const Row> cosets, int chosen, Row least) {
        const int lacking = static_cast<int>(pairs_.size()) - chosen;
        if (lacking == 0) return Flat{cosets.front()};
        if (++nodes_ % 64 == 0) control_.check();
        // Each later vector needs a higher bit of its own.
        const Row end = rowCount(f_.variables() - lacking + 1);
        std::vector<std::vector<Row>>& pairs = pairs_[chosen];
        pairs.resize(std::size_t{2} * end);
        std::vector<Row> steps;
        for (auto x = cosets.begin(); x != cosets.end(); ++x)
            for (auto y = x + 1; y != cosets.end() && (*x ^ *y) < end; ++y) {
                const bool rises = f_[*x] != f_[*y];
                if ((*x ^ *y) < least || (rises && wanted_ == OnFlat::Constant)) continue;
                const Row step = 2 * (*x ^ *y) + (rises ? 1 : 0);
                if (pairs[step].empty()) steps.push_back(step);
                pairs[step].push_back(*x);
            }
        for (const Row step : steps) {
            if (pairs[step].size() >= rowCount(lacking - 1))
                if (auto flat = extend(pairs[step], chosen + 1, std::bit_floor(step))) {
                    flat->basis.insert(flat->basis.begin(), step / 2);
                    return flat;
                }
            pairs[step].clear();
        }
        return std::nullopt;
    }

private:
    const TruthTable& f_;
    OnFlat wanted_;
    const Control& control_;
    /// For each dimension, the cosets of each step: twice a vector, plus the slope of f along it.
    std::vector<std::vector<std::vector<Row>>> pairs_;
    std::uint64_t nodes_ = 0;
};

}  // namespace

Analysis::Analysis(TruthTable table)
    : function(std::move(table)),
      spectrum(walsh(function)),
      anf(moebius(function)),
      dual(dualOf(spectrum)),
      degree(degreeOfAnf(anf)),
      peak(peakOf(spectrum)),
      nonlinearity(nonlinearityFromPeak(n(), peak)),
      selfDual(dual == function),
      antiSelfDual(dual == ~function),
      rotationSymmetric(isRotationSymmetric(function)) {}

bool Analysis::meets(Target target) const {
    if (!isDual(target)) return bent();
    return mirrorSign(target) > 0 ? selfDual : antiSelfDual;
}

Target Analysis::nearestTarget() const {
    const bool anti =
        n() % 2 == 0 && tally(Target::AntiSelfDual).matches > tally(Target::SelfDual).matches;
    return anti ? Target::AntiSelfDual : Target::SelfDual;
}

std::string verdictOf(const Analysis& analysis) {
    if (analysis.selfDual) return "Self-dual bent";
    if (analysis.antiSelfDual) return "Anti-self-dual bent";
    return analysis.bent() ? "Bent, not self-dual" : "Not bent";
}

std::string reasonFor(const Analysis& analysis, Target target) {
    const int n = analysis.n();
    if (n % 2 != 0)
        return fmt::format(
            "n = {} is odd, and only functions of an even number of variables can be bent", n);
    const Tally tally = analysis.tally(target);
    std::string matches = fmt::format("{} of {} spectrum values match the {} target",
                                      grouped(tally.matches), grouped(rowCount(n)), nameOf(target));
    if (analysis.meets(target)) return matches;
    if (analysis.dual)
        return fmt::format("{}; the spectrum is flat, but the dual {} f in {}", matches,
                           mirrorSign(target) < 0 ? "agrees with" : "differs from",
                           counted(rowCount(n) - tally.matches, "row"));
    return fmt::format("{}; |W| reaches {} where a bent function has {} throughout", matches,
                       grouped(tally.peak), grouped(bentAmplitude(n)));
}

bool isRotationSymmetric(const TruthTable& f) {
    // Doubling modulo 2^n - 1 shifts the variables round by one place.
    const Row last = f.size() - 1;
    for (Row x = 1; x < last; ++x)
        if (f[x] != f[2 * x < last ? 2 * x : 2 * x - last]) return false;
    return true;
}

int correlationImmunity(const Spectrum& spectrum) {
    int order = std::countr_zero(spectrum.size());
    for (Row a = 1; a < spectrum.size() && order > 0; ++a)
        if (spectrum[a] != 0) order = std::min(order, std::popcount(a) - 1);
    return order;
}

std::int32_t absoluteIndicator(const Spectrum& autocorrelationSpectrum) {
    return peakOf(std::span(autocorrelationSpectrum).subspan(1));
}

bool isNegabent(const TruthTable& f, const Control& control) {
    Spectrum real(f.size());
    Spectrum imaginary(f.size());
    for (Row x = 0; x < f.size(); ++x) {
        const int quarterTurns = std::popcount(x) + (f[x] ? 2 : 0);
        (quarterTurns % 2 == 0 ? real : imaginary)[x] = quarterTurns % 4 < 2 ? 1 : -1;
    }
    hadamard(real, control);
    hadamard(imaginary, control);
    return std::ranges::equal(
        real, imaginary, [&](std::int64_t a, std::int64_t b) { return a * a + b * b == f.size(); });
}

TruthTable negaTwist(int n) {
    return TruthTable::from(n, [](Row x) { return std::popcount(x) & 2; });
}

bool isHomogeneous(const TruthTable& anf) {
    const int degree = degreeOfAnf(anf);
    for (Row term = 0; term < anf.size(); ++term)
        if (anf[term] && std::popcount(term) != degree) return false;
    return true;
}

double hyperBentShare(const TruthTable& f, const Control& control) {
    if (f.variables() == 0 || !dualOf(walsh(f))) return 0;
    const BinaryField field(conwayPolynomial(f.variables()));
    const TabledMap rowOfElement(*field.selfDualBasis().inverse());
    const std::vector<Row> exponents = exponentsToTest(f.size() - 1);
    double passed = 0;
    for (const Row k : exponents) {
        control.check();
        const auto power = [&](Row x) { return f[rowOfElement(field.power(x, k))]; };
        if (!dualOf(walsh(TruthTable::from(f.variables(), power)))) break;
        ++passed;
    }
    return passed / static_cast<double>(exponents.size());
}

double rayleighQuotient(const TruthTable& f, std::span<const std::int32_t> spectrum) {
    std::int64_t sum = 0;
    for (Row a = 0; a < f.size(); ++a) sum += f[a] ? -spectrum[a] : spectrum[a];
    return static_cast<double>(sum) / (f.size() * std::sqrt(static_cast<double>(f.size())));
}

bool isPlateaued(std::span<const std::int32_t> spectrum) {
    return std::ranges::all_of(spectrum, [peak = peakOf(spectrum)](std::int32_t value) {
        return value == 0 || std::abs(value) == peak;
    });
}

std::map<std::int32_t, Row> valueCounts(std::span<const std::int32_t> spectrum) {
    std::map<std::int32_t, Row> counts;
    for (const std::int32_t value : spectrum) ++counts[value];
    return counts;
}

std::int64_t sumOfSquares(std::span<const std::int32_t> autocorrelation) {
    std::int64_t sum = 0;
    for (const std::int64_t value : autocorrelation) sum += value * value;
    return sum;
}

int linearStructures(std::span<const std::int32_t> autocorrelation) {
    const auto isWhole = [&](std::int32_t value) { return std::abs(value) == autocorrelation[0]; };
    return std::countr_zero(static_cast<Row>(std::ranges::count_if(autocorrelation, isWhole)));
}

std::optional<Flat> findFlat(const TruthTable& f, OnFlat wanted, const Control& control) {
    std::vector<Row> rows(f.size());
    std::iota(rows.begin(), rows.end(), 0);
    return FlatSearch(f, wanted, control).extend(rows, 0, 1);
}

}  // namespace bentscope
