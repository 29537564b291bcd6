#pragma once

#include "core/methods/settings.h"

namespace bentscope {

enum class StepKind { Start, Family, Search, Lift, Sum, Join, Affine };
constexpr auto namesOf(StepKind /*tag*/) {
    return names("start", "family", "search", "lift", "sum", "join", "affine");
}

/// The known kinds of function that a route can draw from.
enum class DrawnFamily {
    Linear,
    Quadratic,
    MaioranaMcFarland,
    Dillon,
    Polynomial,
    Power,
    Symmetric
};
constexpr auto namesOf(DrawnFamily /*tag*/) {
    return names("linear", "quadratic", "maiorana-mcfarland", "dillon", "polynomial", "power",
                 "symmetric");
}

/// One step on the way to a function.
struct RouteStep {
    StepKind kind = StepKind::Search;
    /// The variables after it.
    int n = 0;
    /// Of a search.
    std::optional<Method> method{};
    /// Of a draw, or of what a sum adds.
    std::optional<DrawnFamily> family{};

    // These are known once it has been taken.
    std::optional<std::int32_t> nonlinearity{};
    /// Which of the starts.
    std::optional<std::uint32_t> startIndex{};
    /// The rows that a search changed in the function before it.
    std::optional<Row> changedRows{};

    bool operator==(const RouteStep&) const = default;
};

using RouteSteps = std::vector<RouteStep>;

/// That of the last search among them.
std::optional<Method> lastMethodOf(const RouteSteps& steps);
/// The n from which the last lift began, if there was one.
std::optional<int> liftedFrom(const RouteSteps& steps);

Json toJson(const RouteSteps& steps);
RouteSteps routeStepsFromJson(const Json& list);

}  // namespace bentscope
