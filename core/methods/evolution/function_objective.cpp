#include "core/methods/evolution/function_objective.h"

#include "core/boolean/anf.h"
#include "core/kernel/transform.h"
#include "core/methods/evolution/goal_objective.h"

namespace bentscope {
namespace {

class TargetObjective final : public Objective {
public:
    explicit TargetObjective(const Settings& settings)
        : scoring_(settings), transform_(settings.n()) {}

    Score score(std::span<const Word> table, const Control& /*control*/) override {
        return scoring_.score(transform_.tally(table, scoring_.target),
                              scoring_.needsDegree() ? degreeOf({scoring_.n, table}) : 0);
    }
    void describe(std::span<const Word> table, Candidate& candidate) override {
        scoring_.describe(transform_.tally(table, scoring_.target), candidate);
    }
    Outcome confirm(const Candidate& candidate) const override {
        return scoring_.confirm(candidate);
    }

private:
    TargetScoring scoring_;
    FastTransform transform_;
};

}  // namespace

TargetScoring::TargetScoring(const Settings& given)
    : settings(given),
      n(given.n()),
      target(given.problem.target()),
      minDegree(given.problem.minDegree()) {}

Score TargetScoring::score(const Tally& tally, int degree) const {
    const Shaping& shaping = settings.method.shaping;
    const double fitness = fitnessOf(tally, n, settings.problem.fitness);
    double merit =
        fitness - shaping.peakPenalty * (tally.peak - bentAmplitude(n)) * bentAmplitude(n);
    // The deviation is under twice this scale, so the tie-break is worth less than one point.
    if (shaping.flatnessTieBreak)
        merit -= static_cast<double>(tally.deviation) / (2.0 * rowCount(n) * bentAmplitude(n));
    // Every bent function has degree 2. Each degree that is lacking costs a full score.
    if (needsDegree())
        merit -= std::max(0, minDegree - degree) * optimumOf(n, settings.problem.fitness);
    return {merit, fitness};
}

void TargetScoring::describe(const Tally& tally, Candidate& candidate) const {
    candidate.nonlinearity = nonlinearityFromPeak(n, tally.peak);
    candidate.matches = tally.matches;
}

Outcome TargetScoring::confirm(const Candidate& candidate) const {
    return meetsTarget(functionOf(settings, candidate), target) ? Outcome::Solved
                                                                : Outcome::DeadEnd;
}

std::unique_ptr<Objective> objectiveFor(const Settings& settings) {
    if (!scoredTarget(settings.problem)) return std::make_unique<GoalObjective>(settings.problem);
    return std::make_unique<TargetObjective>(settings);
}

}  // namespace bentscope
