#include "core/goal/property.h"

#include <cmath>

#include "core/boolean/criteria.h"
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
     .value = [](const Analysis& a, const Control&) -> PropertyValue { return a.spectrum[0] == 0; },
     .gauge = probed<&Probe::balance>},
    {.property = Property::Negabent,
     .label = "negabent",
     .meaning = "The spectrum is flat once each row is turned by i to the power of its weight.",
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = [](const Analysis& a, const Control& control) -> PropertyValue {
         return isNegabent(a.function, control);
     },
     .gauge = probed<&Probe::negaFlatness>},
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
     .value = [](const Analysis& a, const Control&) -> PropertyValue {
         return isHomogeneous(a.anf);
     },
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
     .gauge =
         [](Probe& probe) {
             return outsideValue(Analysis(probe.function()), probe.control()).value();
         },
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
     .range = [](int n, const Goal&) { return Range{0, 1.0 * n}; }},
    {.property = Property::Resiliency,
     .label = "resiliency",
     .meaning = "How many variables can be fixed with the function still balanced; -1 if it is "
                "not balanced.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::NeverLowers,
     .value = [](const Analysis& a, const Control&) -> PropertyValue {
         return a.spectrum[0] == 0 ? correlationImmunity(a.spectrum) : -1;
     },
     .gauge = [](Probe& probe) { return probe.zeroOrder(0); },
     .range = [](int n, const Goal&) { return Range{-1, n - 1.0}; }},
    {.property = Property::CorrelationImmunity,
     .label = "correlation immunity",
     .meaning = "How many variables can be known without telling anything of the value.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = [](const Analysis& a, const Control&) -> PropertyValue {
         return correlationImmunity(a.spectrum);
     },
     .gauge = [](Probe& probe) { return probe.zeroOrder(1); },
     .range = [](int n, const Goal&) { return Range{0, 1.0 * n}; }},
    {.property = Property::AlgebraicImmunity,
     .label = "algebraic immunity",
     .meaning = "The lowest degree of a non-zero function whose product with f, or with f + 1, "
                "is zero.",
     .scale = Scale::Order,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::NeverLowers,
     .value = [](const Analysis& a, const Control& control) -> PropertyValue {
         return algebraicImmunity(a.function, control);
     },
     .gauge = [](Probe& probe) -> double {
         return algebraicImmunity(probe.function(), probe.control()).value();
     },
     .range = [](int n, const Goal&) { return Range{0, std::ceil(n / 2.0)}; },
     .maxVariables = kMaxImmunityVariables,
     .dearAbove = 12},
    {.property = Property::AbsoluteIndicator,
     .label = "absolute indicator",
     .meaning = "The largest correlation of the function with a shift of itself.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::EaMaps,
     .lift = Lift::MayChange,
     .value = [](const Analysis& a, const Control& control) -> PropertyValue {
         return absoluteIndicator(autocorrelation(a.spectrum, control));
     },
     .gauge = probed<&Probe::absoluteIndicator>,
     .range = [](int n, const Goal&) { return Range{0, 1.0 * rowCount(n)}; }},
    {.property = Property::Rayleigh,
     .label = "Rayleigh quotient",
     .meaning = "How well the spectrum repeats the function: 1 if self-dual, -1 if anti-self-dual.",
     .scale = Scale::Ratio,
     .keptBy = KeptBy::OrthogonalMaps,
     .lift = Lift::Keeps,
     .value = [](const Analysis& a, const Control&) -> PropertyValue {
         return rayleighQuotient(a.function, a.spectrum);
     },
     .gauge = [](Probe& probe) { return rayleighQuotient(probe.function(), probe.spectrum()); },
     .range = [](int, const Goal&) { return Range{-1, 1}; }},
    {.property = Property::Weight,
     .label = "weight",
     .meaning = "The number of rows on which the function is 1.",
     .scale = Scale::Amount,
     .keptBy = KeptBy::Permutations,
     .lift = Lift::MayChange,
     .value = [](const Analysis& a, const Control&) -> PropertyValue {
         return a.function.weight();
     },
     .gauge = [](Probe& probe) -> double { return probe.function().weight(); },
     .range = weightRange},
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
    if (!value) return fmt::format("not computed above n = {}", row.maxVariables);
    if (row.scale == Scale::YesNo) return *value != 0 ? "yes" : "no";
    // Cut towards 0, so that a goal which asks for the printed value is met.
    return fmt::format("{}", std::trunc(*value * 1e6) / 1e6 + 0.0);
}

Json valueJson(Property property, PropertyValue value) {
    if (!value) return {};
    return rowOf(property).scale == Scale::YesNo ? Json(*value != 0) : plainNumber(*value);
}

}  // namespace bentscope
