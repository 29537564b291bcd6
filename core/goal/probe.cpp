#include "core/goal/probe.h"

#include <cmath>
#include <numeric>
#include <ranges>

#include "core/boolean/analysis.h"
#include "core/boolean/anf.h"

namespace bentscope {
namespace {

/// The largest size among the values, and how many have it.
std::pair<std::int32_t, double> peakAndCount(std::span<const std::int32_t> values) {
    const std::int32_t peak = peakOf(values);
    std::int32_t count = 0;
    for (const std::int32_t value : values) count += std::abs(value) == peak ? 1 : 0;
    return {peak, count};
}

}  // namespace

void Probe::look(std::span<const Word> table, const Control& control) {
    control_ = &control;
    table_ = table;
    spectrum_ = {};
    shifts_.clear();
    termsByDegree_.clear();
}

std::span<const std::int32_t> Probe::spectrum() {
    if (spectrum_.empty()) spectrum_ = transform_(table_);
    return spectrum_;
}

const Spectrum& Probe::shifts() {
    if (shifts_.empty()) shifts_ = autocorrelation(spectrum(), control());
    return shifts_;
}

const std::vector<Row>& Probe::termsByDegree() {
    if (!termsByDegree_.empty()) return termsByDegree_;
    termsByDegree_.resize(n_ + 1);
    const TruthTable anf = moebius(function());
    for (std::size_t i = 0; i < anf.words().size(); ++i)
        for (Word rest = anf.words()[i]; rest != 0; rest &= rest - 1)
            ++termsByDegree_[std::popcount(64 * i + std::countr_zero(rest))];
    return termsByDegree_;
}

std::uint32_t Probe::matches(Target target) {
    return n_ % 2 == 0 ? tallyOf(function(), spectrum(), target).matches : 0;
}

double Probe::nearness(Target target) {
    const auto deviation = static_cast<double>(tallyOf(function(), spectrum(), target).deviation);
    return 1 - deviation / (2.0 * rowCount(n_) * bentAmplitude(n_));
}

/// With V the spectrum of f plus the twist, the squared modulus at a is (V(a)^2 + V(~a)^2) / 2.
double Probe::negaFlatness() {
    if (!twist_) twist_.emplace(negaTwist(n_), n_);
    const auto values = twist_->second((function() ^ twist_->first).words());
    const std::int64_t rows = rowCount(n_);
    std::int64_t gap = 0;
    for (std::int64_t a = 0; a < rows; ++a) {
        const std::int64_t here = values[a];
        const std::int64_t opposite = values[rows - 1 - a];
        gap += std::abs(here * here + opposite * opposite - 2 * rows);
    }
    return 1 - static_cast<double>(gap) / static_cast<double>(4 * rows * rows);
}

double Probe::homogeneity() {
    const std::vector<Row>& terms = termsByDegree();
    const double all = std::accumulate(terms.begin(), terms.end(), 0.0);
    return all == 0 ? 1 : std::ranges::max(terms) / all;
}

double Probe::rotationAgreement() {
    const Row last = rowCount(n_) - 1;
    Row differing = 0;
    for (Row x = 1; x < last; ++x)
        differing += bitAt(table_, x) != bitAt(table_, 2 * x < last ? 2 * x : 2 * x - last) ? 1 : 0;
    return 1 - differing / static_cast<double>(rowCount(n_));
}

double Probe::nonlinearity() {
    const auto [peak, count] = peakAndCount(spectrum());
    return nonlinearityFromPeak(n_, peak) + (1 - count / rowCount(n_));
}

double Probe::degree() {
    const std::vector<Row>& terms = termsByDegree();
    int degree = n_;
    while (degree > 0 && terms[degree] == 0) --degree;
    return degree + terms[degree] / static_cast<double>(terms[degree] + n_ + 1);
}

double Probe::absoluteIndicator() {
    const auto [peak, count] = peakAndCount(std::span(shifts()).subspan(1));
    return peak + count / rowCount(n_);
}

/// The squares add up to 4^n, and each is at most the peak times its own root.
double Probe::plateauShare() {
    double sum = 0;
    for (const std::int32_t value : spectrum()) sum += std::abs(value);
    return std::exp2(2 * n_) / (sum * peakOf(spectrum()));
}

double Probe::linearStructures() {
    std::int32_t nearest = 0;
    for (const std::int32_t value : shifts())
        if (std::abs(value) < shifts_[0]) nearest = std::max(nearest, std::abs(value));
    return bentscope::linearStructures(shifts_) + 1.0 * nearest / rowCount(n_);
}

double Probe::spectrumValues() {
    const auto counts = valueCounts(spectrum());
    return static_cast<double>(counts.size()) +
           std::ranges::min(std::views::values(counts)) / (1.0 + rowCount(n_));
}

double zeroOrder(std::span<const std::int32_t> values, int first) {
    const int n = std::countr_zero(values.size());
    std::array<std::int64_t, kMaxVariables + 1> sums{};
    for (Row a = 0; a < values.size(); ++a) sums[std::popcount(a)] += std::abs(values[a]);
    int weight = first;
    while (weight <= n && sums[weight] == 0) ++weight;
    if (weight > n) return n;
    return weight - 1 + bentAmplitude(n) / static_cast<double>(bentAmplitude(n) + sums[weight]);
}

}  // namespace bentscope
