#pragma once

#include <deque>

#include "core/route/turn.h"

namespace bentscope {

/// Shares the work of a search among its routes. The plan of a turn follows from its number and
/// from the reports of turns some way before it, so running turns side by side changes nothing.
class Portfolio {
public:
    /// The settings must outlive it.
    explicit Portfolio(const Settings& settings);

    /// Of a turn that has not been reported. Null while it hangs on one that has not ended.
    const TurnPlan* planOf(std::uint64_t number);
    const Route& routeOf(const TurnPlan& plan) const { return routes_[plan.route]; }
    /// What the last reported turn of the plan's lane left; null if nothing.
    std::shared_ptr<const Json> pausedFor(const TurnPlan& plan) const;
    /// Each turn is reported once, in the order of their numbers.
    void report(std::uint64_t number, TurnReport report);

    Json save() const;
    void load(const Json& json);

private:
    struct Standing {
        /// A turn counts with its budget until its report has been taken in.
        Work spent = 0;
        std::uint64_t turns = 0;
        /// Empty until one of its reports has been.
        std::optional<double> nearness{};
    };

    struct OpenTurn {
        TurnPlan plan;
        std::optional<TurnReport> report{};
    };

    void takeIn(const OpenTurn& turn);
    Work budgetOf(std::size_t route) const;
    std::vector<double> shares() const;
    std::size_t nextRoute() const;

    const Settings& settings_;
    std::vector<Route> routes_;
    std::vector<Standing> standings_;
    /// The turns that have been planned and whose reports do not count yet, and the first's number.
    std::deque<OpenTurn> open_;
    std::uint64_t firstOpen_ = 0;
    /// The route of the last find, or else the first in line, and the work since.
    std::size_t leader_ = 0;
    Work sinceFind_ = 0;
    std::shared_ptr<const Front> front_ = std::make_shared<Front>();
    std::map<std::uint64_t, std::shared_ptr<const Json>> paused_;
};

/// How many points of a front are kept, for functions of n variables.
std::size_t mostPointsOfFront(int n);

}  // namespace bentscope
