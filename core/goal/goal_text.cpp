#include <cmath>
#include <numeric>

#include "core/goal/goal.h"
#include "core/support/lists.h"
#include "core/support/scanning.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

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
