#include "core/goal/bounds.h"
#include "core/methods/evolution/objective.h"
#include "core/methods/tabu/flip_search.h"
#include "core/methods/tabu/own_tabu.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

/// Judges what a `TabuSearch` or a `FlipSearch` shows: by the problem's fitness for the record, and
/// by the plain exact code for a find.
template <class Walker>
class TabuAttempt final : public Attempt {
public:
    TabuAttempt(const Settings& settings, Random random, ScoreCache /*cache*/,
                const Control& control)
        : settings_(settings),
          goal_(settings.problem.goal),
          search_(settings, random, control),
          objective_(objectiveFor(settings)) {
        // The search vets what is too dear for a step, but the best so far must meet every clause.
        if (goal_.extreme() != nullptr) return;
        std::erase_if(goal_.clauses, [n = settings.n()](const Clause& clause) {
            return n > rowOf(clause.property).dearAbove.value_or(n);
        });
        if (const auto target = settings.problem.goal.target()) goal_.add(clauseOf(*target));
    }

    Step step(std::uint64_t room, const Control& control) override {
        using enum TabuSearch::Event;
        if (!unjudged_) unjudged_ = search_.advance(room, control);
        auto [evaluations, event, work] = *unjudged_;
        // After a halt there may be less room than the move had.
        if (evaluations > room) {
            unjudged_->evaluations -= room;
            return {score_, Outcome::Continue, room};
        }
        Outcome outcome = event == Ended ? Outcome::DeadEnd : Outcome::Continue;
        if (event == Nearer || event == Reached) {
            const TruthTable f = functionOf(settings_, present());
            const Score score = objective_->score(f.words(), control);
            KnownValues known = objective_->knownOf(f);
            if (event == Reached && solves(f, known, control)) outcome = Outcome::Solved;
            work += workOfCheck(f.variables(), known);
            score_ = score;
        }
        unjudged_.reset();
        return {score_, outcome, evaluations, work};
    }

    Candidate latest() override {
        Candidate candidate = present();
        objective_->describe(functionOf(settings_, candidate).words(), candidate);
        std::get<TabuState>(candidate.genome).pool = search_.leaders();
        return candidate;
    }

    Score meanScore() const override { return score_; }

    Json save() const override {
        Json json = search_.save();
        json["rank"] = score_.merit;
        json["fitness"] = score_.fitness;
        json["to_beat"] = valueOrNull(toBeat_);
        if (unjudged_)
            json["unjudged"] = {{"evaluations", unjudged_->evaluations},
                                {"reached", unjudged_->event == TabuSearch::Event::Reached},
                                {"work", unjudged_->work}};
        return json;
    }

    void load(const Json& json) override {
        score_ = {field<double>(json, "rank"), field<double>(json, "fitness")};
        if (const auto value = optionalField<double>(json, "to_beat")) mustBeat(*value);
        search_.load(json);
        if (!json.contains("unjudged")) return;
        unjudged_ = {field<std::uint64_t>(json["unjudged"], "evaluations"),
                     field<bool>(json["unjudged"], "reached") ? TabuSearch::Event::Reached
                                                              : TabuSearch::Event::Nearer,
                     optionalField<Work>(json["unjudged"], "work").value_or(0)};
    }

private:
    Candidate present() const {
        auto [symmetry, genes, added] = search_.function();
        return {.genome = TabuState{std::move(genes), {}},
                .symmetry = std::move(symmetry),
                .added = added};
    }

    bool solves(const TruthTable& f, KnownValues& known, const Control& control) {
        if (meets(Analysis(f), goal_, control, known) != Answer::Yes) {
            search_.letDown();
            return false;
        }
        const Clause* extreme = goal_.extreme();
        if (extreme == nullptr) return true;
        const double value = known.at(extreme->property);
        const double bound = boundOfExtreme(settings_.problem.goal, settings_.n());
        if (extreme->relation == Relation::Max ? value >= bound : value <= bound) return true;
        mustBeat(value);
        return false;
    }

    void mustBeat(double value) {
        toBeat_ = value;
        for (Clause& clause : goal_.clauses) {
            // Two Rayleigh quotients differ by far more than this.
            const double margin = rowOf(clause.property).scale == Scale::Ratio ? 1e-9 : 1;
            if (clause.isExtreme())
                clause.best = value + (clause.relation == Relation::Max ? margin : -margin);
        }
        search_.tighten(goal_);
    }

