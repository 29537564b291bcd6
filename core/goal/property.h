#pragma once

#include <limits>

#include "core/boolean/analysis.h"
#include "core/support/json_fwd.h"

namespace bentscope {

enum class Property {
    Bent,
    SelfDual,
    AntiSelfDual,
    Balanced,
    Negabent,
    HyperBent,
    Homogeneous,
    RotationSymmetric,
    OutsideMaioranaMcFarland,
    Nonlinearity,
    Degree,
    Resiliency,
    CorrelationImmunity,
    AlgebraicImmunity,
    AbsoluteIndicator,
    Rayleigh,
    Weight,
    Plateaued,
    Normal,
    WeaklyNormal,
    FastAlgebraicImmunity,
    SumOfSquares,
    Propagation,
    LinearStructures,
    SpectrumValues,
    /// Of a tree or circuit, and not of its function. It stays last.
    Gates,
};
constexpr auto namesOf(Property /*tag*/) {
    return names("bent", "self-dual", "anti-self-dual", "balanced", "negabent", "hyper-bent",
                 "homogeneous", "rotation-symmetric", "outside-maiorana-mcfarland", "nonlinearity",
                 "degree", "resiliency", "correlation-immunity", "algebraic-immunity",
                 "absolute-indicator", "rayleigh", "weight", "plateaued", "normal", "weakly-normal",
                 "fast-algebraic-immunity", "sum-of-squares", "propagation", "linear-structures",
                 "spectrum-values", "gates");
}

/// What the values of a property are. Yes is 1 and no is 0.
enum class Scale {
    YesNo,
    /// A whole number up to about n.
    Order,
    /// A whole number that grows with the spectrum.
    Amount,
    /// From -1 to 1.
    Ratio,
};

/// The values from `low` to `high`, both included.
struct Range {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    bool contains(double value) const { return low <= value && value <= high; }
    double gapTo(double value) const { return std::max({0.0, low - value, value - high}); }
    bool isEmpty() const { return low > high; }
    Range within(Range other) const {
        return {std::max(low, other.low), std::min(high, other.high)};
    }
};

// These two have no 0, so that a row which leaves one out does not compile.

/// The widest of these kinds of map that never changes the value. Each holds those before it.
enum class KeptBy { Nothing = 1, Permutations, OrthogonalMaps, EaMaps };

/// What adding x*y on two further variables does to the value.
enum class Lift {
    MayChange = 1,
    NeverLowers,
    /// It follows from the peak of the spectrum, which doubles.
    DoublesPeak,
    Keeps,
};

class Probe;
struct Goal;

/// Empty past the size limit, and for the gates of a function that has no tree or circuit.
using PropertyValue = std::optional<double>;

/// Values of one function that the plain exact code has given already.
using KnownValues = std::map<Property, double>;

/// A row of the table of properties.
struct PropertyRow {
    Property property;
    std::string_view label;
    std::string_view meaning;
    Scale scale = Scale::YesNo;
    KeptBy keptBy;
    Lift lift;
    /// The plain exact code, which decides.
    PropertyValue (*value)(const Analysis&, const Control&);
    /// What a search follows: the value, plus a fraction for how near the next higher one is. That
    /// of a dear property comes from the plain exact code.
    double (*gauge)(Probe&);
    /// The values of a measure, in functions of n variables that meet the rest of the goal.
    Range (*range)(int n, const Goal&) = nullptr;
    int maxVariables = kMaxVariables;
    /// A dear property is tested last, and inside a step of a search only up to this n.
    std::optional<int> dearAbove{};
    /// Above this n it is worked out only when it is asked for by name.
    int listedUpTo = kMaxVariables;
    /// Whether it takes about a further transform, beyond what an `Analysis` holds.
    bool takesTransform = false;
};

/// In the order of `Property`.
std::span<const PropertyRow> propertyTable();
/// All but the gates.
inline std::span<const PropertyRow> propertiesOfFunctions() {
    return propertyTable().first(static_cast<std::size_t>(Property::Gates));
}
const PropertyRow& rowOf(Property property);

PropertyValue valueOf(Property property, const Analysis& analysis, const Control& control = {});

/// Its name in JSON and Python: "self_dual".
std::string keyOf(Property property);
/// "yes", "116", "0.883883", or why there is none: "not computed above n = 16".
std::string valueText(Property property, PropertyValue value);
Json valueJson(Property property, PropertyValue value);

}  // namespace bentscope
