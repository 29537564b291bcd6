#include "core/route/turn.h"

#include "core/goal/bounds.h"
#include "core/route/steps.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

constexpr Score kNoScore{std::numeric_limits<double>::lowest(), 0};
constexpr Work kWorkOfBeginning = 200'000;

}  // namespace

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

Front frontFromJson(const Json& list, std::size_t measures) {
    Front front;
    for (const Json& point : list) {
        if (!point.is_array() || point.size() != measures)
            throw Error("a stored point of a front must list {} numbers", measures);
        front.emplace_back();
        for (const Json& value : point) front.back().push_back(valueAs<double>(value, "front"));
    }
    return front;
}

Json toJson(const TurnReport& report) {
    return {{"work", report.work},
            {"nearness", report.nearness},
            {"points", report.points},
            {"in_vain", report.wasInVain},
            {"found", report.found}};
}

TurnReport turnReportFromJson(const Json& json, std::size_t measures) {
    return {field<Work>(json, "work"), field<double>(json, "nearness"),
            frontFromJson(listMember(json, "points"), measures), field<bool>(json, "in_vain"),
            field<bool>(json, "found")};
}

Turn::Turn(const Settings& settings, const Route& route, TurnPlan plan, std::uint64_t number,
           std::shared_ptr<const Json> paused)
    : settings_(settings),
      route_(route),
      plan_(std::move(plan)),
      referee_(settings),
      seed_(deriveSeed(settings.seed, number)),
      random_(~seed_),
      isFirst_(number == 0) {
    aim_ = drawAim(random_);
    if (paused)
        source_ = std::make_unique<Leg>(settings, route, 0, std::nullopt, std::move(paused));
}

/// Empty if the route is proved unable to add to the front.
std::optional<Goal> Turn::drawAim(Random& random) const {
    Front front = *plan_.front;
    for (const Measures& point : report_.points) addToFront(front, point);
    // A route with a max or min at its bound has the others to seek, but no use for their corners.
    const bool hasAll = route_.goal.extremes() == settings_.problem.goal.extremes();
    for (int left = route_.goal.isTradeOff() ? 8 : 1; left > 0; --left) {
        Goal aim = aimedPast(hasAll ? front : Front(), route_.goal, settings_.n(), random);
        if (goalOfStep(route_.steps, 0, aim)) return aim;
    }
    if (plan_.route != 0 && route_.steps.size() > 1) return std::nullopt;
    return aimedPast({}, route_.goal, settings_.n(), random);
}

Step Turn::step(std::uint64_t room, const Control& control) {
    return advance(room, nullptr, control);
}

Step Turn::watchedStep(std::optional<Breeding>& record, const Control& control) {
    // The record is read with the settings of the method that is first in line.
    return advance(1, plan_.route == 0 ? &record : nullptr, control);
}

Step Turn::advance(std::uint64_t room, std::optional<Breeding>* record, const Control& control) {
    if (!aim_) {
        report_.wasInVain = true;
        report_.work = std::max(report_.work, plan_.budget);
        return {meanScore(), Outcome::DeadEnd};
    }
    if (!unsettled_) unsettled_ = work(room, record, control).evaluations;
    Step made{meanScore(), Outcome::Continue, std::min(*unsettled_, room)};
    // After a halt there may be less room than the step had. And nothing ends on a step of no
    // evaluation, which a budget could cut on either side.
    if (made.evaluations < *unsettled_) {
        *unsettled_ -= made.evaluations;
        return made;
    }
    const Leg* leg = activeLeg();
    const Work end = repair_ ? repairUntil_ : plan_.budget;
    const bool isDue =
        leg == nullptr ||
        (handOnAt_ && (leg->hasEnded() || report_.work >= std::min(*handOnAt_, end)));
    if (made.evaluations > 0 && isDue) handOn(made, control);
    unsettled_.reset();
    if (made.evaluations == 0 || made.outcome == Outcome::Solved) return made;

    if (repair_ && (repair_->hasEnded() || report_.work >= repairUntil_)) repair_.reset();
    if (base_ && !repair_) beginRepair();
    if (source_ && source_->hasEnded()) source_.reset();
    if (!repair_ && report_.work >= plan_.budget) made.outcome = Outcome::DeadEnd;
    return made;
}

