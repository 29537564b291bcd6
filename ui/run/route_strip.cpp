#include "ui/run/route_strip.h"

#include "core/route/route_text.h"
#include "core/support/text.h"
#include "ui/support/glossary.h"
#include "ui/support/icons.h"

namespace bentscope::ui {
namespace {

/// More than any route has.
constexpr int kMostSteps = 8;

/// "tabu, n = 11: 1,000".
std::string stepLabel(const RouteStep& step) {
    const std::string what = step.method                     ? nameOf(*step.method)
                             : step.kind == StepKind::Family ? "drawn: " + nameOf(*step.family)
                                                             : nameOf(step.kind);
    return fmt::format(
        "{}, {}{}", what,
        step.changedRows ? counted(*step.changedRows, "row") : fmt::format("n = {}", step.n),
        step.nonlinearity ? ": " + grouped(*step.nonlinearity) : "");
}

}  // namespace

RouteStrip::RouteStrip(const std::function<void(std::size_t)>& choose) {
    QLabel* title = termLabel("Route");
    title->setText(withTermsLinked("Route"));
    QBoxLayout* strip = rowOn(this, {title, nullptr});
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (int i = 0; i < kMostSteps; ++i) {
        QPushButton* step =
            button(QString("Step %1").arg(i + 1),
                   "Show the function after this step. The last figure is its nonlinearity.",
                   [=] { choose(i); });
        if (i > 0) withIcon(Icon::Next, step);
        step->setCheckable(true);
        steps_.addButton(step, i);
        strip->insertWidget(i + 1, step);
    }
    setRoute({}, 0);
}

void RouteStrip::setRoute(const Candidate& candidate, std::size_t chosen) {
    const RouteSteps& route = candidate.route;
    setToolTip(asTooltip(route.empty() ? QString() : qs(routeText(route))));
    for (std::size_t i = 0; QAbstractButton * step : steps_.buttons()) {
        step->setVisible(i < std::max<std::size_t>(1, route.size()));
        step->setText(i < route.size() ? qs(stepLabel(route[i])) : "none yet");
        step->setEnabled(i < candidate.waypoints.size() || i + 1 == route.size());
        if (i++ == chosen) step->setChecked(true);
    }
}

}  // namespace bentscope::ui
