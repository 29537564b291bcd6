#include "ui/run/run_views.h"

#include "core/search/progress.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {

RunViews::RunViews(const SearchRunner& runner, Hub& hub, QWidget* owner)
    : genome(new GenomePane(hub)),
      breeding(new BreedingPane(runner)),
      actions(new FunctionActions(hub, [this] { return entries(); })),
      runner_(runner),
      job_(errorsOver(owner)) {
    charts->addView("Progress", progress, "How far selection has come, stage by stage.");
    charts->addView("Fitness", fitness,
                    "The fitness of the leader. It can fall, when a flatter one leads.");
    charts->addView("Front", front);
    LineChart::link({progress, fitness, nonlinearity});
    function->offerWalshSum();
    actions->follow(*function);
    verdict->addLine(route_, VerdictBar::OnStage::Shown);

    connect(&runner, &SearchRunner::began, this, [this] { clear(runner_.snapshot()->settings); });
    connect(&runner, &SearchRunner::changed, this, &RunViews::followRun);
    connect(&runner, &SearchRunner::failed, this, errorsOver(owner));
    connect(timeline, &Timeline::moved, this, &RunViews::followTimeline);
    connect(front, &FrontChart::chosen, this, &RunViews::pickPoint);
    for (LineChart* chart : {progress, fitness, nonlinearity})
        connect(chart, &LineChart::clicked, timeline, &Timeline::goTo);
}

void RunViews::clear(const Settings& settings) {
    job_.cancel();
    wanted_ = candidate_ = nullptr;
    routed_.reset();
    role_ = OnShow::Present;
    const auto blank = std::make_shared<Snapshot>();
    blank->settings = settings;
    plotted_ = blank;
    const bool hasFront = settings.problem.goal.isTradeOff();
    charts->offerView(front, hasFront);
    charts->leadWith(hasFront ? static_cast<QWidget*>(front) : progress);
    plot();
    for (LineChart* chart : {progress, fitness, nonlinearity}) {
        chart->setMoment(std::nullopt);
        chart->showAll();
    }
    timeline->setHistory({});
    timeline->setAside({});
    route_->setVisible(settings.method.takesRoutes());
    route_->setRoute({}, 0);
    const bool hasPool = settings.method.symmetry == SymmetryKind::Evolved;
    const std::array<Genome, std::variant_size_v<Genome>> empty{
        Tree(), Bitstring(), ProjectedPoint(), hasPool ? Genome(TabuState()) : Bitstring(),
        Circuit()};
    genome->display({.genome = empty.at(settings.method.parameters.index())});
    function->setPortrait(nullptr);
    breeding->setLeader(nullptr);
    verdict->setProgress(progressText());
    emit cleared();
}

void RunViews::compareWith(Compared runs) {
    if (std::exchange(compared_, std::move(runs)) != compared_ && plotted_) plot();
}

void RunViews::plot() {
    plotRun({*progress, *fitness, *nonlinearity}, *plotted_, compared_);
    if (plotted_->settings.problem.goal.isTradeOff())
        charts->explain(front, plotFront(*front, *plotted_));
    const std::vector<CandidatePtr>& points = plotted_->history.front;
    const auto own = std::ranges::find(points, candidate_);
    front->setChosen(own == points.end() ? -1 : own - points.begin());
}

OnShow RunViews::onShow() const {
    if (role_ >= OnShow::FrontPoint) return role_;
    if (runner_.snapshot() && candidate_ == runner_.snapshot()->history.best())
        return OnShow::Present;
    const bool looksBack = candidate_ && (role_ == OnShow::Past || !timeline->isAtEnd());
    return looksBack ? OnShow::Past : OnShow::Behind;
}

Entries RunViews::entries() const {
    if (onShow() == OnShow::Present && runner_.snapshot()->history.finds().size() > 1)
        return entriesOf(*runner_.snapshot());
    return function->entries();
}

