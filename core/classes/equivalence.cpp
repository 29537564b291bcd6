#include "core/classes/equivalence.h"

namespace bentscope {

std::string_view titleOf(Equivalence equivalence) {
    return equivalence == Equivalence::Ea ? "EA" : "orthogonal";
}

std::optional<Substitution> Substitution::between(const TruthTable& f, const TruthTable& g,
                                                  const AffineMap& map) {
    Substitution found{.map = map, .constant = f[map(0)] != g[0]};
    for (Row unit = 1; unit < g.size(); unit *= 2)
        if ((f[map(unit)] != g[unit]) != found.constant) found.linear |= unit;
    return found(f) == g ? std::optional(found) : std::nullopt;
}

TruthTable Substitution::operator()(const TruthTable& f) const {
    const TabledMap matrix(map.linear);
    return TruthTable::from(f.variables(), [&](Row x) {
        return (f[matrix(x) ^ map.shift] != dot(linear, x)) != constant;
    });
}

bool Substitution::belongsTo(Equivalence equivalence) const {
    if (equivalence == Equivalence::Ea) return map.linear.inverse().has_value();
    return map.linear.isOrthogonal() && !dot(linear, linear) && map.linear(linear) == map.shift;
}

Substitution randomSubstitution(int n, Equivalence equivalence, Random& random) {
    const bool orthogonal = equivalence == Equivalence::Orthogonal;
    Substitution drawn;
    std::vector<Row>& columns = drawn.map.linear.columns;
    for (Subspace taken; taken.dimension() < n;) {
        const Row column = random.below(rowCount(n));
        if ((!orthogonal || extendsOrthonormal(columns, column, n)) && taken.add(column))
            columns.push_back(column);
    }
    drawn.linear = orthogonal ? randomRowOfParity(n, false, random) : random.below(rowCount(n));
    drawn.map.shift = orthogonal ? drawn.map.linear(drawn.linear) : random.below(rowCount(n));
    drawn.constant = random.coin();
    return drawn;
}

bool hasDualSymmetry(const TruthTable& f) {
    return f.variables() > 0 && dualityOf(f).has_value();
}

Equivalence usualEquivalence(std::span<const TruthTable> functions) {
    return std::ranges::all_of(functions, hasDualSymmetry) ? Equivalence::Orthogonal
                                                           : Equivalence::Ea;
}

std::string obstacleTo(const TruthTable& f, Equivalence equivalence) {
    if (f.variables() > kMaxClassVariables)
        return fmt::format("it has {} variables, and classes are worked out for up to {}",
                           f.variables(), kMaxClassVariables);
    if (equivalence == Equivalence::Orthogonal && !hasDualSymmetry(f))
        return "orthogonal equivalence is for self-dual and anti-self-dual functions, and it is "
               "neither";
    return {};
}

Count groupOrder(int n, Equivalence equivalence) {
    const auto power = [](int exponent) { return Count(Count(1) << exponent); };
    if (equivalence == Equivalence::Ea) {
        Count order = power(2 * n + 1);
        for (int i = 0; i < n; ++i) order *= power(n) - power(i);
        return order;
    }
    // MacWilliams' count of the orthogonal matrices, times the choices of c and e.
    Count order = power(n * n / 4 + n);
    for (int i = 1; i < n / 2; ++i) order *= power(2 * i) - 1;
    return order;
}

}  // namespace bentscope
