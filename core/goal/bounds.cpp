#include "core/goal/bounds.h"

#include <cmath>

namespace bentscope {
namespace {

constexpr Range kFails{0, 0};
constexpr Range kHolds{1, 1};

Range upTo(double high) {
    return {.high = high};
}

/// n = 4 p^k, for an odd prime p.
bool isFourTimesOddPrimePower(int n) {
    if (n % 8 != 4 || n == 4) return false;
    int rest = n / 4;
    int prime = 3;
    while (rest % prime != 0) prime += 2;
    while (rest % prime == 0) rest /= prime;
    return rest == 1;
}

/// For odd n, the highest immunity takes 2^(n-1) rows of each value.
bool numbersMeanBalance(const Goal& goal, int n) {
    const Range weight = goal.rangeOf(Property::Weight);
    return (n % 2 != 0 && 2 * goal.rangeOf(Property::AlgebraicImmunity).low > n) ||
           (weight.low == rowCount(n - 1) && weight.high == weight.low);
}

/// What follows for each property from n and from the clauses of a goal, with the reasons.
class Consequences {
public:
    struct Fact {
        Property property;
        Range range;
        std::string reason;
    };

    Consequences(const Goal& goal, int n) : goal_(goal), n_(n) {
        if (const auto premise = whyBent()) addGiven(*premise, [&] { addBent(); });
        addGates();
        addGeneral();
        for (const Target target : valuesOf<Target>())
            if (const auto premise = whyDual(target)) addGiven(*premise, [&] { addDual(target); });
        addResilient();
        addLowDegree();
        addFastImmunity();
        addPlateaued();
        addNormal();
        for (const Clause& clause : goal.clauses)
            if (clause.range().within(goal.rangeOf(clause.property)).isEmpty())
                add(clause.property, clause.range(), "the clauses on {} contradict each other",
                    nameOf(clause.property));
    }

    const std::vector<Fact>& facts() const { return facts_; }

    /// What the clauses and the facts up to now allow.
    Range rangeSoFar(Property property) const {
        Range range = goal_.rangeOf(property);
        for (const Fact& fact : facts_)
            if (fact.property == property) range = range.within(fact.range);
        return range;
    }

    /// Nothing if the goal does not imply it, and an empty text if it says so itself.
    std::optional<std::string> whyBent() const {
        using enum Property;
        if (goal_.asks(Bent) || goal_.asks(SelfDual) || goal_.asks(AntiSelfDual)) return "";
        if (goal_.asks(HyperBent)) return "a hyper-bent function is bent";
        if (goal_.asks(OutsideMaioranaMcFarland))
            return "outside-maiorana-mcfarland asks for a bent function";
        if (low(Rayleigh) == 1 || high(Rayleigh) == -1)
            return "only bent functions have a Rayleigh quotient of 1 or -1";
        if (high(AbsoluteIndicator) == 0) return "only bent functions have absolute indicator 0";
        if (high(SumOfSquares) == std::exp2(2 * n_))
            return fmt::format("a sum of squares of {} means bent", high(SumOfSquares));
        if (low(Propagation) == n_) return fmt::format("propagation {} means bent", n_);
        if (n_ % 2 != 0 || low(Nonlinearity) != bentBound(n_)) return std::nullopt;
        return fmt::format("with {} variables, nonlinearity {} means bent", n_, bentBound(n_));
    }

    std::optional<std::string> whyDual(Target target) const {
        const int sign = mirrorSign(target);
        if (sign == 0) return std::nullopt;
        if (goal_.asks(clauseOf(target).property)) return "";
        if ((sign > 0 ? low(Property::Rayleigh) : high(Property::Rayleigh)) != sign)
            return std::nullopt;
        return fmt::format("a Rayleigh quotient of {} means {}", sign, nameOf(target));
    }

private:
    double low(Property property) const { return goal_.rangeOf(property).low; }
    double high(Property property) const { return goal_.rangeOf(property).high; }

    template <class... Args>
    void add(Property property, Range range, fmt::format_string<Args...> reason, Args&&... args) {
        facts_.push_back({property, range, fmt::format(reason, std::forward<Args>(args)...)});
    }

    /// The reasons that `addFacts` gives start with the step that leads to them, if there is one.
    void addGiven(const std::string& premise, const auto& addFacts) {
        const std::size_t first = facts_.size();
        addFacts();
        for (std::size_t i = first; i < facts_.size() && !premise.empty(); ++i)
            facts_[i].reason = fmt::format("{}, and {}", premise, facts_[i].reason);
    }

    /// Of a function that ignores all but so many of its variables.
    double mostNonlinearOver(int used) const {
        return used < 2 ? 0 : std::ldexp(nonlinearityBound(used), n_ - used);
    }

