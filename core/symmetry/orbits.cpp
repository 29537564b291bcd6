#include "core/symmetry/orbits.h"

#include <memory>

#include "core/support/machine.h"
#include "core/tree/tree.h"

namespace bentscope {

Orbits::Orbits(int variables, const Symmetry& symmetry, std::size_t most, const Control& control)
    : n(variables) {
    constexpr std::size_t kRowsBetweenChecks = 1 << 20;
    const TabledMap leading(symmetry.empty() ? LinearMap::identity(n) : symmetry.front());
    const std::vector<TabledMap> others(symmetry.begin() + (symmetry.empty() ? 0 : 1),
                                        symmetry.end());
    orbitOf = zerosInLargePages<std::vector<std::uint32_t>>(rowCount(n));
    // A bit a row stays in the cache, and `orbitOf` does not.
    std::vector<Word> seen(wordsFor(rowCount(n)));
    std::size_t unchecked = 0;
    // Left unset, so that only the part that the largest orbit fills is ever touched.
    const auto members = std::make_unique_for_overwrite<Row[]>(rowCount(n));
    for (Row first = 0; first < rowCount(n) && count() <= most; ++first) {
        if (bitAt(seen, first)) continue;
        const auto orbit = static_cast<std::uint32_t>(count());
        Row* end = members.get();
        // A whole cycle of one map at a time leaves few branches that are hard to foresee.
        const auto addCycle = [&](Row x) {
            for (; !bitAt(seen, x); x = leading(x)) {
                flipBit(seen, x);
                orbitOf[*end++ = x] = orbit;
            }
        };
        addCycle(first);
        for (const Row* member = members.get(); member != end; ++member)
            for (const TabledMap& map : others) addCycle(map(*member));
        representatives.push_back(first);
        sizes.push_back(static_cast<std::uint32_t>(end - members.get()));
        unchecked += sizes.back();
        if (unchecked < kRowsBetweenChecks) continue;
        unchecked = 0;
        control.check();
    }
}

TruthTable Orbits::expand(std::span<const Word> genes) const {
    return TruthTable::from(n, [&](Row x) { return bitAt(genes, orbitOf[x]); });
}

std::vector<Word> Orbits::genesOf(const TruthTable& f) const {
    std::vector<Word> genes(wordsFor(count()));
    for (std::size_t i = 0; i < count(); ++i)
        if (f[representatives[i]]) flipBit(genes, i);
    return genes;
}

std::vector<bool> Orbits::flipsWithin(Row rows, std::span<const Word> genes,
                                      std::span<const Word> start) const {
    const auto isChanged = [&](std::size_t i) { return bitAt(genes, i) != bitAt(start, i); };
    for (std::size_t i = 0; i < count(); ++i) rows -= isChanged(i) ? sizes[i] : 0;
    std::vector<bool> near(count());
    for (std::size_t i = 0; i < count(); ++i) near[i] = isChanged(i) || sizes[i] <= rows;
    return near;
}

std::vector<TruthTable> terminalTables(int n, const Symmetry& symmetry, const Control& control) {
    if (symmetry.empty()) return variableTables(n);
    const Orbits orbits(n, symmetry, SIZE_MAX, control);
    std::vector<TruthTable> tables;
    tables.reserve(n);
    for (int i = 0; i < n; ++i) {
        if (n > kLargestQuick) control.check();
        tables.push_back(TruthTable::from(
            n, [&](Row x) { return (orbits.representatives[orbits.orbitOf[x]] >> i) & 1; }));
    }
    return tables;
}

}  // namespace bentscope
