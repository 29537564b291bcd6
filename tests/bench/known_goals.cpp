#include "tests/bench/known_goals.h"

#include <cmath>

#include "core/algebra/binary_field.h"
#include "core/boolean/analysis.h"
#include "core/boolean/anf.h"
#include "core/construction/families.h"
#include "core/problem/lifting.h"
#include "core/records/finds.h"
#include "core/support/lists.h"
#include "core/symmetry/group.h"
#include "tests/core/known_functions.h"

namespace bentscope::bench {
namespace {

struct Kind {
    std::string_view name;
    TruthTable (*make)(int n, Random&);
};

int evenBelow(int n) {
    return n - n % 2;
}

TruthTable randomOf(int n, Random& random) {
    return TruthTable::from(n, [&](Row) { return random.coin(); });
}

TruthTable polynomialOf(int n, int lowest, int degree, Random& random) {
    return moebius(TruthTable::from(n, [&](Row term) {
        return std::popcount(term) >= lowest && std::popcount(term) <= degree && random.coin();
    }));
}

TruthTable powerTrace(int n, Row exponent) {
    const BinaryField field(conwayPolynomial(n));
    return TruthTable::from(n, [&](Row x) { return field.trace(field.power(x, exponent)); });
}

/// Linear functions of more than `order` variables, one after another.
TruthTable resilientOf(int n, Random& random) {
    const int order = 1 + random.below(n / 3);
    const int low = n / 2 + 1 + order / 2;
    std::vector<Row> masks;
    for (Row mask = 0; mask < rowCount(low); ++mask)
        if (std::popcount(mask) > order) masks.push_back(mask);
    random.shuffle(masks);
    return TruthTable::from(n, [&](Row x) { return dot(x, masks[(x >> low) % masks.size()]); });
}

TruthTable rotationSymmetricOf(int n, Random& random) {
    const Orbits orbits(n, {LinearMap::rotation(n)});
    return orbits.expand(randomOf(n, random).words());
}

TruthTable selfDualOf(int n, Random& random) {
    const Target target = random.coin() ? Target::SelfDual : Target::AntiSelfDual;
    const int from = 4 + 2 * random.below(n / 2 - 1);
    return lifted(generate(Family::Dillon, from, target, random.next()), evenBelow(n));
}

TruthTable nearBentOf(int n, Random& random) {
    TruthTable f = randomBent(evenBelow(n), random);
    for (int left = 1 + random.below(2 * n); left > 0; --left) f.flip(random.below(f.size()));
    return f;
}

constexpr auto kKinds = std::to_array<Kind>({
    {"affine", [](int n, Random& random) { return polynomialOf(n, 0, 1, random); }},
    {"quadratic", [](int n, Random& random) { return polynomialOf(n, 0, 2, random); }},
    {"low degree",
     [](int n, Random& random) { return polynomialOf(n, 0, 3 + random.below(2), random); }},
    {"homogeneous", [](int n, Random& random) { return polynomialOf(n, 3, 3, random); }},
    {"random", randomOf},
    {"rotation-symmetric", rotationSymmetricOf},
    {"majority",
     [](int n, Random&) {
         return TruthTable::from(n, [n](Row x) { return 2 * std::popcount(x) > n; });
     }},
    {"hidden weighted bit",
     [](int n, Random&) {
         return TruthTable::from(n, [](Row x) { return (2 * x >> std::popcount(x)) & 1; });
     }},
    {"Carlet-Feng", [](int n, Random&) { return test::carletFeng(conwayPolynomial(n)); }},
    {"inverse", [](int n, Random&) { return powerTrace(n, rowCount(n) - 2); }},
    {"Kasami", [](int n, Random&) { return powerTrace(n, 13); }},
    {"Maiorana-McFarland", [](int n, Random& random) { return randomBent(evenBelow(n), random); }},
    {"self-dual or anti-self-dual", selfDualOf},
    {"negabent",
     [](int n, Random& random) {
         return randomBent(evenBelow(n), random) ^ negaTwist(evenBelow(n));
     }},
    {"near a bent one", nearBentOf},
    {"two bent ones, joined",
     [](int n, Random& random) {
         const int half = evenBelow(n - 1);
         const std::array parts{randomBent(half, random), randomBent(half, random)};
         return TruthTable::from(half + 1,
                                 [&](Row x) { return parts[x >> half][x % rowCount(half)]; });
     }},
    {"resilient", resilientOf},
    {"direct sum",
     [](int n, Random& random) {
         const TruthTable low = randomOf(n / 2, random);
         return directSum(low, polynomialOf(n - n / 2, 0, 2, random));
     }},
    {"record",
     [](int n, Random& random) {
         const std::vector<RecordFind> finds = recordFinds(std::min(n, 15));
         return finds[random.below(finds.size())].entry.function;
     }},
});

/// Mostly in the direction that a cryptographer wants, and one time in four for just that value.
Clause clauseFrom(Property property, double value, Random& random) {
    if (rowOf(property).scale == Scale::YesNo) return {property};
    if (property == Property::Rayleigh)
        return {property, value < 0 ? Relation::AtMost : Relation::AtLeast,
                std::trunc(value * 100) / 100};
    const int way = random.below(4);
    if (way == 0 || property == Property::Weight) return {property, Relation::Equal, value};
    const bool isCap = property == Property::AbsoluteIndicator ||
                       property == Property::SumOfSquares || property == Property::SpectrumValues ||
                       (property == Property::Degree && way == 1);
    return {property, isCap ? Relation::AtMost : Relation::AtLeast, value};
}

}  // namespace

std::vector<KnownGoal> knownGoals(std::size_t count, std::uint64_t seed) {
    Random random(seed);
    std::vector<KnownGoal> goals;
    while (goals.size() < count) {
        const Kind& kind = kKinds[goals.size() % kKinds.size()];
        const int asked = 6 + random.below(11);
        const Analysis analysis(kind.make(asked, random));
        auto properties = mapped(propertiesOfFunctions(), &PropertyRow::property);
        random.shuffle(properties);
        Goal goal;
        const std::size_t clauses = 1 + random.below(3);
        for (const Property property : properties) {
            // At a larger n, checking one function may take all of the time.
            const int largest =
                rowOf(property).dearAbove ? std::min(14, rowOf(property).listedUpTo) : 16;
            if (goal.clauses.size() == clauses || analysis.n() > largest) continue;
            const double value = valueOf(property, analysis).value();
            const Range all = rowOf(property).range != nullptr
                                  ? rowOf(property).range(analysis.n(), {})
                                  : Range{0, 1};
            // A word that fails, or an order at its lowest, would ask for nothing.
            if (value != all.low || rowOf(property).scale > Scale::Order)
                goal.add(clauseFrom(property, value, random));
        }
        if (analysis.n() >= 6) goals.push_back({analysis.n(), goal, kind.name});
    }
    return goals;
}

}  // namespace bentscope::bench
