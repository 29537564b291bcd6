#include "core/route/referee.h"

#include "core/goal/bounds.h"
#include "core/methods/method.h"

namespace bentscope {

Referee::Referee(const Settings& settings)
    : settings_(settings), clauses_(atItsBound(settings.problem.goal, settings.n()).clauses) {
    const int n = settings.n();
    // The best so far of a max or min must meet every clause, so that leaves none to the vetting.
    const auto isTooDear = [&](const Clause& clause) {
        return settings.problem.goal.extreme() == nullptr &&
               n > rowOf(clause.property).dearAbove.value_or(n);
    };
    KnownValues vetted;
    for (const Clause& clause : clauses_)
        if (isTooDear(clause)) vetted[clause.property] = 0;
    std::erase_if(clauses_, isTooDear);
    workOfVetting_ = workOfCheck(n, vetted);
    std::ranges::stable_sort(clauses_, {}, [](const Clause& clause) {
        return std::pair(clause.isExtreme(), rowOf(clause.property).dearAbove.has_value());
    });
}

double Referee::gapOf(const Clause& clause, double value) const {
    const bool isAmount = rowOf(clause.property).scale == Scale::Amount;
    return clause.range().gapTo(value) / (isAmount ? bentAmplitude(settings_.n()) : 1);
}

Referee::Verdict Referee::judge(const TruthTable& f, Candidate& candidate, const Control& control) {
    if (!objective_) objective_ = objectiveFor(settings_);
    const bool countsGates = settings_.problem.goal.asks(Property::Gates);
    KnownValues known = countsGates ? gatesOf(candidate.genome, f.variables()) : KnownValues();
    if (countsGates) objective_->takeGates(known.at(Property::Gates));
    candidate.score = objective_->score(f.words(), control);
    // What the search knew may be of the function before a later step.
    candidate.known.clear();
    objective_->describe(f.words(), candidate);
    if (f.variables() > kLargestQuick) control.check();
    const Analysis analysis(f);
    known.merge(std::exchange(candidate.known, {}));
    Verdict verdict;
    bool meetsOthers = true;
    for (const Clause& clause : clauses_) {
        const PropertyRow& row = rowOf(clause.property);
        if (!meetsOthers && (clause.isExtreme() || row.dearAbove)) {
            // Any function that meets the other clauses is nearer.
            verdict.nearness -= clause.isExtreme() ? 1e6 : 0;
            if (clause.isExtreme()) candidate.known.erase(clause.property);
            continue;
        }
        const bool holds = meets(analysis, {{clause}}, control, known) == Answer::Yes;
        const double value = known.at(clause.property);
        if (clause.isExtreme() || row.dearAbove || clause.property == Property::Gates)
            candidate.known[clause.property] = value;
        if (holds) continue;
        meetsOthers = meetsOthers && clause.isExtreme();
        const bool hasGap = clause.isExtreme() || row.scale > Scale::Order;
        verdict.nearness = std::max(
            kNowhereNear, verdict.nearness + (hasGap ? -gapOf(clause, value) : kNowhereNear));
    }
    verdict.solves = settings_.problem.ownFitness
                         ? candidate.score.merit >= optimumOf(settings_.problem)
                         : verdict.nearness == 0;
    verdict.work = 2 * workOfCheck(f.variables(), known) + (verdict.solves ? workOfVetting_ : 0);
    return verdict;
}

double Referee::hopeFor(std::int32_t peak) const {
    double nearness = 0;
    for (const Clause& clause : clauses_)
        if (clause.property == Property::Nonlinearity)
            nearness -= gapOf(clause, nonlinearityFromPeak(settings_.n(), peak));
    return nearness;
}

std::optional<Measures> measuresOf(const Candidate& candidate, const Goal& goal) {
    const std::vector<Clause> extremes = goal.extremes();
    const auto isKnown = [&](const Clause& each) {
        return candidate.known.contains(each.property);
    };
    if (extremes.empty() || !std::ranges::all_of(extremes, isKnown)) return std::nullopt;
    return goal.measuresOf([&](Property property) { return candidate.known.at(property); });
}

}  // namespace bentscope