    /// A gate joins two wires, so it takes k - 1 of them to join k variables.
    void addGates() {
        using enum Property;
        if (!goal_.asks(Gates)) return;
        double used = std::max({1.0, low(Degree), 2 * low(AlgebraicImmunity) - 1,
                                low(Resiliency) + 1, n_ - high(LinearStructures)});
        while (used < n_ && mostNonlinearOver(static_cast<int>(used)) < low(Nonlinearity)) ++used;
        if (whyBent() || low(Propagation) > 0 || used > n_) used = n_;
        add(Gates, {.low = used - 1},
            "the goal needs {} of the variables, and joining those takes {} gates or more", used,
            used - 1);
        if (std::ranges::count(goal_.clauses, Clause{Gates, Relation::Max}) > 0 &&
            !goal_.most(Gates))
            add(Gates, {1, 0}, "a gate can always be added, so the gate count has no max");
    }

    void addGeneral() {
        add(Property::Nonlinearity, upTo(nonlinearityBound(n_)),
            "no function of {} variables has a nonlinearity above {}, {}", n_,
            nonlinearityBound(n_), n_ % 2 == 0 ? "that of bent functions" : "the upper bound");
        for (const PropertyRow& row : propertyTable()) {
            if (row.scale == Scale::YesNo) continue;
            const auto between = [&](const Goal& given, std::string_view such) {
                const Range range = row.range(n_, given);
                add(row.property, range,
                    "the {} of {}a function of {} variables lies from {} to {}", row.label, such,
                    n_, range.low, range.high);
            };
            between({}, "");
            between(goal_, "such ");
        }
        if (n_ % 2 == 0 && goal_.denies(Property::Bent))
            add(Property::Nonlinearity, upTo(bentBound(n_) - 1),
                "with {} variables, nonlinearity {} means bent", n_, bentBound(n_));
        if (const double structures = low(Property::LinearStructures); structures > 0) {
            add(Property::AbsoluteIndicator, {.low = 1.0 * rowCount(n_)},
                "a linear structure makes the absolute indicator {}", rowCount(n_));
            const int others = n_ - static_cast<int>(std::min<double>(structures, n_));
            add(Property::Nonlinearity, upTo(mostNonlinearOver(others)),
                "with those linear structures the nonlinearity is at most {}",
                mostNonlinearOver(others));
        }
        if (n_ <= 6)
            add(Property::OutsideMaioranaMcFarland, kFails,
                "every bent function of {} variables is in the completed Maiorana-McFarland "
                "class; the smallest outside it have 8",
                n_);
        if (n_ % 2 == 0 && goal_.asks(Property::Negabent))
            add(Property::Degree, upTo(std::max(2, n_ / 2)),
                "a negabent function is a bent one plus a quadratic one, so with {} variables it "
                "has no degree above {}",
                n_, std::max(2, n_ / 2));
    }

    void addBent() {
        if (n_ % 2 != 0)
            return add(Property::Bent, {1, 0},
                       "no function of {} variables is bent: n must be even", n_);
        const int degree = std::max(2, n_ / 2);
        const double nonlinearity = bentBound(n_);
        add(Property::Degree, upTo(degree),
            "no bent function of {} variables has a degree above {}", n_, degree);
        add(Property::Degree, {.low = 2}, "no bent function has a degree below 2");
        add(Property::Nonlinearity, {nonlinearity, nonlinearity},
            "every bent function of {} variables has nonlinearity {}", n_, nonlinearity);
        add(Property::AbsoluteIndicator, kFails, "the absolute indicator of a bent function is 0");
        if (!goal_.asks(Property::Bent)) add(Property::Bent, kHolds, "the goal also says not bent");
        add(Property::Plateaued, kHolds, "every bent function is plateaued");
        for (const auto& [property, value] : {std::pair{Property::SumOfSquares, std::exp2(2 * n_)},
                                              {Property::Propagation, n_},
                                              {Property::LinearStructures, 0},
                                              {Property::SpectrumValues, 2}})
            add(property, {value, value}, "every bent function of {} variables has {} = {}", n_,
                nameOf(property), value);
        if (n_ == 8)
            add(Property::WeaklyNormal, kHolds,
                "every bent function of 8 variables is weakly normal (arXiv 2504.21779)");
        if (goal_.denies(Property::OutsideMaioranaMcFarland))
            add(Property::WeaklyNormal, kHolds,
                "every function of the completed Maiorana-McFarland class is weakly normal");
        for (const auto& [property, range] : {std::pair{Property::Balanced, kFails},
                                              {Property::Resiliency, upTo(-1)},
                                              {Property::CorrelationImmunity, kFails}})
            add(property, range,
                "a bent function has no zero in its spectrum, so it is not balanced, resilient or "
                "correlation immune");
    }