/// A step of the search that is under way. A start or a draw is made when it is handed on.
Step Turn::work(std::uint64_t room, std::optional<Breeding>* record, const Control& control) {
    if (activeLeg() == nullptr && !beginSource()) return {};
    const Work until =
        std::min(handOnAt_.value_or(~Work{0}), repair_ ? repairUntil_ : plan_.budget);
    const Step made =
        activeLeg()->step(room, until - std::min(until, report_.work), record, control);
    report_.work += made.work;
    if (activeLeg()->hasJustImproved()) noteHeld();
    return made;
}

bool Turn::beginSource() {
    if (!route_.steps.front().method) return false;
    source_ = std::make_unique<Leg>(
        route_.settingsOfStep(settings_, 0, route_.goalOfSource(*aim_).value()),
        std::exchange(seed_, random_.next()));
    report_.work += kWorkOfBeginning;
    return true;
}

void Turn::beginRepair() {
    const std::size_t index = route_.repair().value();
    if (report_.work >= repairUntil_ || !aim_) return base_.reset();
    repair_ = std::make_unique<Leg>(
        route_.settingsOfStep(settings_, index, goalOfStep(route_.steps, index, *aim_).value(),
                              base_->function),
        std::exchange(seed_, random_.next()));
    report_.work += kWorkOfBeginning;
}

void Turn::noteHeld() {
    Leg& leg = *activeLeg();
    const bool leadsToRepair = !repair_ && route_.repair();
    if (leadsToRepair) {
        const int from = leg.settings().n();
        const std::int32_t peak =
            static_cast<std::int32_t>(rowCount(from)) - 2 * leg.held->nonlinearity;
        if (!goalOfStep(route_.steps, 0, *aim_)
                 ->rangeOf(Property::Nonlinearity)
                 .contains(leg.held->nonlinearity)) {
            report_.nearness = std::max(
                report_.nearness, referee_.hopeFor(peak * bentAmplitude(settings_.n() - from)));
            leg.held.reset();
            return handOnAt_.reset();
        }
    }
    const Work wait = leadsToRepair ? route_.workOfTry() / 2 : 8 * workOfCheck(settings_.n());
    // A search needs a best at once, and its first climb is worth seeing where that costs little.
    const bool isUrgent = isFirst_ && (!judged_ || settings_.n() <= 12);
    if (!handOnAt_) handOnAt_ = report_.work + (isUrgent ? 0 : wait);
}

/// Nothing changes before the last thing that can be halted.
void Turn::handOn(Step& made, const Control& control) {
    Leg* leg = activeLeg();
    Random random = random_;
    Carried carried = leg != nullptr ? functionOfLeg(route_, *leg, base_)
                                     : firstFunction(route_, settings_.problem.starts,
                                                     plan_.ordinal, *aim_, random);
    carryOn(carried, route_, repair_ ? *route_.repair() : 0, random);
    const std::optional<Row> within = settings_.problem.within;
    if (!repair_ && route_.repair()) {
        base_ = std::move(carried);
        // A function that took long to find deserves a long repair, and another draw is cheap.
        repairUntil_ =
            report_.work + std::max(route_.workOfTry(), leg != nullptr ? leg->work() : 0);
        if (!settings_.problem.starts.empty()) repairUntil_ = plan_.budget;
    } else if (!within || !base_ || distanceBetween(base_->function, carried.function) <= *within) {
        Candidate candidate = leg != nullptr ? *leg->held : Candidate{.genome = Bitstring()};
        const Referee::Verdict verdict = referee_.judge(carried.function, candidate, control);
        giveOutcome(candidate, std::move(carried));
        report_.work += verdict.work;
        report_.nearness = std::max(report_.nearness, verdict.nearness);
        const auto point = measuresOf(candidate, settings_.problem.goal);
        made.offersPoint =
            point && !isCovered(*point, *plan_.front) && addToFront(report_.points, *point);
        if (made.offersPoint && !settings_.problem.goal.isTradeOff()) aim_ = drawAim(random);
        made.score = candidate.score;
        if (verdict.solves) made.outcome = Outcome::Solved;
        judged_ = std::move(candidate);
    }
    random_ = random;
    handOnAt_.reset();
    if (leg != nullptr) leg->held.reset();
}