    const Settings& settings_;
    /// What a step tests. Its max or min asks for better than `toBeat_`.
    Goal goal_;
    std::optional<double> toBeat_;
    Walker search_;
    /// A move whose function was being judged when the step was halted.
    std::optional<TabuSearch::Progress> unjudged_;
    std::unique_ptr<Objective> objective_;
    /// Of the last function that was shown.
    Score score_{std::numeric_limits<double>::lowest(), 0};
};

/// Whether it searches over all rows, or over more orbits than a landscape holds.
bool flipsRows(const Settings& settings) {
    const std::optional<Symmetry> group = fixedGroupOf(settings);
    if (!group || settings.method.algorithm < kFlipsAllRows) return false;
    if (settings.problem.goal.asks(Property::Homogeneous)) return !settings.problem.starts.empty();
    return group->empty() || settings.n() > kMaxGroupVariables ||
           !fitsLandscape(Orbits(settings.n(), *group, kMostOrbits));
}

/// Whether quadratic functions, which trees soon find, meet the goal with room to spare, while
/// tabu search would need many exact values in a large group.
bool suitsQuadratics(const Goal& goal, int n) {
    using enum Property;
    const bool exact =
        goal.asks(Negabent) || goal.least(Resiliency) >= 2 || goal.least(CorrelationImmunity) >= 2;
    const bool plain = std::ranges::all_of(goal.clauses, [](const Clause& clause) {
        return !clause.isExtreme() && clause.relation != Relation::Equal &&
               clause.relation != Relation::Fails &&
               std::ranges::count(
                   std::array{Nonlinearity, Negabent, Balanced, Resiliency, CorrelationImmunity},
                   clause.property) > 0;
    });
    return n >= 12 && exact && plain &&
           goal.least(Nonlinearity).value_or(0) <= nonlinearityFromPeak(n, 4 * bentAmplitude(n));
}

/// Its functions have a low peak and a high degree, so it offers nothing for the opposite.
std::string_view tabuBeyondTrees(const Problem& problem) {
    using enum Property;
    const Goal& goal = problem.goal;
    const auto seeksMin = [&](Property property) {
        return std::ranges::count(goal.clauses, Clause{property, Relation::Min}) > 0;
    };
    if (problem.ownFitness || suitsQuadratics(goal, problem.n())) return "";
    if (goal.asks(Homogeneous)) return "find homogeneous functions";
    if (goal.most(Degree).value_or(problem.n()) < std::min(3, problem.n()) || seeksMin(Degree) ||
        seeksMin(Nonlinearity) || (goal.most(Nonlinearity) && !goal.least(Nonlinearity)))
        return "";
    if (goal.asks(HyperBent)) return "find hyper-bent functions";
    if (goal.asks(Negabent) && goal.clauses.size() > 1)
        return "go beyond the plainest negabent functions";
    if (goal.asks(Nonlinearity)) return "reach a high nonlinearity";
    if (goal.asks(Rayleigh) || goal.asks(AbsoluteIndicator) || goal.most(SumOfSquares) ||
        seeksMin(SumOfSquares))
        return "shape a whole spectrum";
    if (goal.denies(Normal) || goal.denies(WeaklyNormal)) return "leave the normal functions";
    return goal.asks(AlgebraicImmunity) || goal.asks(FastAlgebraicImmunity)
               ? "reach a high algebraic immunity"
               : "";
}

void tuneTabu(Settings& settings, std::optional<int> /*maxDepth*/) {
    settings.budget = {};
    int& version = settings.method.algorithm;
    version = kFlipsAllRows;
    const bool isOwn = settings.problem.fitness == Fitness::Own;
    if (!flipsRows(settings) && !isOwn)
        version = settings.method.symmetry == SymmetryKind::Given ? kKeepsToGroup : 1;
    const bool isLargeAndEven = settings.n() >= 12 && settings.n() % 2 == 0;
    // Where a neighbour takes a whole transform, the tries are few and short.
    settings.method.parameters =
        isOwn || settings.problem.goal.asks(Property::Homogeneous)
            ? TabuParameters{.maxOrbits = 40, .stepsPerOrbit = 2, .poolTries = 300}
            : TabuParameters{
                  .maxOrbits = isLargeAndEven ? 160U : 80U, .stepsPerOrbit = 20, .poolTries = 4000};
}

