#include "core/goal/property.h"

#include <cmath>

#include "core/boolean/annihilators.h"
#include "core/classes/invariants.h"
#include "core/goal/bounds.h"
#include "core/goal/probe.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

/// The exact value of a property that is quick, and has no size limit.
template <auto Exact>
PropertyValue always(const Analysis& analysis, const Control& /*control*/) {
    return std::invoke(Exact, analysis);
}

template <auto Member>
double probed(Probe& probe) {
    return std::invoke(Member, probe);
}

/// The gauge of a property that has no nearness to follow.
template <auto Value>
double exactly(Probe& probe) {
    return Value(Analysis(probe.function()), probe.control()).value();
}

template <auto Exact, int MostVariables = kMaxVariables>
PropertyValue ofAutocorrelation(const Analysis& a, const Control& control) {
    if (a.n() > MostVariables) return std::nullopt;
    return Exact(autocorrelation(a.spectrum, control));
}

template <auto Exact>
PropertyValue ofTable(const Analysis& a, const Control& control) {
    return Exact(a.function, control);
}

template <OnFlat Wanted>
PropertyValue hasFlat(const Analysis& a, const Control& control) {
    if (a.n() > kMaxNormalVariables) return std::nullopt;
    return findFlat(a.function, Wanted, control).has_value();
}

Range upToN(int n, const Goal& /*goal*/) {
    return {0, 1.0 * n};
}

PropertyValue hyperBentValue(const Analysis& a, const Control& control) {
    if (!a.bent()) return 0;
    if (a.n() > kMaxHyperBentVariables) return std::nullopt;
    return hyperBentShare(a.function, control) == 1;
}

PropertyValue outsideValue(const Analysis& a, const Control& control) {
    if (!a.bent()) return 0;
    if (a.n() > kMaxMaioranaVariables) return std::nullopt;
    return !isMaioranaMcFarland(a.function, control);
}

/// A function is no nearer to a constant than its nonlinearity.
Range weightRange(int n, const Goal& goal) {
    const double half = rowCount(n) / 2.0;
    double least = goal.target() ? bentBound(n) : goal.least(Property::Nonlinearity).value_or(0);
    if (goal.asks(Property::Balanced) || goal.least(Property::Resiliency) >= 0) least = half;
    least = std::clamp(least, 0.0, half);
    return {least, 2 * half - least};
}

