#include "core/problem/lifting.h"

#include <cmath>

namespace bentscope {
namespace {

bool survivesLifting(const Clause& clause) {
    const bool fromBelow =
        clause.relation == Relation::Holds ||
        (clause.range().high == Range().high && clause.relation != Relation::Min);
    switch (rowOf(clause.property).lift) {
        case Lift::Keeps: return true;
        case Lift::DoublesPeak: return fromBelow;
        case Lift::NeverLowers: return fromBelow && !clause.isExtreme();
        case Lift::MayChange: break;
    }
    return false;
}

Goal loweredGoal(Goal goal, int n, int from) {
    for (Clause& clause : goal.clauses)
        if (clause.property == Property::Nonlinearity && !clause.isExtreme())
            clause.value = std::ceil(
                (rowCount(from) - (rowCount(n) - 2 * clause.value) / bentAmplitude(n - from)) / 2);
    return goal;
}

}  // namespace

TruthTable lifted(const TruthTable& f, int n) {
    const int from = f.variables();
    if (from == n) return f;
    const auto pairs = [](Row high) { return dot(high & 0x55555555, high >> 1); };
    if (f.size() < 64)
        return TruthTable::from(n, [&](Row x) { return f[x % f.size()] != pairs(x >> from); });
    std::vector<Word> words;
    for (Row high = 0; high < rowCount(n - from); ++high)
        for (const Word word : f.words()) words.push_back(pairs(high) ? ~word : word);
    return {n, words};
}

Symmetry lifted(Symmetry symmetry, int n) {
    for (LinearMap& map : symmetry)
        while (std::ssize(map.columns) < n) map.columns.push_back(Row{1} << map.columns.size());
    return symmetry;
}

Problem lowered(const Problem& problem) {
    Problem smaller = problem;
    if (const int from = problem.searchedN(); from != problem.n()) {
        smaller.subject = OneFunction{from};
        smaller.goal = loweredGoal(problem.goal, problem.n(), from);
    }
    return smaller;
}

void requireLiftable(const Problem& problem) {
    const int n = problem.n();
    const int from = problem.searchedN();
    if (from == n) return;
    requireWithin("the n to lift from", from, 2, n);
    if ((n - from) % 2 != 0)
        throw Error("a lift adds variables in pairs, so it cannot lead from {} to {}", from, n);
    for (const Clause& clause : problem.goal.clauses)
        if (!survivesLifting(clause))
            throw Error("a lift cannot be used with \"{}\", which need not hold after it",
                        clauseText(clause));
    if (problem.fitness == Fitness::Own) throw Error("a lift does not keep a fitness of your own");
}

std::string liftTerms(int from, int n) {
    std::vector<std::string> terms;
    for (int i = from + 1; i < n; i += 2) terms.push_back(fmt::format("x{}*x{}", i, i + 1));
    return fmt::format("{}", fmt::join(terms, " + "));
}

}  // namespace bentscope
