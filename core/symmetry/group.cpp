#include "core/symmetry/group.h"

#include <memory>
#include <numeric>
#include <set>
#include <unordered_map>

#include "core/support/lists.h"
#include "core/support/machine.h"
#include "core/tree/tree.h"

namespace bentscope {
namespace {

std::uint64_t fixedRows(const LinearMap& map) {
    Subspace moves;
    for (std::size_t i = 0; i < map.columns.size(); ++i) moves.add(map.columns[i] ^ (Row{1} << i));
    return std::uint64_t{1} << (map.columns.size() - moves.basis().size());
}

/// Level i is the group of the maps that fix the first i variables.
class StabiliserChain {
public:
    explicit StabiliserChain(int n) : identity_(LinearMap::identity(n)), levels_(n) {
        for (int i = 0; i < n; ++i) levels_[i].back.emplace(identity_.columns[i], identity_);
    }

    void add(LinearMap map, std::size_t depth = 0) {
        if (contains(map, depth)) return;
        Level& level = levels_[depth];
        level.generators.push_back(std::move(map));
        // Each product of a generator and a way back is a new way back, or else it gives a map
        // that fixes one more variable.
        std::vector<LinearMap> pending = mapped(
            level.back, [&](const auto& way) { return way.second.after(level.generators.back()); });
        for (; !pending.empty() && workLeft_ > 0; --workLeft_) {
            LinearMap back = std::move(pending.back());
            pending.pop_back();
            const LinearMap forth = *back.inverse();
            const auto [known, isNew] = level.back.try_emplace(forth.columns[depth], back);
            if (!isNew)
                add(known->second.after(forth), depth + 1);
            else
                for (const LinearMap& generator : level.generators)
                    pending.push_back(back.after(generator));
        }
    }

    std::optional<Count> order() const {
        if (workLeft_ <= 0) return std::nullopt;
        Count product = 1;
        for (const Level& level : levels_) product *= level.back.size();
        return product;
    }

private:
    struct Level {
        Symmetry generators;
        /// For each row that the variable can be sent to, a map that takes it back.
        std::unordered_map<Row, LinearMap> back;
    };

    bool contains(LinearMap map, std::size_t depth) const {
        for (; depth < levels_.size(); ++depth) {
            if (map.columns[depth] == identity_.columns[depth]) continue;
            const auto back = levels_[depth].back.find(map.columns[depth]);
            if (back == levels_[depth].back.end()) return false;
            map = back->second.after(map);
        }
        return true;
    }

    LinearMap identity_;
    std::vector<Level> levels_;
    int workLeft_ = 400'000;
};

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

std::uint32_t orderOf(const LinearMap& map) {
    const int n = static_cast<int>(map.columns.size());
    const TabledMap tabled(map);
    std::uint32_t order = 1;
    // The span of the cycles so far, on which that power is the identity already.
    Subspace settled;
    for (int i = 0; settled.dimension() < n; ++i) {
        const Row start = Row{1} << i;
        if (settled.contains(start)) continue;
        for (Row x = start; settled.add(x);) x = tabled(x);
        std::uint32_t period = 1;
        for (Row x = tabled(start); x != start; x = tabled(x)) ++period;
        order = std::lcm(order, period);
    }
    return order;
}

std::optional<Count> orderOfGroup(const Symmetry& symmetry) {
    if (symmetry.empty()) return Count(1);
    StabiliserChain chain(static_cast<int>(symmetry.front().columns.size()));
    for (const LinearMap& map : symmetry) chain.add(map);
    return chain.order();
}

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