/// Empty once there is an answer, and while something other than the leader is on show.
QString RunViews::progressText() const {
    const SnapshotPtr& run = runner_.snapshot();
    if (!run || onShow() > OnShow::Behind) return {};
    if (runner_.state() == RunState::Ended)
        return onShow() == OnShow::Behind ? "Drawing the result" : "";
    QString doing = runner_.state() == RunState::Paused ? "Paused" : "Searching";
    const PortraitPtr& shown = function->portrait();
    if (!shown || !candidate_) return doing;
    const Problem& problem = run->settings.problem;
    // Except in the paper's search, a spectrum has to be flat before its signs match.
    const auto least =
        problem.goal.target() && !problem.constructs() && !isPublished(run->settings.method.preset)
            ? bentBound(shown->n())
            : problem.goal.least(Property::Nonlinearity);
    const std::string reached = "nonlinearity " + grouped(shown->analysis.nonlinearity);
    std::string text =
        fmt::format("{:.0f}% of the way",
                    std::floor(100 * ProgressScale(run->settings).of(*candidate_, run->history)));
    if (problem.count > 1)
        text = fmt::format("{} of {} found", grouped(run->history.solutions.size()),
                           grouped(problem.count));
    else if (problem.goal.isTradeOff())
        text = "a front of " + grouped(run->history.front.size()) + " so far";
    else if (least > shown->analysis.nonlinearity)
        text = reached + " of " + grouped(static_cast<Row>(*least));
    else if (const Row missed = shown->mismatches.count(); missed > 0 && !problem.constructs())
        text = fmt::format("{} of {} values match", grouped(rowCount(shown->n()) - missed),
                           grouped(rowCount(shown->n())));
    else if (const Clause* extreme = problem.goal.extreme();
             extreme != nullptr && extreme->property == Property::Nonlinearity)
        text = reached + " so far";
    return doing + ": " + qs(text);
}

void RunViews::followRun() {
    verdict->setProgress(progressText());
    if (!runner_.snapshot() || std::exchange(plotted_, runner_.snapshot()) == runner_.snapshot())
        return;
    plot();
    timeline->setHistory(plotted_->history);
    // While the run is quicker than the drawing, each drawing is allowed to finish.
    if (!job_.isBusy() || runner_.state() != RunState::Running) followTimeline();
}

void RunViews::followTimeline() {
    const CandidatePtr chosen = timeline->chosen();
    if (!chosen || timeline->isAside()) return;
    const bool now = timeline->isAtEnd();
    for (LineChart* chart : {progress, fitness, nonlinearity})
        chart->setMoment(now ? std::nullopt
                             : std::optional(static_cast<double>(chosen->evaluation)));
    genome->showState(now && plotted_->current ? plotted_->current : chosen);
    if (chosen != wanted_)
        prepare({plotted_->settings, chosen, now ? OnShow::Present : OnShow::Past,
                 timeline->beforeChosen()});
}

void RunViews::showCandidate(const Settings& settings, const CandidatePtr& candidate) {
    timeline->setAside("Not from this run");
    genome->showState(candidate);
    prepare({settings, candidate, OnShow::Aside});
}

void RunViews::pickPoint(qsizetype index) {
    timeline->setAside("One function of the front");
    prepare({plotted_->settings, plotted_->history.front.at(index), OnShow::FrontPoint});
}

void RunViews::pickStep(std::size_t step) {
    if (!routed_) return;
    Order order = *routed_;
    if (step == order.step && order.role < OnShow::FrontPoint) {
        timeline->setAside({});
        return followTimeline();
    }
    if (step != order.step) order = {order.settings, order.candidate, OnShow::Step, nullptr, step};
    timeline->setAside(order.role == OnShow::Step ? "A step of the route"
                                                  : "One function of the front");
    prepare(order);
}

