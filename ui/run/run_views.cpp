#include "ui/run/run_views.h"

#include "ui/run/run_charts.h"

namespace bentscope::ui {

RunViews::RunViews(const SearchRunner& runner, QWidget* owner)
    : fitness(new LineChart("Fitness", "fitness")),
      nonlinearity(new LineChart("Nonlinearity", "nonlinearity")),
      timeline(new Timeline),
      genome(new GenomePane),
      function(new FunctionPane),
      runner_(runner),
      job_(errorsOver(owner)) {
    connect(&runner, &SearchRunner::began, this, [this] { clear(runner_.snapshot()->settings); });
    connect(&runner, &SearchRunner::changed, this, &RunViews::followRun);
    connect(&runner, &SearchRunner::failed, this, errorsOver(owner));
    connect(timeline, &Timeline::moved, this, &RunViews::followTimeline);
}

void RunViews::clear(const Settings& settings) {
    job_.cancel();
    wanted_ = nullptr;
    Snapshot blank;
    blank.settings = settings;
    plotFitness(*fitness, blank);
    plotNonlinearity(*nonlinearity, blank);
    for (LineChart* chart : {fitness, nonlinearity}) chart->setMoment(std::nullopt);
    timeline->setBests({});
    genome->expect(settings.method);
    function->setPortrait(nullptr);
}

void RunViews::followRun() {
    if (!runner_.snapshot() || std::exchange(plotted_, runner_.snapshot()) == runner_.snapshot())
        return;
    plotFitness(*fitness, *plotted_);
    plotNonlinearity(*nonlinearity, *plotted_);
    timeline->setBests(plotted_->history.bests);
    // While the run is quicker than the drawing, each drawing is allowed to finish.
    if (!job_.isBusy() || runner_.state() != RunState::Running) followTimeline();
}

void RunViews::followTimeline() {
    const CandidatePtr chosen = timeline->chosen();
    if (!chosen) return;
    for (LineChart* chart : {fitness, nonlinearity})
        chart->setMoment(timeline->isAtEnd()
                             ? std::nullopt
                             : std::optional(static_cast<double>(chosen->evaluation)));
    if (plotted_->settings.method == Method::Projection)
        genome->showPoint(timeline->isAtEnd() && plotted_->current ? plotted_->current : chosen);
    if (chosen != wanted_) showCandidate(plotted_->settings, chosen, timeline->beforeChosen());
}

void RunViews::showCandidate(const Settings& settings, const CandidatePtr& candidate,
                             const CandidatePtr& previous) {
    wanted_ = candidate;
    using Pictures = std::pair<PortraitPtr, std::shared_ptr<const Marks>>;
    job_.start(
        [=](const std::stop_token&) {
            Pictures pictures{
                std::make_shared<Portrait>(entryOf(settings, *candidate), settings.target),
                nullptr};
            if (previous && settings.method == Method::Bitstring)
                pictures.second = std::make_shared<Marks>(pictures.first->entry.function ^
                                                          functionOf(settings, *previous));
            return pictures;
        },
        [=, this](const Pictures& pictures) {
            function->setPortrait(pictures.first);
            if (settings.method == Method::Tree)
                genome->showTree({candidate->tree, terminalNames(settings), candidate->symmetry});
            if (settings.method == Method::Bitstring)
                genome->showBits(pictures.first, pictures.second);
            emit shown(settings, candidate);
        });
}

}  // namespace bentscope::ui
