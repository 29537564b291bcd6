#pragma once

#include "core/methods/cartesian/circuit_evaluator.h"
#include "core/methods/cartesian/circuit_mutation.h"
#include "core/methods/cartesian/generation.h"
#include "core/methods/evolution/table_scorer.h"

namespace bentscope {

/// Cartesian GP's (1 + λ) loop. A step evaluates the next child whose active gates have changed.
class CircuitEvolution final : public Attempt {
public:
    CircuitEvolution(const Settings& settings, const CircuitRules& rules, Symmetry symmetry,
                     Random random, ScoreCache cache, const Control& control);

    Step step(std::uint64_t room, const Control& control) override;
    Step watchedStep(std::optional<Breeding>& record, const Control& control) override;
    Candidate latest() override;
    Score meanScore() const override;
    Json save() const override;
    void load(const Json& json) override;

private:
    /// The one to evaluate now: the first parent, and after it a child.
    Generation::Member& nextMember();
    void breed();
    Generation::Member memberFrom(const Json& json) const;

    CircuitRules rules_;
    std::size_t childCount_;
    double optimum_;
    Symmetry symmetry_;
    Random random_;
    CircuitEvaluator evaluator_;
    TableScorer scorer_;
    Generation generation_;
};

}  // namespace bentscope
