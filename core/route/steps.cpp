#include "core/route/steps.h"

#include <cmath>

#include "core/algebra/subspace.h"
#include "core/construction/families.h"
#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "core/route/draws.h"

namespace bentscope {
namespace {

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
