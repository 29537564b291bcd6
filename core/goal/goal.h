#pragma once

#include <functional>
#include <map>
#include <vector>

#include "core/goal/property.h"

namespace bentscope {

/// Whether a clause or a goal holds. It is unknown if that hangs on a value past its size limit, or
/// on one whose work was stopped. Several together have the least of their answers.
enum class Answer { No, Unknown, Yes };

inline constexpr std::size_t kMaxClauses = 100;

enum class Relation { Holds, AtLeast, AtMost, Equal, Max, Min };

struct Clause {
    Property property = Property::Bent;
    Relation relation = Relation::Holds;
    double value = 0;
    /// What a max or min must reach to hold; see `withBestOf`. Without it, any value holds.
    std::optional<double> best{};
    /// What a rival whose values are not all known may reach. Short of it, the answer is unknown.
    std::optional<double> rival{};

    bool isExtreme() const { return relation == Relation::Max || relation == Relation::Min; }
    /// The values of the property that meet it.
    Range range() const;
    Answer answerFor(PropertyValue found) const;
    /// For a max or min: takes in one more function of those to pick from. `others` is its answer
    /// to the other clauses.
    void compareWith(PropertyValue found, Answer others);
    bool operator==(const Clause&) const = default;
};

/// What a function must be: all of its clauses.
struct Goal {
    std::vector<Clause> clauses{};

    /// Whether a clause names the property.
    bool asks(Property property) const;
    /// What the clauses allow of it, together.
    Range rangeOf(Property property) const;
    std::optional<double> least(Property property) const;
    std::optional<double> most(Property property) const;
    /// Its max or min; null if it has none.
    const Clause* extreme() const;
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

/// Values of one function that the plain exact code has given already.
using KnownValues = std::map<Property, double>;

/// Every clause, by the plain exact code. Once the control is over, dear values stay unknown.
std::vector<ClauseCheck> checkGoal(const Analysis& analysis, const Goal& goal,
                                   const Control& control = {}, KnownValues known = {});
Answer answerOf(const std::vector<ClauseCheck>& checks);
/// The same answer, but it stops at a clause that fails, and tests the dear ones last. It adds to
/// `known`, and throws `Halted` when it is stopped.
Answer meets(const Analysis& analysis, const Goal& goal, const Control& control,
             KnownValues& known);
Answer meets(const Analysis& analysis, const Goal& goal, const Control& control = {});
/// "algebraic immunity is not computed above n = 16", of the first check that is unknown.
std::string whyUnknown(const std::vector<ClauseCheck>& checks, int n);
Json toJson(const std::vector<ClauseCheck>& checks);

/// The goal for picking among `count` functions: its max or min then holds only for the best of
/// those that meet the other clauses.
Goal withBestOf(Goal goal, std::size_t count,
                const std::function<TruthTable(std::size_t)>& functionAt,
                const Control& control = {});

}  // namespace bentscope