std::optional<Candidate> Turn::current() {
    const bool moves = source_ && source_->attempt() != nullptr && route_.steps.size() == 1 &&
                       !source_->settings().method.row().breeds;
    if (!moves) return std::nullopt;
    Candidate here = source_->attempt()->glimpse();
    here.route = route_.steps;
    return here;
}

Score Turn::meanScore() const {
    return judged_ ? judged_->score : kNoScore;
}

TurnReport Turn::report() const {
    TurnReport report = report_;
    if (plan_.lane && source_ && !source_->hasEnded() && !report.wasInVain)
        report.paused = std::make_shared<const Json>(source_->save());
    return report;
}

Json Turn::save() const {
    Json json{{"random", random_.state()},
              {"seed", seed_},
              {"aim", aim_ ? Json(goalText(*aim_)) : Json()},
              {"report", toJson(report_)},
              {"repair_until", repairUntil_},
              {"hand_on_at", valueOrNull(handOnAt_)},
              {"unsettled", valueOrNull(unsettled_)}};
    if (source_) json["source"] = source_->save();
    if (repair_) json["repair"] = repair_->save();
    if (base_) json["base"] = {{"hex", base_->function.hex()}, {"route", toJson(base_->steps)}};
    if (base_) saveWaypoints(json["base"], base_->waypoints);
    if (judged_) json["judged"] = toJson(*judged_, settings_);
    return json;
}

void Turn::load(const Json& json) {
    const auto require = [](bool holds) {
        if (!holds) throw Error("the stored state of a route does not hold together");
    };
    random_ = storedRandom(json);
    seed_ = field<std::uint64_t>(json, "seed");
    const auto aim = optionalField<std::string>(json, "aim");
    aim_ = !aim ? std::nullopt : std::optional(aim->empty() ? Goal() : parseGoal(*aim, SIZE_MAX));
    report_ = turnReportFromJson(member(json, "report"), settings_.problem.goal.extremes().size());
    repairUntil_ = field<Work>(json, "repair_until");
    handOnAt_ = optionalField<Work>(json, "hand_on_at");
    unsettled_ = optionalField<std::uint64_t>(json, "unsettled");
    const auto legOf = [&](const char* key, std::size_t index, std::optional<TruthTable> from) {
        return std::make_unique<Leg>(settings_, route_, index, std::move(from),
                                     std::make_shared<const Json>(member(json, key)));
    };
    require(!json.contains("source") || route_.steps.front().method);
    source_ = json.contains("source") ? legOf("source", 0, std::nullopt) : nullptr;
    if (json.contains("base")) {
        require(route_.repair().has_value());
        const std::size_t index = *route_.repair();
        const Json& base = json["base"];
        base_ = {TruthTable::fromHex(route_.steps[index].n, field<std::string>(base, "hex")),
                 routeStepsFromJson(listMember(base, "route"))};
        base_->waypoints = loadWaypoints(base, base_->steps);
        repair_ = legOf("repair", index, base_->function);
    }
    if (json.contains("judged")) judged_ = candidateFromJson(json["judged"], settings_);
    require(!handOnAt_ || (activeLeg() != nullptr && activeLeg()->held));
    require(!aim_ || goalOfStep(route_.steps, 0, *aim_));
}

}  // namespace bentscope
