#include "core/route/steps.h"

#include <cmath>
#include <set>

#include "core/boolean/anf.h"
#include "core/construction/families.h"
#include "core/goal/bounds.h"
#include "core/problem/lifting.h"

namespace bentscope {
namespace {

/// The two ends are the likeliest to be wanted.
int drawBetween(double low, double high, Random& random) {
    const int least = static_cast<int>(std::min(low, high));
    const int most = static_cast<int>(high);
    const int way = random.below(3);
    return way == 0 ? least : way == 1 ? most : least + random.below(most - least + 1);
}

int drawDegree(int n, const Goal& goal, Random& random) {
    const Range degrees = provedRange(Property::Degree, goal, n);
    const double least = std::max(degrees.low, goal.rangeOf(Property::AlgebraicImmunity).low);
    return drawBetween(least, std::max(0.0, degrees.high), random);
}

Row leastRotationOf(Row x, int n) {
    Row least = x;
    for (int i = 1; i < n; ++i) least = std::min(least, (x << i | x >> (n - i)) % rowCount(n));
    return least;
}

/// Half of the terms up to that degree, or a few of them.
TruthTable drawPolynomial(int n, int degree, const Goal& goal, Random& random) {
    const int lowest = goal.asks(Property::Homogeneous) ? degree : 0;
    const bool rotates = goal.asks(Property::RotationSymmetric);
    const int rarity = random.coin() ? 1 : 1 + random.below(std::max(1, std::min(n, 3 * degree)));
    const Word key = random.next();
    const Row leading = rowCount(degree) - 1;
    return moebius(TruthTable::from(n, [&](Row term) {
        if (std::popcount(term) < lowest || std::popcount(term) > degree) return false;
        const Row like = rotates ? leastRotationOf(term, n) : term;
        return (like == leading && rarity > 1) || std::countr_zero(scramble(key + like)) >= rarity;
    }));
}

/// With r pairs of variables in a random basis, the peak is 2^(n - r).
TruthTable drawQuadratic(int n, const Goal& goal, Random& random) {
    if (isDual(goal.target().value_or(Target::Bent))) {
        const TruthTable f = generate(Family::MaioranaMcFarland, n, *goal.target(), random.next());
        return randomEquivalent(f, random);
    }
    const Range wanted = provedRange(Property::Nonlinearity, goal, n);
    std::vector<int> ranks;
    for (int pairs = 1; pairs <= n / 2; ++pairs)
        if (wanted.contains(nonlinearityFromPeak(n, std::int32_t{1} << (n - pairs))))
            ranks.push_back(pairs);
    const int pairs = ranks.empty() ? n / 2 : ranks[random.below(ranks.size())];
    const TabledMap basis(LinearMap::randomInvertible(n, random));
    const Row firsts = 0x55555555 & (rowCount(2 * pairs) - 1);
    const Row linear = random.below(rowCount(n));
    const bool constant = random.coin();
    return TruthTable::from(n, [&](Row x) {
        return dot(basis(x) & firsts, basis(x) >> 1) != (dot(linear, x) != constant);
    });
}

/// x.P(y) + g(y). It is bent if P is a permutation, and m-resilient if each P(y) has a weight above
/// m. Its degree is at most one more than the number of variables in y.
TruthTable drawMaioranaMcFarland(int n, const Goal& goal, Random& random) {
    const int degree = drawDegree(n, goal, random);
    if (goal.target()) {
        if (2 * degree >= n) return randomBent(n, random);
        const TruthTable g = drawPolynomial(n / 2, degree, {}, random);
        return TruthTable::from(n, [&](Row x) { return dot(x, x >> n / 2) != g[x >> n / 2]; });
    }
    const int order = static_cast<int>(std::max(
        {goal.asks(Property::Balanced) ? 0.0 : -1.0, goal.rangeOf(Property::Resiliency).low,
         goal.least(Property::CorrelationImmunity) > 0 ? *goal.least(Property::CorrelationImmunity)
                                                       : -1.0}));
    const int high = std::clamp(degree - 1, 0, std::max(0, n - order - 1));
    const int inY = random.coin() ? high : drawBetween(high / 3.0, std::min(high, n / 2), random);
    const int inX = n - inY;
    std::vector<Row> images;
    // Each image that comes twice doubles a value of the spectrum, so it gets some more draws.
    for (std::set<Row> used; images.size() < rowCount(inY);) {
        Row image = 0;
        for (int left = inY <= inX ? 32 : 1; left > 0; --left) {
            image = random.below(rowCount(inX));
            while (std::popcount(image) <= std::min(order, inX - 1))
                image |= rowCount(random.below(inX));
            if (inY > inX || used.insert(image).second) break;
        }
        images.push_back(image | static_cast<Row>(random.coin()) << inX);
    }
    return TruthTable::from(
        n, [&](Row x) { return dot(x % rowCount(inX) | rowCount(inX), images[x >> inX]); });
}

/// Tr(a x^e), which has the degree of the number of ones in e.
TruthTable drawPower(int n, const Goal& goal, Random& random) {
    const BinaryField field(firstPrimitivePolynomial(n));
    const int degree = std::min(n - 1, drawDegree(n, goal, random));
    Row exponent = 1;
    while (std::popcount(exponent) < degree) exponent |= rowCount(random.below(n));
    const Row factor = 1 + random.below(rowCount(n) - 1);
    return TruthTable::from(
        n, [&](Row x) { return field.trace(field.times(factor, field.power(x, exponent))); });
}

/// Half of them are 1 from some weight on, as the majority function is.
TruthTable drawSymmetric(int n, Random& random) {
    const int threshold = random.coin() ? n / 2 + 1 : random.below(n + 1);
    const Word values = random.coin() ? ~Word{0} << threshold : random.next();
    const bool constant = random.coin();
    return TruthTable::from(n,
                            [&](Row x) { return ((values >> std::popcount(x)) & 1) != constant; });
}

/// The clauses that allow a function of `from` variables just the nonlinearity that is wanted with
/// n, once its peak has been multiplied by `factor`.
Goal nonlinearityBefore(const Goal& goal, int n, int from, double factor) {
    const auto before = [&](double value) {
        return (rowCount(from) - (rowCount(n) - 2 * value) / factor) / 2;
    };
    Goal lower;
    if (const auto least = goal.least(Property::Nonlinearity))
        lower.add({Property::Nonlinearity, Relation::AtLeast, std::ceil(before(*least))});
    if (const auto most = goal.most(Property::Nonlinearity))
        lower.add({Property::Nonlinearity, Relation::AtMost, std::floor(before(*most))});
    return lower;
}

/// Before a bent function of further variables is added. A lift adds x*y, and a sum a random one.
bool addBeforeBentPart(Goal& lower, Clause clause, const RouteStep& step, int from) {
    using enum Property;
    const bool isLift = step.kind == StepKind::Lift;
    const PropertyRow& row = rowOf(clause.property);
    if (clause.property == Degree && clause.range().high < 2) return false;
    if (clause.property == AbsoluteIndicator)
        clause.value = std::floor(clause.value / rowCount(step.n - from));
    else if (clause.property == CorrelationImmunity && clause.range().low > 0)
        clause.property = Resiliency;
    else if (clause.property == Weight)
        return true;
    else if ((row.lift == Lift::MayChange && (isLift || clause.property != Negabent)) ||
             (row.lift == Lift::NeverLowers && clause.relation == Relation::Fails))
        return false;
    lower.add(clause);
    return true;
}

/// Before the sum of k further variables is added, which raises the resiliency by k.
bool addBeforeLinearPart(Goal& lower, Clause clause, const RouteStep& step, int from) {
    using enum Property;
    if (clause.property == Balanced || clause.property == Weight)
        return clause.relation != Relation::Fails;
    if (clause.property == AbsoluteIndicator) return clause.range().contains(rowCount(step.n));
    if (clause.property == Resiliency || clause.property == CorrelationImmunity) {
        clause = {Resiliency, clause.relation,
                  clause.isExtreme() ? 0 : clause.value - (step.n - from)};
        if (clause.relation == Relation::AtLeast && clause.value < 0) return true;
    } else if (std::ranges::count(std::array{Nonlinearity, Degree, AlgebraicImmunity, Negabent},
                                  clause.property) == 0) {
        return false;
    }
    lower.add(clause);
    return true;
}

std::optional<Goal> goalBefore(const RouteStep& step, const Goal& goal, int from) {
    const bool isLinear = step.family == DrawnFamily::Linear;
    Goal lower = nonlinearityBefore(
        goal, step.n, from, isLinear ? rowCount(step.n - from) : bentAmplitude(step.n - from));
    // A search mends the other clauses, and an affine step needs zeros in the spectrum.
    if (step.kind == StepKind::Join || step.kind == StepKind::Affine)
        lower.add({Property::Balanced});
    if (step.kind != StepKind::Lift && step.kind != StepKind::Sum) return lower;
    for (const Clause& clause : goal.clauses) {
        if (clause.property == Property::Nonlinearity && !clause.isExtreme()) continue;
        if (!(isLinear ? addBeforeLinearPart : addBeforeBentPart)(lower, clause, step, from))
            return std::nullopt;
    }
    return lower;
}

/// The blocks g, h, g and not h, where h is g in a random basis plus a linear function. Half of the
/// spectrum is twice that of g and half that of h, so it has the zeros of both.
TruthTable joinedWithEquivalent(const TruthTable& g, Random& random) {
    const int n = g.variables();
    const TabledMap basis(LinearMap::randomInvertible(n, random));
    const Row linear = random.below(g.size());
    return TruthTable::from(n + 2, [&](Row row) {
        const Row x = row % g.size();
        const Row block = row >> n;
        return block % 2 == 0 ? g[x] : (g[basis(x)] != dot(linear, x)) != (block == 3);
    });
}

/// Moves one zero of the spectrum to 0, and n more to the rows of weight 1.
std::optional<TruthTable> madeResilient(const TruthTable& f) {
    const Spectrum spectrum = walsh(f);
    const auto origin = static_cast<Row>(std::ranges::find(spectrum, 0) - spectrum.begin());
    Subspace span;
    LinearMap zeros;
    for (Row b = origin + 1; b < f.size() && span.dimension() < f.variables(); ++b)
        if (spectrum[b] == 0 && span.add(b ^ origin)) zeros.columns.push_back(b ^ origin);
    if (span.dimension() < f.variables()) return std::nullopt;
    // The spectrum of f(Ax) at a is that of f at Ba, where B is the inverse of A's transpose.
    const TabledMap basis(zeros.transposed().inverse().value());
    return TruthTable::from(f.variables(),
                            [&](Row x) { return f[basis(x)] != dot(origin, basis(x)); });
}

}  // namespace

bool maySuit(DrawnFamily family, int n, const Goal& goal) {
    const auto allows = [&](std::initializer_list<Clause> clauses) {
        Goal both = goal;
        for (const Clause& clause : clauses) both.add(clause);
        return !whyImpossible(both, n);
    };
    using enum Property;
    const bool isShaped = goal.asks(Homogeneous) || goal.asks(RotationSymmetric);
    const bool isOutside = goal.asks(OutsideMaioranaMcFarland);
    const bool wantsDual = isDual(goal.target().value_or(Target::Bent));
    switch (family) {
        case DrawnFamily::Linear: return allows({{Degree, Relation::AtMost, 1}});
        case DrawnFamily::Quadratic: return !isShaped && allows({{Degree, Relation::Equal, 2}});
        case DrawnFamily::MaioranaMcFarland: return !isShaped && !isOutside && !wantsDual;
        case DrawnFamily::Dillon:
            return !isShaped && n >= 4 && allows({{Bent}, {Degree, Relation::Equal, n / 2.0}});
        case DrawnFamily::Polynomial:
            return !goal.target() || allows({{Degree, Relation::Equal, 2}});
        // The tables of a larger field take too long to fill.
        case DrawnFamily::Power: return !isShaped && !wantsDual && n <= kLargestQuick;
        case DrawnFamily::Symmetric: break;
    }
    return !goal.target();
}

TruthTable drawFrom(DrawnFamily family, int n, const Goal& goal, Random& random) {
    switch (family) {
        case DrawnFamily::Linear: {
            const Range orders = provedRange(Property::Resiliency, goal, n);
            std::vector<Row> variables = LinearMap::identity(n).columns;
            random.shuffle(variables);
            TruthTable f = random.coin() ? ~TruthTable(n) : TruthTable(n);
            for (int i = drawBetween(orders.low, orders.high, random); i >= 0; --i)
                f ^= TruthTable::linear(n, variables[i]);
            return f;
        }
        case DrawnFamily::Quadratic: return drawQuadratic(n, goal, random);
        case DrawnFamily::MaioranaMcFarland: return drawMaioranaMcFarland(n, goal, random);
        case DrawnFamily::Dillon: {
            const bool isAnti = goal.target() == Target::AntiSelfDual;
            const TruthTable f = generate(
                Family::Dillon, n, isAnti ? Target::AntiSelfDual : Target::SelfDual, random.next());
            return randomEquivalent(f, random);
        }
        case DrawnFamily::Polynomial: {
            const int degree = goal.target() ? 2 : drawDegree(n, goal, random);
            return drawPolynomial(n, degree, goal, random);
        }
        case DrawnFamily::Power: return drawPower(n, goal, random);
        case DrawnFamily::Symmetric: break;
    }
    return drawSymmetric(n, random);
}

std::optional<Goal> goalOfStep(const RouteSteps& steps, std::size_t index, Goal goal) {
    for (std::size_t i = steps.size() - 1; !whyImpossible(goal, steps[i].n); --i) {
        if (i == index) return spelledOut(goal, steps[i].n);
        const std::optional<Goal> before = goalBefore(steps[i], goal, steps[i - 1].n);
        if (!before) break;
        goal = *before;
    }
    return std::nullopt;
}

std::optional<TruthTable> takeStep(const RouteStep& step, const TruthTable& f, Random& random) {
    if (step.kind == StepKind::Lift) return lifted(f, step.n);
    if (step.kind == StepKind::Join) return joinedWithEquivalent(f, random);
    if (step.kind == StepKind::Affine) return madeResilient(f);
    const int added = step.n - f.variables();
    return directSum(f, step.family == DrawnFamily::Linear
                            ? TruthTable::linear(added, rowCount(added) - 1)
                            : drawFrom(step.family.value(), added, {{{Property::Bent}}}, random));
}

}  // namespace bentscope
