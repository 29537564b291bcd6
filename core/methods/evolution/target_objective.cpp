#include "core/methods/evolution/target_objective.h"

#include "core/boolean/anf.h"

namespace bentscope {

TargetObjective::TargetObjective(const Settings& settings)
    : settings_(settings),
      n_(settings.n()),
      target_(settings.problem.target()),
      minDegree_(settings.problem.minDegree()) {}

Tally TargetObjective::tallyOf(std::span<const Word> table) {
    if (!transform_) transform_.emplace(n_);
    return transform_->tally(table, target_);
}

Score TargetObjective::score(std::span<const Word> table, const Control& /*control*/) {
    return score(tallyOf(table), needsDegree() ? degreeOf({n_, table}) : 0);
}

Score TargetObjective::score(const Tally& tally, int degree) const {
    const Shaping& shaping = settings_.method.shaping;
    const double fitness = fitnessOf(tally, n_, settings_.problem.fitness);
    double merit =
        fitness - shaping.peakPenalty * (tally.peak - bentAmplitude(n_)) * bentAmplitude(n_);
    // The deviation is under twice this scale, so the tie-break is worth less than one point.
    if (shaping.flatnessTieBreak)
        merit -= static_cast<double>(tally.deviation) / (2.0 * rowCount(n_) * bentAmplitude(n_));
    // Every bent function has degree 2. Each degree that is lacking costs a full score.
    if (needsDegree())
        merit -= std::max(0, minDegree_ - degree) * optimumOf(n_, settings_.problem.fitness);
    return {merit, fitness};
}

void TargetObjective::describe(const Tally& tally, Candidate& candidate) const {
    candidate.nonlinearity = nonlinearityFromPeak(n_, tally.peak);
    candidate.matches = tally.matches;
}

Outcome TargetObjective::confirm(const Candidate& candidate) const {
    return meetsTarget(functionOf(settings_, candidate), target_) ? Outcome::Solved
                                                                  : Outcome::DeadEnd;
}

std::unique_ptr<Objective> objectiveFor(const Settings& settings) {
    if (settings.problem.rule()) return constructionObjective(settings);
    if (!scoredTarget(settings.problem)) return goalObjective(settings.problem);
    return std::make_unique<TargetObjective>(settings);
}

}  // namespace bentscope
