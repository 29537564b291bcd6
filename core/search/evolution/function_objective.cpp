#include "core/search/evolution/function_objective.h"

#include "core/boolean/anf.h"

namespace bentscope {

Score FunctionObjective::score(std::span<const Word> table) {
    const int n = settings_.n;
    const Tally tally = transform_.tally(table, settings_.target);
    const double fitness = fitnessOf(tally, n, settings_.fitness);
    double rank =
        fitness - settings_.tuning.peakPenalty * (tally.peak - bentAmplitude(n)) * bentAmplitude(n);
    // The deviation is under twice this scale, so the tie-break is worth less than one point.
    if (settings_.tuning.flatnessTieBreak)
        rank -= static_cast<double>(tally.deviation) / (2.0 * rowCount(n) * bentAmplitude(n));
    // Every bent function has degree 2. Each degree that is lacking costs a full score.
    if (settings_.minDegree > 2)
        rank -= std::max(0, settings_.minDegree - degreeOf({n, table})) * optimumOf(settings_);
    return {rank, fitness};
}

void FunctionObjective::describe(std::span<const Word> table, Candidate& candidate) {
    const Tally tally = transform_.tally(table, settings_.target);
    candidate.nonlinearity = nonlinearityFromPeak(settings_.n, tally.peak);
    candidate.matches = tally.matches;
}

Outcome FunctionObjective::confirm(const Candidate& candidate) const {
    return meetsTarget(functionOf(settings_, candidate), settings_.target) ? Outcome::Solved
                                                                           : Outcome::DeadEnd;
}

}  // namespace bentscope
