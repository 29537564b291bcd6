#include "core/classes/census.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "core/boolean/anf.h"
#include "core/classes/sign_solver.h"

namespace bentscope {
namespace {

using Visit = std::function<void(const TruthTable&)>;

/// Solves W = wanted * F with one unknown sign for each orbit.
void visitSymmetric(int n, Target target, const Symmetry& symmetry, const Visit& visit) {
    const Orbits orbits(n, symmetry);
    // The mirror ties the cosets of {x : x1 = x2, x3 = x4, ...} together in pairs, so taking the
    // unknowns a coset at a time lets equations bite early.
    std::vector<std::uint32_t> order(orbits.count());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t i) {
        return (orbits.representatives[i] ^ (orbits.representatives[i] >> 1)) & 0x5555;
    });
    std::vector<std::size_t> unknownOf(orbits.count());
    for (std::size_t i = 0; i < order.size(); ++i) unknownOf[order[i]] = i;

    std::vector<Equation> equations(orbits.count(), Equation(orbits.count()));
    for (std::size_t i = 0; i < orbits.count(); ++i) {
        for (Row y = 0; y < rowCount(n); ++y)
            equations[i][unknownOf[orbits.orbitOf[y]]] +=
                dot(orbits.representatives[i], y) ? -1 : 1;
        equations[i][unknownOf[i]] -= wantedValue(target, n, false, 1);
    }
    for (const Word signs : solveInSigns(std::move(equations)))
        visit(TruthTable::from(n,
                               [&](Row x) { return (signs >> unknownOf[orbits.orbitOf[x]]) & 1; }));
}

/// Tries every linear part b.x on a quadratic form Q: the dual of the sum is Q~(a + b).
void visitAffineParts(const std::vector<Row>& matrix, Target target, const Visit& visit) {
    const int n = static_cast<int>(matrix.size());
    TruthTable coefficients(n);
    for (int i = 0; i < n; ++i)
        for (int j = 0; j < i; ++j)
            if (dot(matrix[i], Row{1} << j)) coefficients.flip((Row{1} << i) | (Row{1} << j));
    const TruthTable form = moebius(coefficients);
    const Spectrum spectrum = walsh(form);
    for (Row b = 0; b < form.size(); ++b) {
        const auto valueAt = [&](Row x) { return form[x] != dot(b, x); };
        Row a = 0;
        while (a < form.size() && spectrum[a ^ b] == wantedValue(target, n, valueAt(a), 0)) ++a;
        if (a < form.size()) continue;
        const TruthTable f = TruthTable::from(n, valueAt);
        visit(f);
        visit(~f);
    }
}

/// Extends `rows` to every symmetric matrix with a zero diagonal that is its own inverse.
void visitQuadratic(int n, Target target, std::vector<Row>& rows, const Visit& visit) {
    const int i = static_cast<int>(rows.size());
    if (i == n) return visitAffineParts(rows, target, visit);
    Row known = 0;
    for (int j = 0; j < i; ++j) known |= ((rows[j] >> i) & 1) << j;
    for (Row rest = 0; rest < rowCount(n - i - 1); ++rest) {
        const Row row = known | (rest << (i + 1));
        if (!dot(row, row) ||
            std::ranges::any_of(rows, [row](Row other) { return dot(row, other); }))
            continue;
        rows.push_back(row);
        visitQuadratic(n, target, rows, visit);
        rows.pop_back();
    }
}

bool isQuadraticOnly(const CensusRequest& request) {
    return request.maxDegree && *request.maxDegree <= 2;
}

}  // namespace

void requireFeasible(const CensusRequest& request) {
    const int n = request.n;
    if (n % 2 != 0 || n < 2 || n > kMaxVariables)
        throw Error("n must be even and from 2 to 8, not {}", n);
    if (!isDual(request.target))
        throw Error("a census takes the self-dual or the anti-self-dual target");
    if (request.symmetry > SymmetryKind::Rotation)
        throw Error("a census takes the symmetry none or rotation");
    if (request.maxDegree && *request.maxDegree < 2)
        throw Error("no bent function has a degree below 2");
    const bool rotation = request.symmetry == SymmetryKind::Rotation;
    if (n <= 6 || (n == 8 && (rotation || isQuadraticOnly(request)))) return;
    // About half the unknowns of the linear system are free.
    const Row freeSigns = rotation ? rowCount(n - 1) / n : rowCount(n - 1);
    const Row exponent = isQuadraticOnly(request) ? n * (n - 1) / 2 : freeSigns;
    throw Error(
        "this census is out of reach: it would search about 2^{} candidates. In reach are all "
        "functions up to n = 6, and the quadratic or the rotation-symmetric ones at n = 8. There "
        "‹count_only› counts them all, and the atlas lists their classes",
        exponent);
}

Census takeCensus(const CensusRequest& request) {
    requireFeasible(request);
    Census census;
    const Visit keep = [&](const TruthTable& f) {
        const int degree = degreeOf(f);
        if (degree > request.maxDegree.value_or(degree) || !meetsTarget(f, request.target)) return;
        census.functions.push_back(f);
        ++census.byDegree[degree];
    };
    std::vector<Row> rows;
    if (request.symmetry == SymmetryKind::Rotation)
        visitSymmetric(request.n, request.target, {LinearMap::rotation(request.n)}, keep);
    else if (isQuadraticOnly(request))
        visitQuadratic(request.n, request.target, rows, keep);
    else
        visitSymmetric(request.n, request.target, {}, keep);
    std::ranges::sort(census.functions);
    return census;
}

std::uint64_t countFunctions(const CensusRequest& request, const Control& control) {
    const int n = request.n;
    const bool all = request.symmetry == SymmetryKind::None && isDual(request.target) &&
                     request.maxDegree.value_or(n) >= n / 2;
    return all && (n == 4 || n == 6 || n == 8) ? countByBlocks(n, request.target, control)
                                               : takeCensus(request).functions.size();
}

}  // namespace bentscope
