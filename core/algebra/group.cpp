#include "core/algebra/group.h"

#include <set>

namespace bentscope {
namespace {

std::uint64_t fixedRows(const LinearMap& map) {
    // Each column of L + I that depends on those before it doubles them.
    std::uint64_t count = 1;
    std::array<Row, kMaxVariables> byLowestBit{};
    for (std::size_t i = 0; i < map.columns.size(); ++i) {
        Row column = map.columns[i] ^ (Row{1} << i);
        while (column != 0 && byLowestBit[std::countr_zero(column)] != 0)
            column ^= byLowestBit[std::countr_zero(column)];
        if (column == 0)
            count *= 2;
        else
            byLowestBit[std::countr_zero(column)] = column;
    }
    return count;
}

}  // namespace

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

}  // namespace bentscope
