#pragma once

#include <functional>
#include <vector>

#include "core/goal/front.h"
#include "core/goal/property.h"

namespace bentscope {

/// Whether a clause or a goal holds. It is unknown if that hangs on a value past its size limit, or
/// on one whose work was stopped. Several together have the least of their answers.
enum class Answer { No, Unknown, Yes };

inline constexpr std::size_t kMaxClauses = 100;
inline constexpr std::size_t kMaxExtremes = 3;

enum class Relation { Holds, Fails, AtLeast, AtMost, Equal, Max, Min };

struct Clause {
    Property property = Property::Bent;
    Relation relation = Relation::Holds;
    double value = 0;
    /// What a max or min must reach to hold. Without it, any value holds.
    std::optional<double> best{};

    /// Whether it is a word, with `not` or without.
    bool isWord() const { return relation <= Relation::Fails; }
    bool isExtreme() const { return relation == Relation::Max || relation == Relation::Min; }
    /// The values of the property that meet it.
    Range range() const;
    Answer answerFor(PropertyValue found) const;
    bool operator==(const Clause&) const = default;
};

/// What a function must be: all of its clauses.
struct Goal {
    using ValueOf = std::function<PropertyValue(Property)>;

    std::vector<Clause> clauses{};
    /// For picking among functions: the front of those that meet the other clauses, and the most
    /// that those may reach whose values are not all known.
    Front leaders{};
    Front rivals{};

    /// Whether a clause names the property, other than after `not`.
    bool asks(Property property) const;
    bool denies(Property word) const { return rangeOf(word).high == 0; }
    /// What the clauses allow of it, together.
    Range rangeOf(Property property) const;
    std::optional<double> least(Property property) const;
    std::optional<double> most(Property property) const;
    /// Its first max or min; null if it has none.
    const Clause* extreme() const;
    std::vector<Clause> extremes() const;
    Goal withoutExtremes() const;
    /// Whether it has several, and so is met by a front of functions.
    bool isTradeOff() const { return extremes().size() > 1; }
    /// A value that is not known counts as the best.
    Measures measuresOf(const ValueOf& valueOf) const;
    /// Takes in one more function to pick from. `others` is its answer to the other clauses.
    void compareWith(const ValueOf& valueOf, Answer others);
    /// The same, by the plain exact code. Each max or min then holds only for the front of those
    /// that meet the other clauses.
    void compareWith(const Analysis& analysis, KnownValues known = {});
    /// Whether none of those beats a function with these values.
    Answer isUnbeaten(const ValueOf& valueOf) const;
    /// The strongest of the paper's targets that its words imply.
    std::optional<Target> target() const;
    /// Whether that is all it says.
    bool isTargetAlone() const;
    /// Adds the clause, unless it is there.
    void add(const Clause& clause);
    bool operator==(const Goal&) const = default;
};

Clause clauseOf(Target target);

/// Reads "balanced, nonlinearity >= 116". An error has the column as its place.
Goal parseGoal(std::string_view text, std::size_t mostClauses = kMaxClauses);
/// These read back the same.
std::string clauseText(const Clause& clause);
std::string goalText(const Goal& goal);

struct ClauseCheck {
    Clause clause;
    PropertyValue value;
    Answer holds = Answer::Unknown;
};

/// Every clause, by the plain exact code. Once the control is over, dear values stay unknown.
std::vector<ClauseCheck> checkGoal(const Analysis& analysis, const Goal& goal,
                                   const Control& control = {}, KnownValues known = {});
Answer answerOf(const std::vector<ClauseCheck>& checks);
/// The same answer, but it stops at a clause that fails, and tests the dear ones last. It adds to
/// `known`, and throws `Halted` when it is stopped.
Answer meets(const Analysis& analysis, const Goal& goal, const Control& control,
             KnownValues& known);
Answer meets(const Analysis& analysis, const Goal& goal, const Control& control = {},
             KnownValues&& known = {});
/// "algebraic immunity is not computed above n = 16", of the first check that is unknown.
std::string whyUnknown(const std::vector<ClauseCheck>& checks, int n);
Json toJson(const std::vector<ClauseCheck>& checks);

}  // namespace bentscope
