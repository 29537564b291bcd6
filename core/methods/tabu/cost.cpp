#include "core/methods/tabu/cost.h"

#include <cmath>

#include "core/support/lists.h"

namespace bentscope {
namespace {

/// The least whole value that a goal allows, from `lowest` to `highest`.
int leastWhole(const Goal& goal, Property property, int lowest, int highest) {
    return static_cast<int>(
        std::clamp<double>(std::ceil(goal.rangeOf(property).low), lowest, highest));
}

bool seeks(const Goal& goal, Property property, Relation extreme) {
    const Clause* clause = goal.extreme();
    return clause != nullptr && clause->property == property && clause->relation == extreme;
}

Range rayleighRange(const Goal& goal) {
    if (goal.asks(Property::SelfDual)) return {.low = 1};
    if (goal.asks(Property::AntiSelfDual)) return {.high = -1};
    return goal.rangeOf(Property::Rayleigh);
}

int mirrorSign(const Goal& goal, Range rayleigh) {
    if (rayleigh.low > 0 || seeks(goal, Property::Rayleigh, Relation::Max)) return 1;
    if (rayleigh.high < 0 || seeks(goal, Property::Rayleigh, Relation::Min)) return -1;
    // The quotient of a random function is near 0, so any other range needs no steering.
    return 0;
}

/// Low degrees have the fewest terms, and hold most of what is known.
std::vector<int> degreesToTry(const Goal& goal, int n) {
    const int most = goal.target() ? std::max(2, n / 2) : n;
    const int highest = static_cast<int>(
        std::clamp<double>(std::floor(goal.rangeOf(Property::Degree).high), 1, std::min(n, most)));
    const int least = std::max(leastWhole(goal, Property::Degree, 1, highest),
                               leastWhole(goal, Property::AlgebraicImmunity, 1, highest));
    std::vector<int> degrees;
    for (int degree = std::max(least, 2); degree <= highest; ++degree) degrees.push_back(degree);
    if (least == 1 && !goal.target()) degrees.push_back(1);
    if (degrees.empty()) degrees.push_back(least);
    return degrees;
}

/// What the square of a value that should be 0 costs, times 2^n, beside a fourth power.
constexpr std::uint64_t kZeroWeight = 32;

std::vector<CostTerm> termsAt(const Orbits& orbits, CostTerm::Kind kind, int pull = 0) {
    std::vector<CostTerm> terms(orbits.count());
    for (std::size_t i = 0; i < terms.size(); ++i)
        terms[i] = {kind, orbits.representatives[i], orbits.sizes[i],
                    static_cast<std::int16_t>(pull)};
    return terms;
}

/// Half of |W| in a bent function, or near it. The sum of the squares of W/2 - pull F falls as the
/// Rayleigh quotient rises, whatever the pull, so odd n needs no root of 2.
int mirrorPull(int n) {
    return std::max(1, bentAmplitude(n) / 2);
}

}  // namespace

Aim::Aim(const Goal& goal, int variables, Latitude latitude, Row addedLinear)
    : n(variables),
      added(addedLinear),
      negabent(goal.asks(Property::Negabent)),
      rayleigh(rayleighRange(goal)),
      mirror(mirrorSign(goal, rayleigh)),
      indicator(goal.rangeOf(Property::AbsoluteIndicator)),
      mostSquares(goal.rangeOf(Property::SumOfSquares).high),
      rotation(goal.asks(Property::RotationSymmetric)) {
    const Range nonlinearity = goal.rangeOf(Property::Nonlinearity);
    const double half = rowCount(n - 1);
    halfPeak = {half - std::floor(nonlinearity.high), half - std::ceil(nonlinearity.low)};
    if (goal.target()) halfPeak.high = std::min<double>(halfPeak.high, bentAmplitude(n) / 2.0);

    const int resiliency = leastWhole(goal, Property::Resiliency, -1, n);
    balanced = goal.asks(Property::Balanced) || resiliency >= 0;
    weight = balanced ? Range{half, half} : goal.rangeOf(Property::Weight);
    immunity = std::max(resiliency, leastWhole(goal, Property::CorrelationImmunity, 0, n));
    const bool manyZeros = immunity > 1 || seeks(goal, Property::Resiliency, Relation::Max) ||
                           seeks(goal, Property::CorrelationImmunity, Relation::Max);

    // A dual target is flat already. With nothing else to follow, flat spectra are the likeliest
    // to meet the rest.
    const bool asksFlat = halfPeak.high < half || std::isfinite(indicator.high) ||
                          std::isfinite(mostSquares) ||
                          seeks(goal, Property::SumOfSquares, Relation::Min) ||
                          seeks(goal, Property::Nonlinearity, Relation::Max) ||
                          seeks(goal, Property::AbsoluteIndicator, Relation::Min);
    const bool dual = rayleigh.low >= 1 || rayleigh.high <= -1;
    const bool hasOtherCost = balanced || immunity > 0 || negabent || mirror != 0;
    flat = !dual && (asksFlat || !hasOtherCost);

    if (goal.asks(Property::Homogeneous)) degrees = degreesToTry(goal, n);

    const bool needsDot = dual || goal.asks(Property::Rayleigh);
    const bool zerosStay = immunity > 0 && (needsDot || negabent || rotation);
    if (!degrees.empty() || manyZeros || zerosStay || (negabent && (needsDot || n % 2 != 0)))
        maps = Maps::Permutations;
    else if (negabent)
        maps = Maps::KeepingPairs;
    else if (goal.asks(Property::HyperBent) && !rotation)
        maps = Maps::Field;
    else
        maps = needsDot ? Maps::Orthogonal : Maps::Linear;
    movesZeros = maps == Maps::Linear && !rotation &&
                 latitude >= (immunity > 0 ? Latitude::Basis : Latitude::Linear);
}

int CostTerm::factor(Row x) const {
    const int weight = std::popcount(x);
    const int twist = 1 - (weight & 2);
    switch (kind) {
        case Kind::Walsh: return 1;
        case Kind::Nega: return twist;
        case Kind::NegaEvenRows: return weight % 2 == 0 ? twist : 0;
        case Kind::NegaOddRows: return weight % 2 != 0 ? twist : 0;
        case Kind::Filler: break;
    }
    return 0;
}

Cost::Cost(const Aim& aim, const Symmetry& symmetry, const Orbits& rows)
    : aim_(aim), points_(aim.n, mapped(symmetry, &LinearMap::transposed)) {
    using Power = SignForms::Power;
    const int n = aim.n;
    const std::vector<CostTerm> spectrum = termsAt(points_, CostTerm::Kind::Walsh);
    spectrumEnd_ = add(spectrum, Power::Fourth, aim.flat ? 1 : 0);

    // With even n, flatness alone leads to bent functions, which have no zeros to move.
    std::vector<bool> isZero(points_.count());
    isZero[points_.orbitOf[aim.added]] =
        aim.movesZeros ? (aim.balanced || aim.immunity > 0) && (n % 2 == 0 || !aim.flat)
                       : aim.balanced;
    for (Row a = 1; !aim.movesZeros && aim.immunity > 0 && a < rowCount(n); ++a)
        if (std::popcount(a) <= aim.immunity) isZero[points_.orbitOf[a ^ aim.added]] = true;
    std::vector<CostTerm> zeros;
    for (std::size_t i = 0; i < spectrum.size(); ++i)
        if (isZero[i]) zeros.push_back(spectrum[i]);
    zerosEnd_ = add(std::move(zeros), Power::Second, kZeroWeight * rowCount(n));

    // For odd n, the real and the imaginary part of the nega transform must each be flat.
    if (aim.negabent && n % 2 == 0) add(termsAt(points_, CostTerm::Kind::Nega), Power::Fourth, 1);
    if (aim.negabent && n % 2 != 0)
        for (const auto kind : {CostTerm::Kind::NegaEvenRows, CostTerm::Kind::NegaOddRows})
            add(termsAt(points_, kind), Power::Fourth, 2);
    negaEnd_ = terms_.size();

    if (aim.mirror != 0)
        add(termsAt(rows, CostTerm::Kind::Walsh, aim.mirror * mirrorPull(n)), Power::Second,
            2 * rowCount(n));
}

std::size_t Cost::add(std::vector<CostTerm> terms, SignForms::Power power, std::uint64_t weight) {
    std::ranges::sort(terms, {},
                      [](const CostTerm& term) { return std::pair(term.count, term.point); });
    for (auto first = terms.begin(); first != terms.end();) {
        const std::uint32_t count = first->count;
        const auto end = std::ranges::upper_bound(first, terms.end(), count, {}, &CostTerm::count);
        const std::size_t before = terms_.size();
        terms_.insert(terms_.end(), first, end);
        if (terms_.size() % 2 != 0) terms_.emplace_back();
        // By Parseval. A pull at most doubles the length of the vector of values.
        const std::uint64_t squares = std::uint64_t{1} << (2 * aim_.n - (first->pull == 0 ? 2 : 0));
        bands_.push_back({terms_.size() - before,
                          static_cast<std::uint32_t>(std::min<std::uint64_t>(weight * count, ~0U)),
                          power, squares / count});
        first = end;
    }
    return terms_.size();
}

std::int64_t Cost::of(std::span<const std::int16_t> values) const {
    std::int64_t cost = 0;
    for (const SignForms::Band& band : bands_) {
        std::int64_t sum = 0;
        for (const std::int64_t u : values.first(band.forms))
            sum += band.power == SignForms::Power::Fourth ? u * u * u * u : u * u;
        cost += band.weight * sum;
        values = values.subspan(band.forms);
    }
    return cost;
}

Nearness Cost::nearness(std::span<const std::int16_t> values) const {
    const double rows = rowCount(aim_.n);
    const double meanSquare = rows / 4;
    const auto sumOver = [&](std::size_t first, std::size_t end, auto of) {
        double sum = 0;
        for (std::size_t i = first; i < end; ++i)
            sum += terms_[i].count * of(static_cast<double>(values[i]) * values[i]);
        return sum;
    };
    // Eighth powers tell a group with a low peak from one that is only flat on the whole.
    const auto roughness = [&](std::size_t first, std::size_t end, double square) {
        const double sum = sumOver(first, end, [](double s) { return (s * s) * (s * s); });
        return std::sqrt(sum / rows) / (square * square);
    };
    const auto square = [](double s) { return s; };

    int peak = 0;
    int lowest = std::abs(values[0]);
    for (std::size_t i = 0; i < spectrumEnd_; ++i) {
        peak = std::max(peak, std::abs(values[i]));
        if (terms_[i].count != 0) lowest = std::min(lowest, std::abs(values[i]));
    }
    Nearness nearness{aim_.halfPeak.gapTo(peak),
                      aim_.flat ? roughness(0, spectrumEnd_, meanSquare) : 1};

    if (std::isfinite(aim_.mostSquares)) {
        const double sum = sumOver(0, spectrumEnd_, [](double s) { return 16 * s * s; }) / rows;
        nearness.shortfall += std::max(0.0, sum - aim_.mostSquares) / rows;
    }

    if (aim_.movesZeros && (aim_.balanced || aim_.immunity > 0)) {
        nearness.shortfall += lowest;
        nearness.score *= 1 + lowest / std::sqrt(meanSquare);
        if (aim_.immunity > 0) {
            const double zeros = sumOver(0, spectrumEnd_, [](double s) { return s == 0 ? 1 : 0; });
            const double found = nearness.shortfall == 0 && zeros >= aim_.n
                                     ? static_cast<double>(zeroFrame(values).steps.size())
                                     : std::min<double>(zeros, aim_.n - 1);
            nearness.shortfall += 1 - found / aim_.n;
            if (zeros < aim_.n) nearness.score *= 1 + 0.3 * (1 - zeros / aim_.n);
        }
    } else if (zerosEnd_ != spectrumEnd_) {
        const double miss = std::sqrt(sumOver(spectrumEnd_, zerosEnd_, square) /
                                      sumOver(spectrumEnd_, zerosEnd_, [](double) { return 1; }));
        nearness.shortfall += miss;
        nearness.score *= 1 + miss / std::sqrt(meanSquare);
    }

    if (aim_.negabent) {
        const int parts = 1 + aim_.n % 2;
        const double wanted = meanSquare / parts;
        const auto gap = [wanted](double s) { return std::abs(s - wanted); };
        nearness.shortfall += std::sqrt(sumOver(zerosEnd_, negaEnd_, gap) / rows);
        nearness.score *= roughness(zerosEnd_, negaEnd_, wanted) / std::sqrt(parts);
    }

    if (aim_.mirror != 0) {
        const double pull = mirrorPull(aim_.n);
        const double reached =
            (meanSquare + pull * pull - sumOver(negaEnd_, terms_.size(), square) / rows) /
            (pull * std::sqrt(rows));
        const double quotient = aim_.mirror * reached;
        const double gap = std::max(aim_.rayleigh.low - quotient, quotient - aim_.rayleigh.high);
        // The exact code rounds in its own way.
        if (gap > 1e-12) nearness.shortfall += gap * std::sqrt(rows);
        nearness.score *= 1 + 4 * (1 - reached);
    }
    return nearness;
}

Cost::ZeroFrame Cost::zeroFrame(std::span<const std::int16_t> values) const {
    std::vector<bool> isZero(points_.count());
    for (std::size_t i = 0; i < spectrumEnd_; ++i)
        if (terms_[i].count != 0) isZero[points_.orbitOf[terms_[i].point]] = values[i] == 0;
    ZeroFrame frame;
    const auto first = std::ranges::find(isZero, true);
    if (aim_.balanced && first != isZero.end())
        frame.origin = points_.representatives[first - isZero.begin()];
    Subspace span;
    for (Row step = 1; aim_.immunity > 0 && step < rowCount(aim_.n) && span.dimension() < aim_.n;
         ++step)
        if (isZero[points_.orbitOf[frame.origin ^ step]] && span.add(step))
            frame.steps.push_back(step);
    return frame;
}

void Cost::moveZeros(std::span<const std::int16_t> values, const Orbits& rows,
                     PlacedFunction& function) const {
    function.added = aim_.added;
    if (!aim_.movesZeros) return;
    const ZeroFrame frame = zeroFrame(values);
    function.added = frame.origin;
    if (std::ssize(frame.steps) < aim_.n) return;
    // The spectrum of f(Ax) at a is that of f at Ba, where B is the inverse of A's transpose.
    const LinearMap steps{frame.steps};
    const LinearMap back = steps.transposed();
    const LinearMap basis = *back.inverse();
    for (LinearMap& map : function.symmetry) map = back.after(map).after(basis);
    function.added = basis.transposed()(frame.origin);
    const Orbits moved(aim_.n, function.symmetry);
    std::vector<Word> genes(function.genes.size());
    for (std::size_t i = 0; i < moved.count(); ++i)
        if (bitAt(function.genes, rows.orbitOf[basis(moved.representatives[i])])) flipBit(genes, i);
    function.genes = std::move(genes);
}

}  // namespace bentscope
