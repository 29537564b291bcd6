#include <numeric>
#include <unordered_map>

#include "core/algebra/subspace.h"
#include "core/support/lists.h"
#include "core/symmetry/group.h"

namespace bentscope {
namespace {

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

}  // namespace bentscope
