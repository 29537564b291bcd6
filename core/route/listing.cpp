#include "core/goal/bounds.h"
#include "core/route/route.h"
#include "core/route/steps.h"

namespace bentscope {
namespace {

RouteStep searchStep(Method method, int n) {
    return {StepKind::Search, n, method};
}

/// Lists the routes for one form of the goal.
class RouteLister {
public:
    RouteLister(const Settings& settings, Goal goal, std::vector<Route>& routes)
        : settings_(settings), goal_(std::move(goal)), n_(settings.n()), routes_(routes) {}

    /// With the settings' own method: at the full size and, if it lifts, at the smaller ones.
    void addOwnMethod() {
        const Method method = settings_.method.kind();
        if (!settings_.problem.starts.empty())
            return add({{StepKind::Start, n_}, searchStep(method, n_)});
        const bool isThePapers = settings_.method.routing == Routing::AnyMethod &&
                                 method == Method::Tree && scoredTarget(settings_.problem);
        add({searchStep(method, n_)},
            isThePapers ? Route::Manner::ForTheTarget : Route::Manner::Usual);
        if (!rowOf(method).lifts || !goal_.asks(Property::Nonlinearity) || fixesGroup(settings_))
            return;
        for (int from = n_ - 2; from >= 2; from -= 2)
            add({searchStep(method, from), {StepKind::Lift, n_}});
    }

    void addFromStart() {
        const RouteStep start{StepKind::Start, n_};
        add({start, searchStep(Method::Tabu, n_)});
        if (isDual(goal_.target().value_or(Target::Bent)))
            add({start, searchStep(Method::Projection, n_)});
        if (asksResiliencyOne() && !settings_.problem.within && !fixesGroup(settings_))
            add({start, searchStep(Method::Tabu, n_), {StepKind::Affine, n_}});
        // These follow any clause, if slowly.
        add({start, searchStep(Method::Bitstring, n_)});
    }

    /// No other step keeps a tree or circuit.
    void addWithGates() {
        for (const Method method : valuesOf<Method>())
            if (rowOf(method).hasGates) add({searchStep(method, n_)});
        // From about n = 12, only the paper's fitnesses lead to a target soon.
        for (const Method method : valuesOf<Method>())
            if (rowOf(method).hasGates && goal_.target() &&
                goal_.rangeOf(Property::Degree).contains(2))
                add({searchStep(method, n_)}, Route::Manner::ForTheTarget);
    }

    void addSearches() {
        if (goal_.target() && goal_.rangeOf(Property::Degree).contains(2))
            add({searchStep(Method::Tree, n_)}, Route::Manner::ForTheTarget);
        // What projection finds has the highest degree, or one less.
        if (2 * goal_.rangeOf(Property::Degree).high >= n_ - 2)
            add({searchStep(Method::Projection, n_)});
        for (const Method method : {Method::Tabu, Method::Tree}) add({searchStep(method, n_)});
        if (fixesGroup(settings_)) return;
        if (flipsSuit()) add({searchStep(Method::Tabu, n_)}, Route::Manner::WithoutSymmetry);
        const bool gainsByVariables = goal_.asks(Property::Resiliency) ||
                                      goal_.asks(Property::CorrelationImmunity) ||
                                      goal_.asks(Property::Negabent);
        for (int from = n_ - 1; from >= 2; --from) {
            if ((n_ - from) % 2 == 0)
                addSearchBefore(from, goal_.asks(Property::Negabent)
                                          ? RouteStep{StepKind::Sum, n_, {}, DrawnFamily::Quadratic}
                                          : RouteStep{StepKind::Lift, n_});
            if (gainsByVariables || from == n_ - 1)
                addSearchBefore(from, {StepKind::Sum, n_, {}, DrawnFamily::Linear});
        }
    }