constexpr std::array<PropertyRow, namesOf(Property{}).size()> kProperties{{
    {.property = Property::Bent,
     .label = "bent",
     .meaning = "Every value of the Walsh spectrum has the same size.",
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::Keeps,
     .value = always<&Analysis::bent>,
     .gauge = [](Probe& probe) { return probe.nearness(Target::Bent); }},
    {.property = Property::SelfDual,
     .label = "self-dual",
     .meaning = "Bent, and the signs of the spectrum repeat the function.",
     .keptBy = KeptBy::OrthogonalMaps,
     .lift = Lift::Keeps,
     .value = always<&Analysis::selfDual>,
     .gauge = [](Probe& probe) { return probe.nearness(Target::SelfDual); }},
    {.property = Property::AntiSelfDual,
     .label = "anti-self-dual",
     .meaning = "Bent, and the signs of the spectrum repeat the complement of the function.",
     .keptBy = KeptBy::OrthogonalMaps,
     .lift = Lift::Keeps,
     .value = always<&Analysis::antiSelfDual>,
     .gauge = [](Probe& probe) { return probe.nearness(Target::AntiSelfDual); }},
    {.property = Property::Balanced,
     .label = "balanced",
     .meaning = "The function is 1 on exactly half of its rows.",
     .keptBy = KeptBy::Permutations,
     .lift = Lift::Keeps,
     .value = always<[](const Analysis& a) { return a.spectrum[0] == 0; }>,
     .gauge = probed<&Probe::balance>},
    {.property = Property::Negabent,
     .label = "negabent",
     .meaning = "The spectrum is flat once each row is turned by i to the power of its weight.",
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = ofTable<isNegabent>,
     .gauge = probed<&Probe::negaFlatness>,
     .takesTransform = true},
    {.property = Property::HyperBent,
     .label = "hyper-bent",
     .meaning = "On the field of 2^n elements, f(x^k) is bent for every k prime to 2^n - 1.",
     .keptBy = KeptBy::Nothing,
     .lift = Lift::MayChange,
     .value = hyperBentValue,
     .gauge = [](Probe& probe) { return hyperBentShare(probe.function(), probe.control()); },
     .maxVariables = kMaxHyperBentVariables,
     .dearAbove = 12},
    {.property = Property::Homogeneous,
     .label = "homogeneous",
     .meaning = "All terms of the algebraic normal form have one degree.",
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = always<[](const Analysis& a) { return isHomogeneous(a.anf); }>,
     .gauge = probed<&Probe::homogeneity>},
    {.property = Property::RotationSymmetric,
     .label = "rotation symmetric",
     .meaning = "A cyclic shift of the variables leaves the function unchanged.",
     .keptBy = KeptBy::Nothing,
     .lift = Lift::MayChange,
     .value = always<&Analysis::rotationSymmetric>,
     .gauge = probed<&Probe::rotationAgreement>},
    {.property = Property::OutsideMaioranaMcFarland,
     .label = "outside Maiorana-McFarland",
     .meaning = "Bent, and not equivalent to any function of the best known family.",
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::MayChange,
     .value = outsideValue,
     .gauge = exactly<outsideValue>,
     .maxVariables = kMaxMaioranaVariables,
     .dearAbove = 0},
    {.property = Property::Nonlinearity,
     .label = "nonlinearity",
     .meaning = "The number of rows in which the function differs from the nearest affine one.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::DoublesPeak,
     .value = always<&Analysis::nonlinearity>,
     .gauge = probed<&Probe::nonlinearity>,
     .range = [](int n, const Goal&) { return Range{0, 1.0 * nonlinearityBound(n)}; }},
    {.property = Property::Degree,
     .label = "degree",
     .meaning = "The number of variables in the longest term of the algebraic normal form.",
     .scale = Scale::Order,
     // Apart from a constant, which they may turn into an affine function.
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::NeverLowers,
     .value = always<&Analysis::degree>,
     .gauge = probed<&Probe::degree>,
     .range = upToN},
    {.property = Property::Resiliency,
     .label = "resiliency",
     .meaning = "How many variables can be fixed with the function still balanced; -1 if it is "
                "not balanced.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::NeverLowers,
     .value = always<[](const Analysis& a) {
         return a.spectrum[0] == 0 ? correlationImmunity(a.spectrum) : -1;
     }>,
     .gauge = [](Probe& probe) { return zeroOrder(probe.spectrum(), 0); },
     .range = [](int n, const Goal&) { return Range{-1, n - 1.0}; }},
    {.property = Property::CorrelationImmunity,
     .label = "correlation immunity",
     .meaning = "How many variables can be known without telling anything of the value.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = always<[](const Analysis& a) { return correlationImmunity(a.spectrum); }>,
     .gauge = [](Probe& probe) { return zeroOrder(probe.spectrum(), 1); },
     .range = upToN},
    {.property = Property::AlgebraicImmunity,
     .label = "algebraic immunity",
     .meaning = "The lowest degree of a non-zero function whose product with f, or with f + 1, "
                "is zero.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::NeverLowers,
     .value = ofTable<algebraicImmunity>,
     .gauge = exactly<ofTable<algebraicImmunity>>,
     .range = [](int n, const Goal&) { return Range{0, std::ceil(n / 2.0)}; },
     .maxVariables = kMaxImmunityVariables,
     .dearAbove = 12},
    {.property = Property::AbsoluteIndicator,
     .label = "absolute indicator",
     .meaning = "The largest correlation of the function with a shift of itself.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::MayChange,
     .value = ofAutocorrelation<absoluteIndicator>,
     .gauge = probed<&Probe::absoluteIndicator>,
     .range = [](int n, const Goal&) { return Range{0, 1.0 * rowCount(n)}; },
     .takesTransform = true},
    {.property = Property::Rayleigh,
     .label = "Rayleigh quotient",
     .meaning = "How well the spectrum repeats the function: 1 if self-dual, -1 if anti-self-dual.",
     .scale = Scale::Ratio,
     .keptBy = KeptBy::OrthogonalMaps,
     .lift = Lift::Keeps,
     .value = always<[](const Analysis& a) { return rayleighQuotient(a.function, a.spectrum); }>,
     .gauge = [](Probe& probe) { return rayleighQuotient(probe.function(), probe.spectrum()); },
     .range = [](int, const Goal&) { return Range{-1, 1}; }},
    {.property = Property::Weight,
     .label = "weight",
     .meaning = "The number of rows on which the function is 1.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = always<[](const Analysis& a) { return a.function.weight(); }>,
     .gauge = [](Probe& probe) -> double { return probe.function().weight(); },
     .range = weightRange},
    {.property = Property::Plateaued,
     .label = "plateaued",
     .meaning = "The values of the Walsh spectrum that are not 0 all have one size.",
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::Keeps,
     .value = always<[](const Analysis& a) { return isPlateaued(a.spectrum); }>,
     .gauge = probed<&Probe::plateauShare>},
    {.property = Property::Normal,
     .label = "normal",
     .meaning = "Constant on some flat whose dimension is n/2, rounded up.",
     .keptBy = KeptBy::Permutations,
     .lift = Lift::NeverLowers,
     .value = hasFlat<OnFlat::Constant>,
     .gauge = exactly<hasFlat<OnFlat::Constant>>,
     .maxVariables = kMaxNormalVariables,
     .dearAbove = 10,
     .listedUpTo = 10},
    {.property = Property::WeaklyNormal,
     .label = "weakly normal",
     .meaning = "Affine on some flat whose dimension is n/2, rounded up.",
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::NeverLowers,
     .value = hasFlat<OnFlat::Affine>,
     .gauge = exactly<hasFlat<OnFlat::Affine>>,
     .maxVariables = kMaxNormalVariables,
     .dearAbove = 10,
     .listedUpTo = 10},
    {.property = Property::FastAlgebraicImmunity,
     .label = "fast algebraic immunity",
     .meaning = "The least sum of the degrees of g and f g, for a g that is not constant; at most "
                "twice the algebraic immunity.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = ofTable<fastAlgebraicImmunity>,
     .gauge = exactly<ofTable<fastAlgebraicImmunity>>,
     .range = [](int n, const Goal&) { return Range{0, std::max(2.0, 1.0 * n)}; },
     .maxVariables = kMaxImmunityVariables,
     .dearAbove = 12,
     .listedUpTo = 12},
    {.property = Property::SumOfSquares,
     .label = "sum of squares",
     .meaning = "The sum of the squared correlations of the function with each shift of itself.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::MayChange,
     .value = ofAutocorrelation<sumOfSquares, kMaxSquaresVariables>,
     .gauge = [](Probe& probe) { return static_cast<double>(sumOfSquares(probe.shifts())); },
     .range = [](int n, const Goal&) { return Range{std::exp2(2 * n), std::exp2(3 * n)}; },
     .maxVariables = kMaxSquaresVariables,
     .takesTransform = true},
    {.property = Property::Propagation,
     .label = "propagation",
     .meaning = "Flipping up to this many variables changes the value on exactly half of the rows.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::NeverLowers,
     // The same zeros as for correlation immunity, in the other spectrum.
     .value = ofAutocorrelation<correlationImmunity>,
     .gauge = [](Probe& probe) { return zeroOrder(probe.shifts(), 1); },
     .range = upToN,
     .takesTransform = true},
    {.property = Property::LinearStructures,
     .label = "linear structures",
     .meaning = "The dimension of the space of shifts that keep the function or complement it.",
     .scale = Scale::Order,
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::Keeps,
     .value = ofAutocorrelation<linearStructures>,
     .gauge = probed<&Probe::linearStructures>,
     .range = upToN,
     .takesTransform = true},
    {.property = Property::SpectrumValues,
     .label = "spectrum values",
     .meaning = "How many different values the Walsh spectrum takes, with their signs.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = always<[](const Analysis& a) { return valueCounts(a.spectrum).size(); }>,
     .gauge = probed<&Probe::spectrumValues>,
     .range = [](int n, const Goal&) { return Range{2, 1.0 * rowCount(n)}; },
     .takesTransform = true},
    {.property = Property::Gates,
     .label = "gate count",
     .meaning = "The distinct gates of two inputs in a tree or circuit. NOT is none, and IF three.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Nothing,
     .lift = Lift::MayChange,
     // A table does not show it, so it comes among the known values.
     .value = [](const Analysis&, const Control&) { return PropertyValue(); },
     .gauge = probed<&Probe::gates>,
     .range = [](int, const Goal&) { return Range{.low = 0}; }},
}};
static_assert(std::ranges::equal(kProperties, valuesOf<Property>(), {}, &PropertyRow::property));
static_assert(std::ranges::all_of(kProperties, [](const PropertyRow& row) {
    return row.keptBy != KeptBy() && row.lift != Lift();
}));

}  // namespace

