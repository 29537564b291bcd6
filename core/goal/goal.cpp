#include "core/goal/goal.h"

#include <cmath>

#include "core/support/json.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

PropertyValue valueOnce(Property property, const Analysis& analysis, const Control& control,
                        KnownValues& known) {
    if (known.contains(property)) return known.at(property);
    const PropertyValue value = valueOf(property, analysis, control);
    if (value) known[property] = *value;
    return value;
}

bool isBeaten(const Measures& point, const Front& front) {
    return std::ranges::any_of(
        front, [&](const Measures& each) { return each != point && covers(each, point); });
}

}  // namespace

Range Clause::range() const {
    // A ratio is mostly irrational, so it equals what it is printed as.
    const double slack = rowOf(property).scale == Scale::Ratio && std::abs(value) != 1 ? 1e-6 : 0;
    switch (relation) {
        case Relation::Holds: return {1, 1};
        case Relation::Fails: return {0, 0};
        case Relation::AtLeast: return {.low = value};
        case Relation::AtMost: return {.high = value};
        case Relation::Equal: return {value - slack, value + slack};
        case Relation::Max: return {.low = best.value_or(Range().low)};
        case Relation::Min: break;
    }
    return {.high = best.value_or(Range().high)};
}

Answer Clause::answerFor(PropertyValue found) const {
    if (!found) return Answer::Unknown;
    return range().contains(*found) ? Answer::Yes : Answer::No;
}

bool Goal::asks(Property property) const {
    return std::ranges::any_of(clauses, [&](const Clause& clause) {
        return clause.property == property && clause.relation != Relation::Fails;
    });
}

Range Goal::rangeOf(Property property) const {
    Range range;
    for (const Clause& clause : clauses)
        if (clause.property == property) range = range.within(clause.range());
    return range;
}

std::optional<double> Goal::least(Property property) const {
    const double low = rangeOf(property).low;
    return std::isinf(low) ? std::nullopt : std::optional(low);
}

std::optional<double> Goal::most(Property property) const {
    const double high = rangeOf(property).high;
    return std::isinf(high) ? std::nullopt : std::optional(high);
}

const Clause* Goal::extreme() const {
    const auto found = std::ranges::find_if(clauses, &Clause::isExtreme);
    return found == clauses.end() ? nullptr : &*found;
}

std::vector<Clause> Goal::extremes() const {
    std::vector<Clause> found;
    std::ranges::copy_if(clauses, std::back_inserter(found), &Clause::isExtreme);
    return found;
}

Goal Goal::withoutExtremes() const {
    Goal others{clauses};
    std::erase_if(others.clauses, std::mem_fn(&Clause::isExtreme));
    return others;
}

Measures Goal::measuresOf(const ValueOf& valueOf) const {
    return mapped(extremes(), [&](const Clause& clause) {
        const PropertyValue value = valueOf(clause.property);
        return !value ? Range().high : clause.relation == Relation::Max ? *value : -*value;
    });
}

void Goal::compareWith(const ValueOf& valueOf, Answer others) {
    if (others == Answer::No || extreme() == nullptr) return;
    const Measures point = measuresOf(valueOf);
    const bool isKnown = others == Answer::Yes && std::ranges::max(point) != Range().high;
    addToFront(isKnown ? leaders : rivals, point);
}

void Goal::compareWith(const Analysis& analysis, KnownValues known) {
    compareWith([&](Property property) { return valueOnce(property, analysis, {}, known); },
                meets(analysis, withoutExtremes(), {}, known));
}

Answer Goal::isUnbeaten(const ValueOf& valueOf) const {
    if (leaders.empty() && rivals.empty()) return Answer::Yes;
    const Measures point = measuresOf(valueOf);
    if (isBeaten(point, leaders)) return Answer::No;
    return isBeaten(point, rivals) ? Answer::Unknown : Answer::Yes;
}

std::optional<Target> Goal::target() const {
    for (const Target target : valuesOf<Target>())
        if (asks(clauseOf(target).property)) return target;
    if (asks(Property::HyperBent) || asks(Property::OutsideMaioranaMcFarland)) return Target::Bent;
    return std::nullopt;
}

bool Goal::isTargetAlone() const {
    return target() && clauses == std::vector{clauseOf(*target())};
}

void Goal::add(const Clause& clause) {
    if (std::ranges::count(clauses, clause) == 0) clauses.push_back(clause);
}

Clause clauseOf(Target target) {
    switch (target) {
        case Target::SelfDual: return {Property::SelfDual};
        case Target::AntiSelfDual: return {Property::AntiSelfDual};
        case Target::Bent: break;
    }
    return {Property::Bent};
}

std::vector<ClauseCheck> checkGoal(const Analysis& analysis, const Goal& goal,
                                   const Control& control, KnownValues known) {
    std::vector<ClauseCheck> checks;
    for (const Clause& clause : goal.clauses) {
        try {
            const PropertyValue value = valueOnce(clause.property, analysis, control, known);
            checks.push_back({clause, value, clause.answerFor(value)});
        } catch (const Halted&) {
            checks.push_back({clause, std::nullopt, Answer::Unknown});
        }
    }
    const Answer amongRivals = goal.isUnbeaten([&](Property property) {
        return known.contains(property) ? known[property] : PropertyValue();
    });
    for (ClauseCheck& check : checks)
        if (check.clause.isExtreme()) check.holds = std::min(check.holds, amongRivals);
    return checks;
}

Answer answerOf(const std::vector<ClauseCheck>& checks) {
    return checks.empty() ? Answer::Yes : std::ranges::min(checks, {}, &ClauseCheck::holds).holds;
}

Answer meets(const Analysis& analysis, const Goal& goal, const Control& control,
             KnownValues& known) {
    Answer answer = Answer::Yes;
    for (const bool dear : {false, true})
        for (const Clause& clause : goal.clauses)
            if (answer != Answer::No && rowOf(clause.property).dearAbove.has_value() == dear)
                answer = std::min(
                    answer, clause.answerFor(valueOnce(clause.property, analysis, control, known)));
    if (answer == Answer::No) return answer;
    return std::min(answer, goal.isUnbeaten([&](Property property) {
        return valueOnce(property, analysis, control, known);
    }));
}

Answer meets(const Analysis& analysis, const Goal& goal, const Control& control,
             KnownValues&& known) {
    return meets(analysis, goal, control, known);
}

std::string whyUnknown(const std::vector<ClauseCheck>& checks, int n) {
    const auto open = std::ranges::find(checks, Answer::Unknown, &ClauseCheck::holds);
    if (open == checks.end()) return {};
    const PropertyRow& row = rowOf(open->clause.property);
    if (open->value) return "a function whose values are not all known may be better";
    return n > row.maxVariables || row.property == Property::Gates
               ? fmt::format("{} is {}", row.label, valueText(row.property, std::nullopt))
               : fmt::format("the {} test was stopped", row.label);
}

Json toJson(const std::vector<ClauseCheck>& checks) {
    Json list = Json::array();
    for (const auto& [clause, value, holds] : checks)
        list.push_back({{"clause", clauseText(clause)},
                        {"holds", holds == Answer::Unknown ? Json() : Json(holds == Answer::Yes)},
                        {"value", valueJson(clause.property, value)}});
    return list;
}

}  // namespace bentscope
