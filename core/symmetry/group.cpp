#include "core/symmetry/group.h"

#include <set>
#include <unordered_map>

#include "core/algebra/subspace.h"

namespace bentscope {
namespace {

std::uint64_t fixedRows(const LinearMap& map) {
    Subspace moves;
    for (std::size_t i = 0; i < map.columns.size(); ++i) moves.add(map.columns[i] ^ (Row{1} << i));
    return std::uint64_t{1} << (map.columns.size() - moves.basis().size());
}

}  // namespace

void addGenerator(Symmetry& symmetry, LinearMap map) {
    if (map != LinearMap::identity(static_cast<int>(map.columns.size())) &&
        std::ranges::count(symmetry, map) == 0)
        symmetry.push_back(std::move(map));
}

std::uint64_t countOrbits(int n, const Symmetry& symmetry) {
    std::vector<LinearMap> group{LinearMap::identity(n)};
    for (const LinearMap& map : symmetry) {
        const std::size_t before = group.size();
        std::set<std::vector<Row>> known;
        for (const LinearMap& member : group) known.insert(member.columns);
        for (LinearMap power = map; !known.contains(power.columns); power = power.after(map))
            for (std::size_t i = 0; i < before; ++i) group.push_back(power.after(group[i]));
    }
    std::uint64_t fixed = 0;
    for (const LinearMap& member : group) fixed += fixedRows(member);
    return fixed / group.size();
}

GroupSampler::GroupSampler(std::span<const AffineMap> generators, Random& random)
    : random_(random), product_(generators.front()) {
    for (std::size_t i = 0; i < generators.size() + 4; ++i)
        slots_.push_back(generators[i % generators.size()]);
    for (std::size_t i = 0; i < 4 * slots_.size(); ++i) next();
}

const AffineMap& GroupSampler::next() {
    const std::size_t changed = random_.below(slots_.size());
    const std::size_t other = (changed + 1 + random_.below(slots_.size() - 1)) % slots_.size();
    slots_[changed] = slots_[changed].after(slots_[other]);
    return product_ = product_.after(slots_[changed]);
}

std::vector<AffineMap> someFixing(std::span<const AffineMap> generators, Row x, Random& random) {
    if (std::ranges::all_of(generators, [x](const AffineMap& map) { return map(x) == x; }))
        return {generators.begin(), generators.end()};
    // Two members that take x to the same place differ by one that fixes it.
    GroupSampler sampler(generators, random);
    std::unordered_map<Row, AffineMap> byImage;
    std::vector<AffineMap> fixing;
    for (std::size_t left = 2 * generators.front().linear.columns.size(); left > 0;) {
        const AffineMap& member = sampler.next();
        const auto [place, isFirst] = byImage.try_emplace(member(x), member);
        if (isFirst) continue;
        --left;
        if (place->second == member) continue;
        AffineMap quotient = place->second.inverse().after(member);
        if (std::ranges::count(fixing, quotient) == 0) fixing.push_back(std::move(quotient));
    }
    return fixing;
}

}  // namespace bentscope
