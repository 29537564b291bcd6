#include "core/methods/symmetry_draw.h"

#include <cmath>

namespace bentscope {
namespace {

/// The length of one orbit, which for most rows is the order of the map.
std::uint64_t periodOf(const LinearMap& map, Row start) {
    std::uint64_t period = 1;
    for (Row x = map(start); x != start; x = map(x)) ++period;
    return period;
}

/// q(L) / q(L^T) for a random polynomial q: orthogonal, and it commutes with L.
LinearMap commutingPartner(const LinearMap& map, Random& random) {
    const int n = static_cast<int>(map.columns.size());
    for (;;) {
        LinearMap value{std::vector<Row>(n)};
        for (int term = 0; term < n; ++term) {
            value = value.after(map);
            if (random.coin())
                for (int i = 0; i < n; ++i) value.columns[i] ^= Row{1} << i;
        }
        if (const auto inverse = value.transposed().inverse()) return value.after(*inverse);
    }
}

/// The most orbits worth trying: with more, a solution is out of reach; far fewer seldom hold one.
double orbitLimit(const Settings& settings) {
    const std::uint32_t tuned = settings.method.tuning.maxOrbits;
    return tuned != 0 ? tuned : 27 * std::exp2(settings.n() / 4.0);
}

/// Settles for another order at last, since a stored order may be one that hardly any map has.
LinearMap mapOfOrderDividing(std::uint32_t order, int n, Random& random) {
    LinearMap map = LinearMap::randomOrthogonal(n, random);
    if (order == 0) return map;
    for (int left = 1000; left > 0 && map.power(order) != LinearMap::identity(n); --left)
        map = LinearMap::randomOrthogonal(n, random);
    return map;
}

/// The same group, without the identity and repeats among its generators.
Symmetry pruned(const Symmetry& symmetry, int n) {
    Symmetry kept;
    for (const LinearMap& map : symmetry)
        if (map != LinearMap::identity(n) && std::ranges::count(kept, map) == 0)
            kept.push_back(map);
    return kept;
}

/// Counting orbits takes a pass over the group, so a group that is too small is turned away first.
bool hasFewOrbits(const Symmetry& symmetry, int n, double limit, Random& random) {
    double order = 1;
    for (const LinearMap& map : symmetry)
        order *= static_cast<double>(periodOf(map, random.below(rowCount(n))));
    return order * limit >= rowCount(n) && static_cast<double>(countOrbits(n, symmetry)) <= limit;
}

}  // namespace

Symmetry drawSymmetry(const Settings& settings, Random& random, const Control& control,
                      Rotation form) {
    const int n = settings.n();
    if (settings.method.symmetry == SymmetryKind::None) return {};
    if (settings.method.symmetry == SymmetryKind::Given) return settings.method.group;
    const bool rotation = settings.method.symmetry == SymmetryKind::Rotation;
    if (rotation && form == Rotation::Alone) return {LinearMap::rotation(n)};
    // Maps that commute make larger groups than any one map, and degree 8 at n = 16 needs those.
    const bool scarce = rotation || n > 16;
    // The limit gives way a little with each miss, so that a draw always ends.
    const double giving = scarce && settings.method.tuning.maxOrbits == 0 ? 1.03 : 1.002;
    for (double limit = orbitLimit(settings);; limit *= giving) {
        Symmetry symmetry{rotation
                              ? LinearMap::rotation(n)
                              : mapOfOrderDividing(settings.method.tuning.mapOrder, n, random)};
        for (int i = scarce ? 3 : 2; i > 0; --i)
            symmetry.push_back(commutingPartner(symmetry.front(), random));
        if (hasFewOrbits(symmetry, n, limit, random)) return pruned(symmetry, n);
        if (n > kLargestQuick) control.check();
    }
}

}  // namespace bentscope
