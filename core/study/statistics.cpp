#include "core/study/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace bentscope {
namespace {

/// P(U <= u). The counts are the coefficients of the Gaussian binomial (m + n choose m).
double exactLowerTail(std::size_t m, std::size_t n, std::size_t u) {
    std::vector<__int128_t> counts(u + 1);
    counts[0] = 1;
    double total = 1;
    for (std::size_t i = 1; i <= m; ++i) {
        for (std::size_t k = u; k >= n + i; --k) counts[k] -= counts[k - n - i];
        for (std::size_t k = i; k <= u; ++k) counts[k] += counts[k - i];
        total = total * static_cast<double>(n + i) / static_cast<double>(i);
    }
    return static_cast<double>(std::accumulate(counts.begin(), counts.end(), __int128_t{0})) /
           total;
}

}  // namespace

double quantile(std::vector<double> values, double fraction) {
    std::ranges::sort(values);
    const double position = fraction * static_cast<double>(values.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)],
                     position - static_cast<double>(below));
}

Interval wilsonInterval(std::size_t successes, std::size_t trials) {
    constexpr double kZ = 1.959963984540054;
    const auto n = static_cast<double>(trials);
    const auto k = static_cast<double>(successes);
    const double centre = (k + kZ * kZ / 2) / (n + kZ * kZ);
    const double half = kZ * std::sqrt(k * (n - k) / n + kZ * kZ / 4) / (n + kZ * kZ);
    return {successes == 0 ? 0 : centre - half, successes == trials ? 1 : centre + half};
}

MannWhitney mannWhitney(std::span<const double> first, std::span<const double> second) {
    struct Group {
        double first = 0;
        double second = 0;
    };
    std::map<double, Group> groups;
    for (const double value : first) ++groups[value].first;
    for (const double value : second) ++groups[value].second;
    double u = 0;
    double below = 0;
    double ties = 0;
    for (const auto& [value, group] : groups) {
        u += group.first * (below + group.second / 2);
        below += group.second;
        const double size = group.first + group.second;
        ties += size * size * size - size;
    }
    const auto pairs = static_cast<double>(first.size() * second.size());
    if (ties == 0 && first.size() < 50 && second.size() < 50)
        return {
            u, std::min(1.0, 2 * exactLowerTail(first.size(), second.size(),
                                                static_cast<std::size_t>(std::min(u, pairs - u))))};
    if (groups.size() == 1) return {u, 1};
    const auto n = static_cast<double>(first.size() + second.size());
    const double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
    return {u, std::erfc(std::max(0.0, std::abs(u - pairs / 2) - 0.5) / std::sqrt(2 * variance))};
}

std::vector<double> holm(std::span<const double> pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return pValues[i]; });
    std::vector<double> adjusted(pValues.size());
    double highest = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        highest =
            std::max(highest, static_cast<double>(order.size() - rank) * pValues[order[rank]]);
        adjusted[order[rank]] = std::min(1.0, highest);
    }
    return adjusted;
}

}  // namespace bentscope
