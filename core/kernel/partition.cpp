#include "core/kernel/partition.h"

namespace bentscope {
namespace {

/// For each variable, those that share a term with it.
using Neighbours = std::array<Row, kMaxVariables>;

/// The part of `among` that holds its lowest variable.
Row firstPart(const Neighbours& neighbours, Row among) {
    Row part = among & (0 - among);
    for (Row seen = 0; seen != part;) {
        const int next = std::countr_zero(part & ~seen);
        seen |= Row{1} << next;
        part |= neighbours[next] & among;
    }
    return part;
}

Row largestPart(const Neighbours& neighbours, Row among) {
    Row largest = 0;
    while (std::popcount(among) > std::popcount(largest)) {
        const Row part = firstPart(neighbours, among);
        if (std::popcount(part) > std::popcount(largest)) largest = part;
        among ^= part;
    }
    return largest;
}

/// A good hub cuts the part up, or else is in touch with much of it: of the two variables that
/// multiply a long sum, neither cuts it alone.
Row hubOf(const Neighbours& neighbours, Row part) {
    Row best = 0;
    int bestMerit = std::numeric_limits<int>::min();
    for (Row rest = part; rest != 0; rest &= rest - 1) {
        const Row hub = rest & (0 - rest);
        const int merit = std::popcount(neighbours[std::countr_zero(hub)] & part) -
                          std::popcount(largestPart(neighbours, part ^ hub));
        if (merit <= bestMerit) continue;
        best = hub;
        bestMerit = merit;
    }
    return best;
}

}  // namespace

bool divide(Terms terms, int n, Partition& partition) {
    constexpr int kSmallPart = 10;
    Neighbours neighbours{};
    for (const Row term : terms)
        for (Row rest = term; rest != 0; rest &= rest - 1)
            neighbours[std::countr_zero(rest)] |= term;

    // The work is about 2^levels. A hub doubles it for every part, so it must cut off more.
    const Row all = rowCount(n) - 1;
    int fewestLevels = n + 1;
    for (Row hubs = 0;;) {
        const Row largest = largestPart(neighbours, all ^ hubs);
        if (const int levels = std::popcount(largest | hubs); levels < fewestLevels) {
            fewestLevels = levels;
            partition.hubs = hubs;
        }
        if (fewestLevels <= kSmallPart || std::popcount(hubs) == kMostHubs || largest == 0) break;
        hubs |= hubOf(neighbours, largest);
    }
    partition.parts.clear();
    for (Row rest = all ^ partition.hubs; rest != 0; rest ^= partition.parts.back())
        partition.parts.push_back(firstPart(neighbours, rest));
    // The tuned transform of the whole is some thirty times as quick for each row.
    return fewestLevels <= std::max(kSmallPart, n - 5);
}

}  // namespace bentscope
