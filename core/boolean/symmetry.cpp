#include "core/boolean/symmetry.h"

namespace bentscope {

Orbits::Orbits(int variables, const Symmetry& symmetry) : n(variables) {
    constexpr std::uint32_t kUnseen = ~std::uint32_t{0};
    const std::vector<TabledMap> maps(symmetry.begin(), symmetry.end());
    orbitOf.assign(rowCount(n), kUnseen);
    std::vector<Row> members;
    for (Row first = 0; first < rowCount(n); ++first) {
        if (orbitOf[first] != kUnseen) continue;
        const auto orbit = static_cast<std::uint32_t>(count());
        orbitOf[first] = orbit;
        members.assign(1, first);
        for (std::size_t i = 0; i < members.size(); ++i) {
            for (const TabledMap& map : maps) {
                const Row image = map(members[i]);
                if (orbitOf[image] != kUnseen) continue;
                orbitOf[image] = orbit;
                members.push_back(image);
            }
        }
        representatives.push_back(first);
        sizes.push_back(static_cast<std::uint32_t>(members.size()));
    }
}

TruthTable Orbits::expand(std::span<const Word> genes) const {
    return TruthTable::from(n, [&](Row x) { return bitAt(genes, orbitOf[x]); });
}

}  // namespace bentscope