std::span<const PropertyRow> propertyTable() {
    return kProperties;
}

const PropertyRow& rowOf(Property property) {
    return kProperties.at(static_cast<std::size_t>(property));
}

PropertyValue valueOf(Property property, const Analysis& analysis, const Control& control) {
    return rowOf(property).value(analysis, control);
}

std::string keyOf(Property property) {
    std::string key = nameOf(property);
    std::ranges::replace(key, '-', '_');
    return key;
}

std::string valueText(Property property, PropertyValue value) {
    const PropertyRow& row = rowOf(property);
    if (!value && property == Property::Gates)
        return "known only for a tree or circuit that computes the function";
    if (!value) return fmt::format("not computed above n = {}", row.maxVariables);
    if (row.scale == Scale::YesNo) return *value != 0 ? "yes" : "no";
    if (row.scale != Scale::Ratio) return fmt::format("{}", *value + 0.0);
    // Cut towards 0, so that a goal which asks for the printed value is met.
    return fmt::format("{}", std::trunc(*value * 1e6) / 1e6 + 0.0);
}

Json valueJson(Property property, PropertyValue value) {
    if (!value) return {};
    return rowOf(property).scale == Scale::YesNo ? Json(*value != 0) : plainNumber(*value);
}

}  // namespace bentscope
