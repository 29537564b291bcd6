#include "core/boolean/criteria.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/algebra/binary_field.h"
#include "core/algebra/modulus.h"
#include "core/boolean/anf.h"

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

}  // namespace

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

}  // namespace bentscope