PortraitPtr RunViews::Order::portraitAt(std::size_t index) const {
    const RouteSteps& route = candidate->route;
    if (index >= candidate->waypoints.size()) {
        const auto whole = std::make_shared<Portrait>(entryOf(settings, *candidate));
        // No search gave it, so there is none to replay.
        if (role == OnShow::Aside) whole->entry.settings.reset();
        return whole;
    }
    const auto& [function, symmetry, pool] = candidate->waypoints[index];
    const auto part = std::make_shared<Portrait>(Entry{
        .function = function,
        .symmetry = symmetry,
        .origin =
            routeText({route.begin(), route.begin() + static_cast<std::ptrdiff_t>(index) + 1})});
    // No target was set for a step.
    part->target.reset();
    part->mismatches = Marks(TruthTable(part->n()));
    return part;
}

Makeup RunViews::Order::makeupOf(const PortraitPtr& shown) const {
    const RouteSteps& route = candidate->route;
    const std::vector<Waypoint>& waypoints = candidate->waypoints;
    // A step that is no search has nothing of its own to show, and gives way to the search before
    // it.
    std::size_t index = step;
    while (index > 0 && index <= waypoints.size() && !route[index].method) --index;
    const bool isLastSearch =
        route.empty() ||
        !lastMethodOf({route.begin() + static_cast<std::ptrdiff_t>(index) + 1, route.end()});
    const bool keepsGroup =
        index != step && route[index].n == shown->n() && !shown->entry.symmetry.empty();
    const PortraitPtr searched = index == step ? shown : portraitAt(index);
    Makeup made{keepsGroup ? shown : searched,
                isLastSearch ? candidate->genome
                             : TabuState{{},
                                         index < waypoints.size() ? waypoints[index].pool
                                                                  : std::vector<GroupRecord>()},
                terminalNames(settings.problem),
                route.empty() ? candidate->symmetry : searched->entry.symmetry};
    if (index != step) made.prefix = QString("Step %1: ").arg(index + 1);

    const auto markAgainst = [&](const TruthTable& earlier, const QString& name) {
        if (earlier.variables() != searched->n()) return;
        made.changed = std::make_shared<Marks>(searched->entry.function ^ earlier);
        made.since = name;
    };
    const auto starts = settings.problem.starts.functions();
    const auto* tabu = std::get_if<TabuState>(&made.genome);
    if (route.empty()) {
        if (previous &&
            (tabu != nullptr ? tabu->pool.empty() : std::holds_alternative<Bitstring>(made.genome)))
            markAgainst(functionOf(settings, *previous), "the last leader");
    } else if (const std::size_t start = route[0].startIndex.value_or(starts.size());
               start < starts.size()) {
        markAgainst(starts[start], "the start");
    } else if (route[index].changedRows && index - 1 < waypoints.size()) {
        markAgainst(waypoints[index - 1].function, "the step before");
    }
    return made;
}

void RunViews::prepare(const Order& order) {
    wanted_ = order.role < OnShow::FrontPoint ? order.candidate : nullptr;
    job_.start(
        [order, appraisal =
                    order.role == OnShow::Step ? Appraisal() : appraisal_](const std::stop_token&) {
            const PortraitPtr portrait = order.portraitAt(order.step);
            return std::tuple(
                portrait, order.makeupOf(portrait),
                appraisal ? appraisal(order.settings, order.candidate, portrait) : nullptr);
        },
        [order, this](const auto& prepared) {
            const auto& [portrait, made, appraised] = prepared;
            candidate_ = order.candidate;
            role_ = order.role;
            if (role_ != OnShow::Step) routed_ = order;
            function->setPortrait(portrait);
            breeding->setLeader(portrait);
            genome->display(made);
            route_->setRoute(*candidate_, order.step);
            if (!plotted_->history.front.empty()) plot();
            verdict->setProgress(progressText());
            if (appraised) appraised();
            emit shown(order.settings, candidate_);
            if (role_ == OnShow::Step)
                verdict->setTicks(qs(fmt::format("{}  ·  after step {} of {}", meritsOf(*portrait),
                                                 order.step + 1, candidate_->route.size())),
                                  {}, portrait);
        });
}

}  // namespace bentscope::ui
