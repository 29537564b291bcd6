#include "ui/run/timeline.h"

#include <QPainter>

#include "core/route/route.h"
#include "ui/support/glossary.h"
#include "ui/support/icons.h"
#include "ui/support/theme.h"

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

Timeline::Timeline() {
    rowOn(this, {new QLabel("Timeline"), slider_, label_, back_}, slider_);
    layout()->setContentsMargins(6, 2, 2, 2);
    slider_->setPageStep(1);
    connect(slider_, &QSlider::valueChanged, this, &Timeline::moveTo);
    onEvents(this, {QEvent::FontChange}, [this] { relabel(); });
    setHistory({});
}

void Timeline::setHistory(const History& history) {
    const bool following = isAtEnd() || history.bests.empty();
    const CandidatePtr held = chosen();
    bests_ = history.bests;
    solutions_ = history.finds().size();
    const QSignalBlocker blocker(slider_);
    slider_->setMaximum(std::max(0, static_cast<int>(bests_.size()) - 1));
    // Old bests may be thinned out, so the place is kept by its evaluation and not by its index.
    const auto place =
        following ? bests_.end()
                  : std::ranges::lower_bound(bests_, held->evaluation, {}, &Candidate::evaluation);
    slider_->setValue(static_cast<int>(place - bests_.begin()));
    slider_->setEnabled(bests_.size() > 1);
    relabel();
}

void Timeline::setAside(const QString& what) {
    aside_ = what;
    relabel();
}

void Timeline::goTo(double evaluation) {
    const auto next = std::ranges::upper_bound(bests_, static_cast<std::uint64_t>(evaluation), {},
                                               &Candidate::evaluation);
    if (!bests_.empty()) moveTo(static_cast<int>(next - bests_.begin()) - 1);
}

void Timeline::goToEnd() {
    if (isAway()) moveTo(slider_->maximum());
}

void Timeline::moveTo(int index) {
    {
        const QSignalBlocker blocker(slider_);
        slider_->setValue(index);
    }
    setAside({});
    emit moved();
}

void Timeline::relabel() {
    const CandidatePtr best = chosen();
    std::string text = "No run yet";
    if (best && isAside())
        text = aside_.toStdString();
    else if (best && !isAtEnd())
        text = "The past, at evaluation " + grouped(best->evaluation);
    else if (solutions_ > 1)
        text = fmt::format("The last of {}; Copy takes all", grouped(solutions_));
    else if (best)
        text = "Now, since evaluation " + grouped(best->evaluation);
    label_->setText(qs(text));
    // The slider must not move under the hand as the text changes.
    label_->setMinimumWidth(fontMetrics().horizontalAdvance("The past, at evaluation 00,000,000"));
    if (back_->isEnabled() == isAway()) return;
    if (back_->hasFocus()) slider_->setFocus();
    back_->setEnabled(isAway());
    update();
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    if (isAway())
        QPainter(this).fillRect(rect(), mixed(palette().color(QPalette::Window), kMinus, 0.35));
}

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