void requireTabu(const Settings& settings) {
    const auto& own = std::get<TabuParameters>(settings.method.parameters);
    requireWithin(setting("max_orbits"), own.maxOrbits, 1U, std::uint32_t{kMostOrbits});
    requireWithin(setting("steps_per_orbit"), own.stepsPerOrbit, 1U, 10'000U);
    requireWithin(setting("pool_tries"), own.poolTries, 1U, 1'000'000'000U);
    if (flipsRows(settings)) return;
    requireWithin("the n of tabu search under a group", settings.n(), 2, kMaxGroupVariables);
    const std::optional<Symmetry> group = fixedGroupOf(settings);
    if (!group || settings.problem.fitness == Fitness::Own) return;
    const auto permutes = [](const LinearMap& map) {
        return std::ranges::all_of(map.columns, std::has_single_bit<Row>);
    };
    if (settings.problem.goal.asks(Property::Homogeneous)) {
        if (!std::ranges::all_of(*group, permutes))
            throw Error("a homogeneous goal needs a group that permutes the variables");
    } else if (!fitsLandscape(Orbits(settings.n(), *group, kMostOrbits))) {
        throw Error("this version of tabu search takes up to {} orbits", grouped(kMostOrbits));
    }
}

/// At worst two landscapes, each with two tables of a few terms for every orbit, or a truth table
/// for every monomial.
double tabuBytes(const Settings& settings) {
    const double rows = rowCount(settings.n());
    if (settings.method.algorithm >= kFlipsAllRows) return 40 * rows;
    // A pool may double its limit, and raises it while no group fits.
    const double drawn = 6.4 * std::get<TabuParameters>(settings.method.parameters).maxOrbits;
    const double orbits = std::min(rows, fixedGroupOf(settings) ? kMostOrbits : drawn);
    const bool monomials = settings.problem.goal.asks(Property::Homogeneous);
    return 64 * rows + (monomials ? 3 * orbits * rows / 8 : 16 * orbits * orbits);
}

double tabuWork(const Settings& settings) {
    const Goal& goal = settings.problem.goal;
    if (settings.problem.fitness == Fitness::Own) return workOfScore(settings);
    if (!flipsRows(settings) && goal.asks(Property::Homogeneous))
        return 200 + 0.5 * rowCount(settings.n());
    const double orbits = std::get<TabuParameters>(settings.method.parameters).maxOrbits;
    if (!flipsRows(settings)) return 1 + orbits / (goal.asks(Property::AbsoluteIndicator) ? 6 : 13);
    const Aim aim(goal, settings.n(), Aim::Latitude::None);
    const int plainParts = (aim.mirror != 0 ? 1 : 0) + (aim.immunity > 0 ? 2 : 0) +
                           (aim.negabent ? 4 : 0) + (fixedGroupOf(settings)->empty() ? 0 : 2);
    return (goal.asks(Property::AbsoluteIndicator) ? 2 : 1) + 8 * plainParts;
}

std::unique_ptr<Attempt> beginTabu(const Settings& settings, Random random, ScoreCache cache,
                                   const Control& control) {
    if (settings.problem.fitness == Fitness::Own) return beginOwnTabu(settings, random);
    return flipsRows(settings) ? beginAs<TabuAttempt<FlipSearch>>(settings, random, cache, control)
                               : beginAs<TabuAttempt<TabuSearch>>(settings, random, cache, control);
}

}  // namespace

constinit const MethodRow kTabuMethod{
    .noun = "tabu search",
    .meaning = "Flip the orbits of a group one at a time, and evolve the group.",
    .parameters = TabuParameters(),
    .lifts = true,
    .takesStart = true,
    .evolvesSymmetry = true,
    .givesUp = true,
    .studyBudget = 500'000'000,
    .beyondTrees = tabuBeyondTrees,
    .usualSymmetry = [](const Problem&) { return SymmetryKind::Evolved; },
    .tune = tuneTabu,
    .requireValid = requireTabu,
    .bytesNeeded = tabuBytes,
    .workNeeded = tabuWork,
    .begin = beginTabu};

}  // namespace bentscope
