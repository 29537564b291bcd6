#pragma once

#include "core/methods/evolution/objective.h"
#include "core/route/carrying.h"

namespace bentscope {

/// How near a function is to a goal, for ranking routes: 0 if it meets it. Each amount that falls
/// short counts by its gap, and any other clause that fails makes it this.
inline constexpr double kNowhereNear = -1e9;

/// Judges what routes give, on one scale: by the problem's fitness for the record, and by the plain
/// exact code for everything else.
class Referee {
public:
    struct Verdict {
        double nearness = 0;
        /// Whether it is a find, but for what is too dear for a step. The search vets that.
        bool solves = false;
        Work work = 0;
    };

    /// The settings must outlive it.
    explicit Referee(const Settings& settings);

    /// Gives the candidate the score of f and its dear values. If f meets the other clauses, it
    /// also gets the value of each max and min.
    Verdict judge(const TruthTable& f, Candidate& candidate, const Control& control);

    /// Of a function with this peak, if a repair were to mend every other clause at no cost.
    double hopeFor(std::int32_t peak) const;

private:
    double gapOf(const Clause& clause, double value) const;

    const Settings& settings_;
    /// In the order of testing, with each max or min at its bound.
    std::vector<Clause> clauses_;
    /// Of the clauses that are left to the vetting.
    Work workOfVetting_ = 0;
    /// Made for the first function, since it is large.
    std::unique_ptr<Objective> objective_;
};

/// Those of a candidate that a referee found to meet the other clauses; otherwise empty.
std::optional<Measures> measuresOf(const Candidate& candidate, const Goal& goal);

/// What one attempt of a search by routes is to do.
struct TurnPlan {
    std::size_t route = 0;
    Work budget = 0;
    /// How many turns that route has had.
    std::uint64_t ordinal = 0;
    /// For a route that learns: the turns of one lane each take up what the last left.
    std::optional<std::uint64_t> lane{};
    /// What earlier turns are known to have reached of each max and min. Never null.
    std::shared_ptr<const Front> front{};
};

/// What came of it.
struct TurnReport {
    Work work = 0;
    double nearness = kNowhereNear;
    Front points{};
    /// The route could not reach the aim, or its find was turned down.
    bool wasInVain = false;
    bool found = false;
    /// For the next turn of the lane; null if that begins afresh.
    std::shared_ptr<const Json> paused{};
};

Json toJson(const TurnReport& report);
/// Each point must have this many measures.
TurnReport turnReportFromJson(const Json& json, std::size_t measures);
Front frontFromJson(const Json& list, std::size_t measures);

/// Follows one route until its budget is spent. The first step keeps giving functions; each better
/// one is carried through the other steps, and judged against the whole goal.
class Turn final : public Attempt {
public:
    /// The settings and the route must outlive it.
    Turn(const Settings& settings, const Route& route, TurnPlan plan, std::uint64_t number,
         std::shared_ptr<const Json> paused);

    Step step(std::uint64_t room, const Control& control) override;
    Step watchedStep(std::optional<Breeding>& record, const Control& control) override;
    Candidate latest() override { return judged_.value(); }
    Score meanScore() const override;
    Json save() const override;
    void load(const Json& json) override;

    /// Where a lone search that moves one state is now; empty on another route.
    std::optional<Candidate> current();
    /// Once it has ended.
    TurnReport report() const;

private:
    Step advance(std::uint64_t room, std::optional<Breeding>* record, const Control& control);
    Step work(std::uint64_t room, std::optional<Breeding>* record, const Control& control);
    Leg* activeLeg() const { return repair_ ? repair_.get() : source_.get(); }
    std::optional<Goal> drawAim(Random& random) const;
    bool beginSource();
    void beginRepair();
    void noteHeld();
    void handOn(Step& made, const Control& control);

    const Settings& settings_;
    const Route& route_;
    TurnPlan plan_;
    Referee referee_;
    /// The seed of the next search.
    std::uint64_t seed_;
    Random random_;
    std::optional<Goal> aim_;
    TurnReport report_;
    std::unique_ptr<Leg> source_;
    std::unique_ptr<Leg> repair_;
    /// What the repair starts from, and the work at which it is given up.
    std::optional<Carried> base_;
    Work repairUntil_ = 0;
    /// The work at which what a leg holds is handed on. Waiting lets quick improvements merge.
    std::optional<Work> handOnAt_;
    bool isFirst_;
    /// A step that has been made, but was halted before its function had been judged.
    std::optional<std::uint64_t> unsettled_;
    std::optional<Candidate> judged_;
};

}  // namespace bentscope
