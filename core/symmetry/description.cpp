#include "core/symmetry/description.h"

#include "core/boolean/anf.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

/// If f(x) + a.x is unchanged by a map M, then f(Mx) + f(x) is the linear function of M^T a + a.
std::optional<Row> linearPartOf(const TruthTable& f, const Symmetry& symmetry) {
    const int n = f.variables();
    std::vector<std::pair<TabledMap, Row>> changes;
    for (const LinearMap& map : symmetry) {
        const TabledMap moved(map);
        const TruthTable sum = f ^ TruthTable::from(n, [&](Row x) { return f[moved(x)]; });
        Row change = 0;
        for (int i = 0; i < n; ++i) change |= Row{sum[Row{1} << i]} << i;
        if (sum != TruthTable::linear(n, change)) return std::nullopt;
        changes.emplace_back(map.transposed(), change);
    }
    for (Row a = 0; a < f.size(); ++a)
        if (std::ranges::all_of(changes, [a](const auto& change) {
                return (change.first(a) ^ a) == change.second;
            }))
            return a;
    return std::nullopt;
}

bool commute(const Symmetry& maps) {
    return std::ranges::all_of(maps, [&](const LinearMap& a) {
        return std::ranges::all_of(maps,
                                   [&](const LinearMap& b) { return a.after(b) == b.after(a); });
    });
}

/// "a, b and c".
std::string listed(const std::vector<std::string>& items) {
    if (items.size() == 1) return items.front();
    return fmt::format("{} and {}", fmt::join(items.begin(), items.end() - 1, ", "), items.back());
}

/// For the groups that are drawn at a large n, a pass over the group is quicker than one over the
/// rows.
std::size_t orbitsUnder(const Symmetry& symmetry, const std::optional<Count>& order, int n) {
    // A last variable that no map touches, as after a lift, only doubles the orbits.
    const Row last = rowCount(n) / 2;
    if (n > 1 && std::ranges::all_of(symmetry, [&](const LinearMap& map) {
            return map(last) == last && map.transposed()(last) == last;
        })) {
        Symmetry smaller = symmetry;
        for (LinearMap& map : smaller) map.columns.pop_back();
        return 2 * orbitsUnder(smaller, order, n - 1);
    }
    return commute(symmetry) && order && *order < rowCount(n) / 128 ? countOrbits(n, symmetry)
                                                                    : Orbits(n, symmetry).count();
}

bool isInvertibleOn(int n, const LinearMap& map) {
    return std::ssize(map.columns) == n && n <= kMaxVariables &&
           std::ranges::all_of(map.columns, [n](Row column) { return column < rowCount(n); }) &&
           map.inverse();
}

}  // namespace

GroupFacts::GroupFacts(const Symmetry& symmetry, const TruthTable& f)
    : order(orderOfGroup(symmetry)),
      orbits(orbitsUnder(symmetry, order, f.variables())),
      added(linearPartOf(f, symmetry)) {}

std::string symmetryText(const Symmetry& symmetry) {
    if (symmetry.empty()) return "no symmetry";
    const std::string kind =
        std::ranges::all_of(symmetry, &LinearMap::isOrthogonal) ? "orthogonal map" : "linear map";
    if (symmetry.front() != LinearMap::rotation(static_cast<int>(symmetry.front().columns.size())))
        return counted(symmetry.size(), kind);
    return symmetry.size() == 1 ? "rotation"
                                : "rotation and " + counted(symmetry.size() - 1, "other " + kind);
}

std::string groupWords(const Symmetry& generators, const std::optional<Count>& order) {
    if (order == 1) return "the trivial group";
    std::vector<std::uint32_t> orders = mapped(generators, orderOf);
    std::ranges::sort(orders);
    // An abelian group is cyclic just if no smaller power than its order undoes all of it.
    Count exponent = 1;
    for (const std::uint32_t each : orders) exponent = lcm(exponent, each);
    const std::string size = order ? " of order " + grouped(*order) : "";
    if (commute(generators) && order == exponent) return "a cyclic group" + size;
    const bool areAlike = orders.front() == orders.back();
    return fmt::format(
        "{} group{}, with {}",
        !commute(generators) ? "a non-abelian"
        : order              ? "a non-cyclic abelian"
                             : "an abelian",
        size,
        areAlike ? fmt::format("{} of order {}", counted(orders.size(), "generator"), orders[0])
                 : "generators of orders " +
                       listed(mapped(orders, [](auto each) { return grouped(each); })));
}

