#include <cmath>

#include "core/goal/bounds.h"
#include "core/goal/probe.h"
#include "core/methods/evolution/objective.h"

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

}  // namespace

std::unique_ptr<Objective> goalObjective(const Problem& problem) {
    return std::make_unique<GoalObjective>(problem);
}

}  // namespace bentscope
