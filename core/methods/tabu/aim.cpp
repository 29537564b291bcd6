#include "core/methods/tabu/aim.h"

#include <algorithm>
#include <cmath>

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

}  // namespace bentscope
