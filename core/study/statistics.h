#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace bentscope {

/// With linear interpolation, as R and numpy do by default. The values must not be empty.
double quantile(std::vector<double> values, double fraction);

struct Interval {
    double low;
    double high;
};

/// Wilson's 95% score interval for a rate.
Interval wilsonInterval(std::size_t successes, std::size_t trials);

struct MannWhitney {
    /// The pairs in which the first sample is larger, a tie counting half.
    double u;
    /// Two-sided.
    double p;
};

/// Exact for samples under 50 without ties, and otherwise by the normal
/// approximation with corrections for ties and continuity.
MannWhitney mannWhitney(std::span<const double> first, std::span<const double> second);

/// Holm's step-down adjustment, in the order given.
std::vector<double> holm(std::span<const double> pValues);

}  // namespace bentscope
