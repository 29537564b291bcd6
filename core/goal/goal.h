#pragma once

#include "core/goal/property.h"

namespace bentscope {

/// What a function reaches of each max and min of a goal, negated for a min: higher is better.
using Measures = std::vector<double>;

/// Whether `a` is as good as `b` in every measure.
inline bool covers(const Measures& a, const Measures& b) {
    return std::ranges::equal(a, b, std::greater_equal());
}

/// Points of which none covers another, the best by the first measure first.
using Front = std::vector<Measures>;

inline bool isCovered(const Measures& point, const Front& front) {
    return std::ranges::any_of(front, [&](const Measures& each) { return covers(each, point); });
}

/// Adds the item to a front of such items, unless one covers it, and drops those that it covers.
/// Past `most` items, the one nearest to the next by the first measure goes, but never an end.
template <class Item, class MeasuresOf = std::identity>
bool addToFront(std::vector<Item>& front, Item item, std::size_t most = SIZE_MAX,
                MeasuresOf measuresOf = {}) {
    const Measures point = measuresOf(item);
    if (std::ranges::any_of(front,
                            [&](const Item& each) { return covers(measuresOf(each), point); }))
        return false;
    std::erase_if(front, [&](const Item& each) { return covers(point, measuresOf(each)); });
    front.insert(std::ranges::lower_bound(front, point, std::greater(), measuresOf),
                 std::move(item));
    if (front.size() <= most) return true;
    const auto gapAt = [&](std::size_t i) {
        return measuresOf(front[i - 1]).front() - measuresOf(front[i + 1]).front();
    };
    std::size_t crowded = 1;
    for (std::size_t i = 2; i + 1 < front.size(); ++i)
        if (gapAt(i) < gapAt(crowded)) crowded = i;
    front.erase(front.begin() + static_cast<std::ptrdiff_t>(crowded));
    return true;
}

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