std::map<Row, std::size_t> orbitSizes(const Orbits& orbits) {
    std::map<Row, std::size_t> sizes;
    for (const Row size : orbits.sizes) ++sizes[size];
    return sizes;
}

std::string orbitsText(const Orbits& orbits) {
    return counted(orbits.count(), "orbit") + ": " +
           listed(mapped(orbitSizes(orbits), [](const auto& each) {
               return fmt::format("{} of size {}", grouped(each.second), grouped(each.first));
           }));
}

std::string groupText(const Symmetry& symmetry, const TruthTable& f) {
    const auto [order, orbits, added] = GroupFacts(symmetry, f);
    std::string text = fmt::format("{}: {}; it has {}", symmetryText(symmetry),
                                   groupWords(symmetry, order), counted(orbits, "orbit"));
    if (added == 0) return text;
    return text + (added ? ", and fixes f + " + anfText(affineTerms(*added, false))
                         : ", and does not fix f");
}

Json toJson(const GroupFacts& facts) {
    const bool fits = facts.order && facts.order->fits_ulong_p();
    return {{"order", fits ? Json(facts.order->get_ui()) : Json()},
            {"orbits", facts.orbits},
            {"added_linear", valueOrNull(facts.added)}};
}

Json toJson(const Symmetry& symmetry) {
    return mapped(symmetry, [](const LinearMap& map) { return Json{{"columns", map.columns}}; });
}

Symmetry symmetryFromJson(const Json& list, int n) {
    Symmetry symmetry;
    for (const Json& item : list)
        if (!isInvertibleOn(n, symmetry.emplace_back(LinearMap{listField<Row>(item, "columns")})))
            throw Error("a stored symmetry is not an invertible map of {} variables", n);
    return symmetry;
}

std::string generatorsText(const Symmetry& symmetry) {
    std::string text;
    for (const LinearMap& map : symmetry)
        text += fmt::format("{}{}", text.empty() ? "" : "/", fmt::join(map.columns, ","));
    return text;
}

Symmetry parseGenerators(std::string_view text) {
    Symmetry symmetry(1);
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(",/", start), text.size());
        symmetry.back().columns.push_back(
            parseTyped<Row>(trimmed(text.substr(start, end - start)), "a column of a group's map"));
        if (text.substr(end).starts_with('/')) symmetry.emplace_back();
        start = end + 1;
    }
    const auto n = static_cast<int>(symmetry.front().columns.size());
    for (std::size_t i = 0; i < symmetry.size(); ++i)
        if (!isInvertibleOn(n, symmetry[i]))
            throw Error("map {} of the group is not an invertible map of {}", i + 1,
                        counted(n, "variable"));
    return symmetry;
}

bool rotatesVariables(const Symmetry& symmetry) {
    if (symmetry.empty()) return false;
    const int n = static_cast<int>(symmetry.front().columns.size());
    const auto isOneCycle = [n](const LinearMap& map) {
        int length = 1;
        for (Row x = map(1); x != 1 && std::has_single_bit(x); x = map(x)) ++length;
        return length == n && std::ranges::all_of(map.columns, std::has_single_bit<Row>);
    };
    if (std::ranges::any_of(symmetry, isOneCycle)) return true;
    const Orbits orbits(n, symmetry);
    const TabledMap rotated(LinearMap::rotation(n));
    for (Row x = 0; x < rowCount(n); ++x)
        if (orbits.orbitOf[x] != orbits.orbitOf[rotated(x)]) return false;
    return true;
}

}  // namespace bentscope
