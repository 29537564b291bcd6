#include "core/goal/goal.h"

#include <cmath>
#include <numeric>

#include "core/support/json.h"
#include "core/support/text.h"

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

constexpr CharSet kComparing = "<>=!";

std::size_t editsBetween(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t edits =
                std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)});
            diagonal = std::exchange(row[j], edits);
        }
    }
    return row.back();
}

/// A name that begins with the word, as "nonlinearity" does with "nonlin", is nearer than any
/// other.
std::string_view nearestProperty(std::string_view word) {
    return std::ranges::min(namesOf(Property{}), {}, [&](std::string_view name) {
        return name.starts_with(word) ? 0 : editsBetween(word.substr(0, 64), name);
    });
}

class GoalParser {
public:
    explicit GoalParser(std::string_view given) {
        static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kSpellings{
            {{"≥", ">="}, {"≤", "<="}, {"_", "-"}, {"−", "-"}, {"–", "-"}, {"\u00a0", " "}}};
        for (std::size_t column = 0; !given.empty();) {
            const auto other = std::ranges::find_if(kSpellings, [&](const auto& spelling) {
                return given.starts_with(spelling.first);
            });
            const bool plain = other == kSpellings.end();
            column += (given[0] & 0xc0) != 0x80 ? 1 : 0;
            text_ += plain ? lowered(given.substr(0, 1)) : std::string(other->second);
            given.remove_prefix(plain ? 1 : other->first.size());
            columns_.resize(text_.size(), column);
        }
        columns_.push_back(columns_.empty() ? 1 : columns_.back() + 1);
    }

    Goal parse(std::size_t mostClauses) const {
        const std::vector<std::string_view> all = parts();
        if (all.size() > mostClauses)
            fail(all[mostClauses], fmt::format("a goal can have up to {} clauses, and this has {}",
                                               mostClauses, grouped(all.size())));
        Goal goal;
        for (const std::string_view part : all) {
            const Clause clause = clauseIn(part);
            for (const Clause& other : goal.extremes())
                if (clause.isExtreme() && other.property == clause.property && other != clause)
                    fail(part, fmt::format("{} cannot have both a max and a min",
                                           nameOf(clause.property)));
            goal.add(clause);
            if (goal.extremes().size() > kMaxExtremes)
                fail(part, fmt::format("a goal can have up to {} max or min", kMaxExtremes));
        }
        return goal;
    }

private:
    [[noreturn]] void fail(std::string_view at, std::string cause) const {
        throw Error(Place{"the goal", 0, columns_[at.data() - text_.data()]}, std::move(cause));
    }

    /// What lies between the commas and the word "and". Both together part two clauses once.
    std::vector<std::string_view> parts() const {
        std::vector<std::string_view> found;
        for (std::string_view rest = text_;; rest.remove_prefix(1)) {
            std::string_view words = rest.substr(0, rest.find(','));
            rest.remove_prefix(words.size());
            std::string_view start = words.substr(0, 0);
            for (bool first = true; !words.empty(); first = false) {
                const std::string_view word = takeToken(words);
                if (word != "and") continue;
                if (!first || found.empty())
                    found.push_back(trimmed(spanning(start, word.substr(0, 0))));
                start = words.substr(0, 0);
            }
            found.push_back(trimmed(spanning(start, words)));
            if (rest.empty()) return found;
        }
    }

    Property propertyIn(std::string_view words) const {
        std::string name;
        for (std::string_view rest = words; !trimmed(rest).empty();)
            name.append(name.empty() ? "" : "-").append(takeToken(rest));
        if (name.empty())
            fail(words, "a clause is missing, such as balanced or nonlinearity >= 116");
        if (!isAnyOf(name, namesOf(Property{})))
            fail(words, fmt::format("\"{}\" is not a property; the nearest is {}",
                                    shortened(words, 40), nearestProperty(name)));
        return parseName<Property>(name, "a property");
    }

    Property measureIn(std::string_view words) const {
        const Property property = propertyIn(words);
        if (rowOf(property).scale == Scale::YesNo)
            fail(words, fmt::format("{} has no number: write it alone", nameOf(property)));
        return property;
    }

    Clause clauseIn(std::string_view part) const {
        std::string_view rest = part;
        const std::string_view first = takeToken(rest);
        if (first == "not") return denialOf(trimmed(rest));
        const std::size_t sign = nextOf(part, kComparing);
        if (sign < part.size())
            return comparisonOf(measureIn(trimmed(part.substr(0, sign))), part.substr(sign));
        if (first == "max" || first == "min")
            return {measureIn(trimmed(rest)), first == "max" ? Relation::Max : Relation::Min};
        const Property property = propertyIn(trimmed(part.substr(0, nextOf(part, kDigits))));
        if (rowOf(property).scale != Scale::YesNo)
            fail(part, fmt::format("{} needs >=, <= or = and a number, or max or min before it",
                                   nameOf(property)));
        return {propertyIn(part)};
    }

    Clause denialOf(std::string_view words) const {
        std::string_view rest = words;
        const std::string_view first = takeToken(rest);
        if (words.empty() || hasAnyOf(words, kComparing) ||
            isAnyOf(first, names("not", "max", "min")) ||
            rowOf(propertyIn(words)).scale != Scale::YesNo)
            fail(words, "not goes before one word, as in not normal; a measure takes >=, <= or =");
        return {propertyIn(words), Relation::Fails};
    }

    Clause comparisonOf(Property property, std::string_view rest) const {
        const std::string_view sign = rest.substr(0, pastAll(rest, kComparing));
        if (!isAnyOf(sign, names(">=", "<=", "=", "==")))
            fail(sign, fmt::format("compare with >=, <= or =, not {}", shortened(sign, 8)));
        const std::string_view digits = trimmed(rest.substr(sign.size()));
        if (digits.empty()) fail(digits, fmt::format("a number is missing after {}", sign));
        const std::optional<double> value = realIn(digits);
        const bool whole = rowOf(property).scale != Scale::Ratio;
        const double most = property == Property::SumOfSquares ? 0x1p52 : 1e9;
        if (!value || std::abs(*value) > most || (whole && *value != std::floor(*value)))
            fail(digits,
                 fmt::format("{} is compared with a {}number in range, not \"{}\"",
                             nameOf(property), whole ? "whole " : "", shortened(digits, 40)));
        return {property,
                sign == ">="   ? Relation::AtLeast
                : sign == "<=" ? Relation::AtMost
                               : Relation::Equal,
                *value + 0.0};
    }

    std::string text_;
    /// Of each byte of the text, and of its end, in the text as it was given.
    std::vector<std::size_t> columns_;
};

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

Goal parseGoal(std::string_view text, std::size_t mostClauses) {
    return GoalParser(text).parse(mostClauses);
}

std::string clauseText(const Clause& clause) {
    constexpr auto kForms =
        names("{0}", "not {0}", "{0} >= {1}", "{0} <= {1}", "{0} = {1}", "max {0}", "min {0}");
    return fmt::format(fmt::runtime(kForms.at(static_cast<std::size_t>(clause.relation))),
                       nameOf(clause.property), clause.value);
}

std::string goalText(const Goal& goal) {
    return fmt::format("{}", fmt::join(mapped(goal.clauses, clauseText), ", "));
}

}  // namespace bentscope