    void addDual(Target target) {
        const double sign = mirrorSign(target);
        add(sign > 0 ? Property::AntiSelfDual : Property::SelfDual, kFails,
            "no function is both self-dual and anti-self-dual");
        if (const Clause own = clauseOf(target); !goal_.asks(own.property))
            add(own.property, kHolds, "the goal also says not {}", nameOf(target));
        add(Property::Rayleigh, {sign, sign}, "the Rayleigh quotient of every {} function is {}",
            nameOf(target), sign);
        add(Property::Negabent, kFails,
            "no {} function is negabent: half of its nega-spectrum would be neither real nor "
            "imaginary, as Gaussian integers of that modulus are (docs/goals.md has the proof)",
            nameOf(target));
        if (!goal_.asks(Property::RotationSymmetric)) return;
        if (sign < 0 && (n_ == 4 || n_ == 8 || isFourTimesOddPrimePower(n_)))
            add(Property::RotationSymmetric, kFails,
                "no rotation-symmetric function of {} variables is anti-self-dual: {}", n_,
                n_ <= 8 ? "a census of them finds none"
                        : "on the rows that repeat every 4 places it would be one of 4 variables, "
                          "modulo an odd prime, and none is (docs/goals.md has the proof)");
        if (n_ <= 6)
            add(Property::Degree, upTo(2),
                "every rotation-symmetric {} function of {} variables is quadratic", nameOf(target),
                n_);
    }

    void addResilient() {
        if (numbersMeanBalance(goal_, n_))
            add(Property::Balanced, kHolds,
                "only balanced functions have that weight or algebraic immunity");
        const bool balanced = goal_.asks(Property::Balanced) || low(Property::Resiliency) >= 0;
        const double asked =
            std::max(low(Property::Resiliency), low(Property::CorrelationImmunity));
        const int order = static_cast<int>(std::clamp<double>(asked, 0, n_));
        if (order > 0)
            add(Property::Degree, upTo(n_ - order),
                "correlation immunity {} allows {} variables no degree above {} (Siegenthaler)",
                order, n_, n_ - order);
        if (!balanced) return;
        addGiven(
            order > std::max(0.0, low(Property::Resiliency))
                ? fmt::format("balanced with correlation immunity {0} means {0}-resilient", order)
            : order == 0 && !goal_.asks(Property::Balanced) ? "resiliency 0 means balanced"
                                                            : "",
            [&] { addBalanced(order); });
    }

    void addBalanced(int order) {
        const std::string kind = order == 0 ? "balanced" : fmt::format("{}-resilient", order);
        for (const Property property : {Property::Resiliency, Property::CorrelationImmunity})
            add(property, {static_cast<double>(order), n_ - 1.0},
                "the {} of a {} function of {} variables lies from {} to {}", rowOf(property).label,
                kind, n_, order, n_ - 1);
        if (!goal_.asks(Property::Balanced))
            add(Property::Balanced, kHolds, "the goal also says not balanced");
        const int degree = std::max(1, n_ - order - 1);
        add(Property::Degree, {1, static_cast<double>(degree)},
            "a {} function of {} variables has a degree from 1 to {} (Siegenthaler)", kind, n_,
            degree);
        // The squares of the spectrum average 2^n, and one of them is 0.
        const std::int32_t step = std::int32_t{1} << std::min(order + 2, n_);
        const auto steps = static_cast<std::int32_t>(std::sqrt(rowCount(n_)) / step) + 1;
        const std::int32_t most = nonlinearityFromPeak(n_, steps * step);
        add(Property::Nonlinearity, upTo(most),
            "the spectrum of a {} function of {} variables consists of multiples of {} and holds "
            "a 0, so its peak is at least {} and its nonlinearity at most {}",
            kind, n_, step, steps * step, most);
    }

    void addLowDegree() {
        const double degree = high(Property::Degree);
        add(Property::AlgebraicImmunity, upTo(degree),
            "the algebraic immunity of a function is at most its degree");
        if (degree > 2) return;
        for (const Property property : {Property::Plateaued, Property::WeaklyNormal})
            add(property, kHolds, "every function of degree 2 or less is {}",
                rowOf(property).label);
        add(Property::OutsideMaioranaMcFarland, kFails,
            "every quadratic bent function is in the completed Maiorana-McFarland class");
        const std::int32_t most = degree < 2 ? 0 : nonlinearityFromPeak(n_, bentAmplitude(n_ + 1));
        add(Property::Nonlinearity, upTo(most),
            "a function of {} variables and degree {} has no nonlinearity above {}", n_, degree,
            most);
    }