    /// From the flattest functions there are: bent ones, or for odd n whatever a search reaches.
    void addRepairs() {
        if (!hasRepairs()) return;
        for (int from = n_; from >= 5; from -= 2) {
            if (n_ % 2 != 0) {
                addRepairsOf(searchStep(Method::Tabu, from));
                continue;
            }
            addRepairsOf({StepKind::Family, from, {}, DrawnFamily::Quadratic});
            if (from == n_)
                addRepairsOf({StepKind::Family, from, {}, DrawnFamily::MaioranaMcFarland});
        }
    }

    void addDraws() {
        for (const DrawnFamily family : valuesOf<DrawnFamily>())
            if (!fixesGroup(settings_) && maySuit(family, n_, goal_))
                add({{StepKind::Family, n_, {}, family}});
    }

private:
    /// A flip of one row gives the highest degree, and breaks any shape.
    bool flipsSuit() const {
        return !goal_.target() && !goal_.asks(Property::Homogeneous) &&
               !goal_.asks(Property::RotationSymmetric) &&
               goal_.rangeOf(Property::Degree).high >= n_ - 2;
    }

    bool hasRepairs() const {
        const bool asksMore = std::ranges::any_of(goal_.clauses, [](const Clause& clause) {
            return clause.property != Property::Nonlinearity;
        });
        return settings_.method.routing == Routing::AnyMethod && flipsSuit() &&
               !fixesGroup(settings_) && (asksMore || n_ % 2 == 0);
    }

    bool asksResiliencyOne() const {
        return std::max(goal_.rangeOf(Property::Resiliency).low,
                        goal_.rangeOf(Property::CorrelationImmunity).low) == 1;
    }

    /// By the method that suits what the last step needs.
    void addSearchBefore(int from, const RouteStep& last) {
        const auto wanted = goalOfStep({{StepKind::Search, from}, last}, 0, goal_);
        if (!wanted) return;
        const Problem smaller{.subject = OneFunction{from}, .goal = *wanted};
        for (const Method method : valuesOf<Method>())
            if (const auto feat = rowOf(method).beyondTrees;
                feat != nullptr && !feat(smaller).empty())
                return add({searchStep(method, from), last});
        add({searchStep(Method::Tree, from), last},
            wanted->target() ? Route::Manner::ForTheTarget : Route::Manner::Usual);
    }

    void addRepairsOf(const RouteStep& source) {
        const auto via = [&](int repairAt, RouteSteps after) {
            RouteSteps steps{source};
            if (repairAt > source.n) steps.push_back({StepKind::Lift, repairAt});
            steps.push_back(searchStep(Method::Tabu, repairAt));
            steps.insert(steps.end(), after.begin(), after.end());
            if (steps.back().n < n_) steps.push_back({StepKind::Lift, n_});
            add(std::move(steps));
        };
        // The lift of a quadratic function is just another, so that is repaired before its lift.
        const int repairAt = source.method ? n_ : source.n;
        if (!asksResiliencyOne()) return via(repairAt, {});
        if (source.n == n_) {
            via(n_, {});
            return via(n_, {{StepKind::Affine, n_}});
        }
        // A repair costs less at a larger size, and leaves fewer zeros for the join.
        for (const int size : {source.n, source.method ? n_ - 2 : source.n})
            via(size, {{StepKind::Join, size + 2}, {StepKind::Affine, size + 2}});
    }

    void add(RouteSteps steps, Route::Manner manner = Route::Manner::Usual) {
        Route route{std::move(steps), goal_, manner};
        const auto isSame = [&](const Route& other) {
            return other.steps == route.steps && other.manner == manner && other.goal == goal_;
        };
        if (std::ranges::any_of(routes_, isSame) || !goalOfStep(route.steps, 0, goal_) ||
            !canSearch(route))
            return;
        Goal asBent = goal_;
        asBent.add({Property::Bent});
        route.isLastResort =
            route.steps.front().family && (!route.repair() || !whyImpossible(asBent, n_));
        if ((!routes_.empty() && !goal_.asks(Property::Gates)) || route.hasPool(settings_))
            giveShare(route);
        routes_.push_back(std::move(route));
    }

