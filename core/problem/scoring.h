#pragma once

#include "core/problem/problem.h"

// How a fitness stands to a goal.
namespace bentscope {

constexpr bool scoresMirror(Fitness fitness) {
    return fitness == Fitness::Fit1 || fitness == Fitness::Fit2;
}

/// The paper's fitnesses score a spectrum against this target, and count a least degree. Empty for
/// a fitness that follows the clauses one by one.
std::optional<Target> scoredTarget(const Problem& problem);

/// The clauses that the paper's fitnesses do not see.
std::vector<Clause> clausesBeyondTarget(const Problem& problem);

/// The clauses that a fitness for any goal follows, in the order of testing. The nonlinearity is
/// not among them if it is the fitness itself, nor is what is too dear for a step.
std::vector<Clause> followedClauses(const Problem& problem);

/// The fitness of a solution.
double optimumOf(const Problem& problem);

/// Of the fitnesses that follow clauses, the one that suits the goal.
Fitness fitnessByClauses(const Goal& goal);

/// The fitness that goes with a target, and the target that goes with a fitness.
Fitness usualFitness(Target target);
Target usualTarget(Fitness fitness);
bool goTogether(Target target, Fitness fitness);

/// Throws unless the fitness goes with the goal.
void requireFitting(const Problem& problem);

}  // namespace bentscope