    void addFastImmunity() {
        using enum Property;
        if (!goal_.asks(FastAlgebraicImmunity)) return;
        const double immunity = low(AlgebraicImmunity);
        add(FastAlgebraicImmunity, {immunity > 0 ? immunity + 1 : 0, 2 * high(AlgebraicImmunity)},
            "the fast algebraic immunity is above the algebraic immunity, and at most twice that");
        const Range degree = rangeSoFar(Degree);
        const double most = std::min(2 * degree.high, degree.high + 2);
        add(FastAlgebraicImmunity, upTo(most),
            "the goal allows no degree above {}, and so no fast algebraic immunity above {}",
            degree.high, most);
        // docs/goals.md has the proof.
        for (int power = 1; power <= n_; power *= 2)
            if (power >= n_ - 2 && degree.contains(power)) return;
        add(FastAlgebraicImmunity, upTo(std::max(2, n_ - 1)),
            "a fast algebraic immunity of n needs a degree that is a power of two and at least "
            "n - 2, so here it is at most {}",
            std::max(2, n_ - 1));
    }

    void addPlateaued() {
        using enum Property;
        if (!goal_.asks(Plateaued)) return;
        add(SpectrumValues, upTo(3), "a plateaued spectrum has up to 3 values");
        // With a zero in the spectrum, its peak is above that of a bent function.
        const bool hasZero = goal_.asks(Balanced) || goal_.denies(Bent) || low(Resiliency) >= 0 ||
                             low(CorrelationImmunity) > 0;
        const int power = (n_ + (hasZero ? 2 : 1)) / 2;
        const std::int32_t most = nonlinearityFromPeak(n_, std::int32_t{1} << power);
        add(Nonlinearity, upTo(most),
            "the peak of such a plateaued function is at least {}, so its nonlinearity is at most "
            "{}",
            rowCount(power), most);
        add(Degree, upTo(n_ - power + 1),
            "the spectrum of such a plateaued function consists of multiples of {}, so its degree "
            "is at most {}",
            rowCount(power), n_ - power + 1);
    }

    void addNormal() {
        using enum Property;
        if (n_ <= 6 && n_ % 2 == 0)
            add(Normal, kHolds, "every function of {} variables is normal (Dubuc)", n_);
        if (n_ <= 6)
            add(WeaklyNormal, kHolds, "every function of {} variables is weakly normal", n_);
        if (goal_.asks(Normal)) add(WeaklyNormal, kHolds, "a normal function is weakly normal");
        const std::int32_t most = nonlinearityFromPeak(n_, bentAmplitude(n_ + 1));
        if (goal_.asks(Normal) || goal_.asks(WeaklyNormal))
            add(Nonlinearity, upTo(most),
                "a function that is affine on a flat of {0} rows has a peak of {0} or more, and so "
                "a nonlinearity of at most {1}",
                bentAmplitude(n_ + 1), most);
    }

    const Goal& goal_;
    int n_;
    std::vector<Fact> facts_;
};

}  // namespace

std::int32_t nonlinearityBound(int n) {
    if (n % 2 == 0 || n <= 7) return nonlinearityFromPeak(n, bentAmplitude(n + 1));
    return 2 * static_cast<std::int32_t>((rowCount(n) - std::sqrt(rowCount(n))) / 4);
}

Range provedRange(Property property, const Goal& goal, int n) {
    return Consequences(goal, n).rangeSoFar(property);
}

double boundOf(const Clause& extreme, const Goal& goal, int n) {
    const Range range = provedRange(extreme.property, goal, n);
    return extreme.relation == Relation::Max ? range.high : range.low;
}

Goal atItsBound(Goal goal, int n) {
    const Goal asked = goal;
    for (Clause& clause : goal.clauses)
        if (clause.isExtreme()) clause.best = boundOf(clause, asked, n);
    return goal;
}

Goal spelledOut(Goal goal, int n) {
    const Goal asked = goal;
    const Consequences consequences(asked, n);
    for (const Target target : valuesOf<Target>())
        if (consequences.whyDual(target)) goal.add(clauseOf(target));
    if (!goal.target() && consequences.whyBent()) goal.add({Property::Bent});
    if (numbersMeanBalance(asked, n)) goal.add({Property::Balanced});
    return goal;
}

std::optional<std::string> whyImpossible(const Goal& goal, int n) {
    const Consequences consequences(goal, n);
    for (const auto& [property, range, reason] : consequences.facts())
        if (goal.rangeOf(property).within(range).isEmpty()) return reason;
    return std::nullopt;
}

}  // namespace bentscope