    void giveShare(Route& route) const {
        const RouteStep& first = route.steps.front();
        const std::optional<Method> method = lastMethodOf(route.steps);
        if (route.hasPool(settings_)) {
            // Groups take longer to draw as n grows, and ever fewer of them leave few orbits.
            route.share = first.n <= 12 ? 1 : 1.0 / rowCount(first.n - 11);
            // Where the pool of a repair seeks much the same, that one gets the work.
            if (n_ % 2 != 0 && hasRepairs() && !route.repair() && first.n < n_) route.share /= 4;
            // A smaller size has fewer groups to try.
            if (first.n < n_) route.patience = rowCount(first.n) * kMillisecond;
        } else if (!method || route.manner == Route::Manner::WithoutSymmetry ||
                   (rowOf(*method).breeds && route.manner != Route::Manner::ForTheTarget)) {
            // These take any goal, and either meet it soon or hardly ever.
            route.share = 0.25;
            route.patience = (method ? 100 : 25) * kMillisecond;
        }
    }

    /// A method that the user named says what it cannot do. Another is passed over.
    bool canSearch(const Route& route) const try {
        const RouteStep& first = route.steps.front();
        const std::size_t index = first.method ? 0 : route.repair().value_or(0);
        if (!route.steps[index].method || first.family) return true;
        const MethodRow& row = rowOf(*route.steps[index].method);
        const Problem problem{.subject = OneFunction{first.n},
                              .goal = first.method ? *route.goalOfSource(goal_) : goal_};
        if (row.refusal != nullptr && !row.refusal(problem).empty()) return false;
        if (settings_.method.routing == Routing::AnyMethod && settings_.method.addedLinear != 0 &&
            !followsWithLinearAdded(row, problem))
            return false;
        const auto starts = settings_.problem.starts.functions();
        const Settings settings =
            route.settingsOfStep(settings_, index, problem.goal,
                                 starts.empty() ? std::nullopt : std::optional(starts.front()));
        if (first.n > kMaxGroupVariables && row.evolvesSymmetry && !fixedGroupOf(settings))
            return false;
        row.requireValid(settings);
        return true;
    } catch (const Error&) {
        if (settings_.method.routing == Routing::OneMethod) throw;
        return false;
    }

    const Settings& settings_;
    Goal goal_;
    int n_;
    std::vector<Route>& routes_;
};

}  // namespace

std::vector<Route> routesFor(const Settings& settings) {
    const int n = settings.n();
    const Goal& goal = settings.problem.goal;
    const bool isOpen = settings.method.routing == Routing::AnyMethod;
    std::vector<Route> routes;
    RouteLister lister(settings, isOpen ? spelledOut(goal, n) : goal, routes);
    lister.addOwnMethod();
    if (isOpen && !settings.problem.starts.empty()) {
        lister.addFromStart();
    } else if (isOpen && goal.asks(Property::Gates)) {
        lister.addWithGates();
    } else if (isOpen) {
        lister.addSearches();
        lister.addRepairs();
        // A max or min may be within reach of its bound, and that goal may have routes of its own.
        for (const Clause& extreme : goal.extremes()) {
            Goal atBound = goal;
            std::ranges::replace(
                atBound.clauses, extreme,
                Clause{extreme.property, Relation::Equal, boundOf(extreme, goal, n)});
            if (whyImpossible(atBound, n)) continue;
            atBound = spelledOut(atBound, n);
            RouteLister stricter(settings, atBound, routes);
            if (atBound.target()) stricter.addSearches();
            stricter.addDraws();
        }
        lister.addDraws();
    }
    if (routes.empty())
        throw Error("{} has no route to this goal with {} variables", settings.method.row().noun,
                    n);
    if (!settings.problem.starts.empty()) routes.push_back({{{StepKind::Start, n}}, goal});
    return routes;
}

}  // namespace bentscope
