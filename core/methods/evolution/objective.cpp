#include "core/methods/evolution/objective.h"

#include <cmath>

#include "core/boolean/anf.h"
#include "core/construction/proof.h"
#include "core/goal/bounds.h"
#include "core/goal/probe.h"

namespace bentscope {
namespace {

/// Follows any goal, through the gauges of the table of properties.
class GoalObjective final : public Objective {
public:
    explicit GoalObjective(const Problem& problem)
        : problem_(problem), n_(problem.n()), probe_(n_) {
        for (Clause clause : followedClauses(problem)) {
            if (clause.isExtreme()) clause.best = boundOf(clause, problem.goal, n_);
            const PropertyRow& row = rowOf(clause.property);
            const bool waits = row.dearAbove || clause.isExtreme();
            followed_.push_back({&row, clause.range(), waits});
        }
    }

    Score score(std::span<const Word> table, const Control& control) override {
        probe_.look(table, control);
        if (problem_.fitness == Fitness::Own) return ownScore();
        const double lack = lacking();
        double fitness = -lack;
        if (problem_.fitness == Fitness::Clauses) {
            fitness = static_cast<double>(followed_.size()) - lack;
        } else if (lack == 0) {
            const double gauge = probe_.nonlinearity();
            fitness = problem_.fitness == Fitness::Peaks ? gauge : std::floor(gauge);
        }
        return {fitness, fitness};
    }

    void takeGates(double count) override { probe_.gates = count; }

    void describe(std::span<const Word> table, Candidate& candidate) override {
        const Control never;
        probe_.look(table, never);
        if (!dearGauges_.empty()) candidate.known = knownOf(probe_.function());
        if (!candidate.known.empty()) candidate.function = gauged_;
        candidate.nonlinearity = nonlinearityFromPeak(n_, peakOf(probe_.spectrum()));
        candidate.matches = probe_.matches(problem_.target());
    }

    KnownValues knownOf(const TruthTable& f) const override {
        KnownValues known = f == gauged_ ? dearGauges_ : KnownValues();
        for (auto& [property, gauge] : known) gauge = std::floor(gauge);
        return known;
    }

    /// The search vets each such claim, clause by clause.
    Outcome confirm(const Candidate& /*candidate*/) const override { return Outcome::Solved; }

private:
    struct Followed {
        const PropertyRow* row;
        Range range;
        /// Whether it counts only once those before it hold.
        bool waits;
    };

    // Of the function that is being probed.
    double gaugeOf(const PropertyRow& row) {
        if (n_ > kLargestQuick) probe_.control().check();
        if (!row.dearAbove) return row.gauge(probe_);
        if (TruthTable f = probe_.function(); f != gauged_) {
            gauged_ = std::move(f);
            dearGauges_.clear();
        }
        if (!dearGauges_.contains(row.property))
            dearGauges_.emplace(row.property, row.gauge(probe_));
        return dearGauges_.at(row.property);
    }

    /// 1 if the clause holds, and nearer to 0 the further it is from that.
    double creditOf(const Followed& clause) {
        const double gauge = gaugeOf(*clause.row);
        const Scale scale = clause.row->scale;
        if (scale == Scale::YesNo) return clause.range.low == 1 ? gauge : gauge < 1 ? 1 : 0;
        if (clause.range.contains(scale == Scale::Ratio ? gauge : std::floor(gauge))) return 1;
        const double unit = scale == Scale::Amount ? bentAmplitude(n_) : 1;
        return unit / (unit + std::max(clause.range.low - gauge, gauge - clause.range.high));
    }

    double lacking() {
        double sum = 0;
        for (const Followed& clause : followed_) {
            const bool wantsBalance =
                clause.row->property == Property::Balanced && clause.range.low == 1;
            if (problem_.fitness != Fitness::Clauses && wantsBalance)
                sum += std::abs(probe_.spectrum()[0]) / 2.0;
            else
                sum += clause.waits && sum > 0 ? 1 : 1 - creditOf(clause);
        }
        return sum;
    }

    /// The user's fitness alone steers. A function that meets the goal gets the merit of a find.
    Score ownScore() {
        const double fitness = (*problem_.ownFitness)(probe_.function(), probe_.spectrum());
        if (!std::isfinite(fitness))
            throw Error("a fitness must be a finite number, not {}", fitness);
        const bool finds = !problem_.goal.clauses.empty() &&
                           fitness >= problem_.optimum.value_or(fitness) && lacking() == 0;
        return {finds ? optimumOf(problem_) : fitness, fitness};
    }

    const Problem& problem_;
    int n_;
    Probe probe_;
    std::vector<Followed> followed_;
    /// The last function that had a dear gauge read, and those gauges.
    TruthTable gauged_;
    std::map<Property, double> dearGauges_;
};

/// Secondary constructions: the table is a rule over the terminals, scored on each set of seeds.
class ConstructionObjective final : public Objective {
public:
    explicit ConstructionObjective(const Settings& settings)
        : settings_(settings), construction_(*settings.problem.rule()), transform_(settings.n()) {
        for (const SeedFunctionSet& set : construction_.sets) ruleRows_.push_back(ruleRows(set));
    }

    Score score(std::span<const Word> table, const Control& /*control*/) override {
        const TruthTable rule(construction_.terminalCount(), table);
        // Below the lowest that fit2 gives on all sets.
        if (!construction_.allowTrivial && isTrivial(rule))
            return {.merit = -2 * kSeedFunctionSets, .fitness = 0};
        double sum = 0;
        for (const Tally& tally : tallies(rule))
            sum += fitnessOf(tally, settings_.n(), settings_.problem.fitness);
        return {sum, sum};
    }

    void describe(std::span<const Word> table, Candidate& candidate) override {
        const std::vector<Tally> all = tallies({construction_.terminalCount(), table});
        candidate.nonlinearity = nonlinearityFromPeak(settings_.n(), all.front().peak);
        for (const Tally& tally : all) candidate.matches += tally.matches;
    }

    Outcome confirm(const Candidate& candidate) const override {
        const Trial trial = putToTest(ruleOf(treeOf(candidate.genome), construction_),
                                      construction_, settings_.problem.target());
        return trial.standing == Standing::Fails ? Outcome::DeadEnd : Outcome::Solved;
    }

private:
    /// One for each set that the scheme scores.
    std::vector<Tally> tallies(const TruthTable& rule) {
        std::vector<Tally> result;
        for (const auto& rows : ruleRows_) {
            const TruthTable f =
                TruthTable::from(construction_.variables(), [&](Row x) { return rule[rows[x]]; });
            result.push_back(transform_.tally(f.words(), settings_.problem.target()));
            if (construction_.scheme == Scheme::Incremental && result.front().deviation != 0) break;
        }
        return result;
    }

    const Settings& settings_;
    const ConstructionSettings& construction_;
    std::vector<std::vector<std::uint8_t>> ruleRows_;
    FastTransform transform_;
};

}  // namespace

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
    if (settings.problem.rule()) return std::make_unique<ConstructionObjective>(settings);
    if (!scoredTarget(settings.problem)) return std::make_unique<GoalObjective>(settings.problem);
    return std::make_unique<TargetObjective>(settings);
}

}  // namespace bentscope
