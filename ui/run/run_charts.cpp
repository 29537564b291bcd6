#include "ui/run/run_charts.h"

#include "core/goal/bounds.h"
#include "core/methods/method.h"
#include "core/records/published.h"
#include "core/search/progress.h"
#include "core/search/wording.h"
#include "ui/support/theme.h"
#include "ui/views/goal_words.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

QList<QPointF> leaderSteps(const RunSummary& run, double LeaderPoint::* value) {
    QList<QPointF> points;
    for (const LeaderPoint& leader : run.leaders)
        points << QPointF(static_cast<double>(leader.evaluation), leader.*value);
    return asSteps(points, static_cast<double>(run.evaluations));
}

QStringList traitsOf(const Settings& settings) {
    QStringList traits = qs(choicesText(settings)).split(", ");
    traits.prepend(QString("n = %1").arg(settings.n()));
    if (settings.problem.count > 1) traits << QString("%1 wanted").arg(settings.problem.count);
    return traits;
}

/// For each run, what tells it from the others: its number, or else its seed, and its settings.
QStringList runLabels(const std::vector<const RunSummary*>& runs) {
    QList<QStringList> traits;
    for (const RunSummary* run : runs) traits << traitsOf(run->settings);
    QStringList labels;
    for (qsizetype i = 0; i < traits.size(); ++i) {
        QStringList own = traits[i];
        own.removeIf([&](const QString& trait) {
            return std::ranges::all_of(traits,
                                       [&](const QStringList& all) { return all.contains(trait); });
        });
        if (!runs.back()->key.empty())
            labels << QString("run %1").arg(runs[i]->number) + (own.isEmpty() ? "" : ": " + own[0]);
        else
            labels << (own.isEmpty() ? QString("seed %1").arg(runs[i]->settings.seed)
                                     : own.join(", "));
    }
    return labels;
}

/// The runs on one chart. The first is the present one, if that is drawn.
class Comparing {
public:
    Comparing(const Snapshot& run, const Compared& compared) : present_(summaryOf(run)) {
        present_.number = compared.number;
        if (compared.withOwn) runs_.push_back(&present_);
        for (const RunSummaryPtr& each : compared.others) runs_.push_back(each.get());
        for (const RunSummary* each : runs_)
            end_ = std::max(end_, static_cast<double>(each->evaluations));
        labels_ = runLabels(runs_);
    }

    bool isAlone() const { return runs_.size() == 1 && runs_.front() == &present_; }

    Curve level(const QString& name, double value,
                const QPen& pen = {kGood, 1.5, Qt::DashLine}) const {
        return {name, pen, {{0, value}, {end_, value}}, true};
    }

    /// Whether every run has the present one's size.
    bool shareASize() const {
        return std::ranges::all_of(runs_, [&](const RunSummary* run) {
            return run->settings.n() == present_.settings.n();
        });
    }

    /// `name` is that of a run which is alone.
    std::vector<Curve> leaders(const QString& name, double LeaderPoint::* value) const {
        std::vector<Curve> curves;
        for (qsizetype i = 0; const RunSummary* run : runs_) {
            QPen pen(colourOfRun(run->number), run == &present_ ? 2.4 : 1.8);
            // The colours repeat in the end.
            if (std::ranges::any_of(
                    curves, [&](const Curve& each) { return each.pen.color() == pen.color(); }))
                pen.setStyle(Qt::DashLine);
            curves.push_back({isAlone() ? name : labels_[i++], pen, leaderSteps(*run, value)});
        }
        return curves;
    }

    /// The stages, if every run has the same.
    std::vector<Band> bands() const {
        const ProgressScale scale(present_.settings);
        std::vector<Band> bands;
        for (const StageSpan& span : scale.stages())
            bands.push_back({qs(nameOf(span.stage)), {100 * span.from, 100 * span.to}});
        const bool shared = std::ranges::all_of(runs_, [&](const RunSummary* run) {
            return ProgressScale(run->settings).stages() == scale.stages();
        });
        return shared ? bands : std::vector<Band>{{"each run through its own stages", {0, 100}}};
    }

private:
    RunSummary present_;
    double end_ = 10;
    std::vector<const RunSummary*> runs_;
    QStringList labels_;
};

/// The first few leaders are far below the rest, and would flatten all that follows.
double nonlinearityFloor(const std::vector<Curve>& curves, int n) {
    const double bound = nonlinearityBound(n);
    std::optional<double> lowest;
    for (const Curve& curve : curves)
        for (const QPointF& point : curve.points)
            if (50 * point.x() >= curve.points.back().x())
                lowest = std::min(lowest.value_or(bound), point.y());
    const double low = lowest.value_or(0);
    return std::max(0.0, low - std::max<double>(bentAmplitude(n), (bound - low) / 4));
}

void addNonlinearityLevels(std::vector<Curve>& curves, const Comparing& runs,
                           const Problem& problem) {
    const int n = problem.n();
    if (problem.goal.target()) return curves.push_back(runs.level("bent", bentBound(n)));
    const double bound = nonlinearityCeiling(problem.goal, n);
    curves.push_back(runs.level(QString("bound %1").arg(bound, 0, 'f', 0), bound));
    if (const auto record = publishedNonlinearity(problem.goal, n))
        curves.push_back(runs.level(QString("published %1").arg(*record), *record,
                                    {seriesColour(6), 1.5, Qt::DotLine}));
}

}  // namespace

QColor colourOfRun(int number) {
    // Green is for the levels that a run aims at, and grey for the mean.
    constexpr std::array<std::size_t, 8> kSeries{0, 1, 3, 7, 4, 5, 8, 9};
    return seriesColour(kSeries[std::max(0, number - 1) % kSeries.size()]);
}

void plotRun(const RunCharts& charts, const Snapshot& run, const Compared& compared) {
    const Settings& settings = run.settings;
    const Comparing runs(run, compared);
    const auto& marks = run.history.restartMarks;
    const std::vector<double> restarts(marks.begin(), runs.isAlone() ? marks.end() : marks.begin());
    // A pen of one pixel takes a fast path, and these curves are the jagged ones.
    Curve meanFitness{
        settings.method.row().breeds ? "mean" : "current", QPen(seriesColour(6), 1), {}};
    Curve meanProgress = meanFitness;
    const ProgressScale scale(settings);
    for (const Sample& sample : run.history.samples) {
        const auto x = static_cast<double>(sample.evaluation);
        meanFitness.points << QPointF(x, sample.meanFitness);
        if (sample.meanMerit) meanProgress.points << QPointF(x, 100 * scale.of(*sample.meanMerit));
    }

    std::vector<Curve> curves = runs.leaders("best", &LeaderPoint::progress);
    if (runs.isAlone()) curves.push_back(std::move(meanProgress));
    charts.progress.setBands(runs.bands());
    charts.progress.setCurves(std::move(curves), restarts);

    curves = runs.leaders("leader", &LeaderPoint::fitness);
    if (runs.isAlone()) curves.push_back(std::move(meanFitness));
    if (const double optimum = optimumOf(settings.problem);
        std::isfinite(optimum) && runs.shareASize())
        curves.push_back(runs.level("target", optimum));
    charts.fitness.setCurves(std::move(curves), restarts);

    curves = runs.leaders("leader", &LeaderPoint::nonlinearity);
    charts.nonlinearity.setFloor(nonlinearityFloor(curves, settings.n()));
    if (runs.shareASize()) addNonlinearityLevels(curves, runs, settings.problem);
    charts.nonlinearity.setCurves(std::move(curves), restarts);
}

QString plotFront(FrontChart& chart, const Snapshot& run) {
    const Goal& goal = run.settings.problem.goal;
    const std::vector<Clause> measures = goal.extremes();
    const auto add = [&](QList<QPointF>& points, KnownValues values) {
        points << QPointF(values[measures[0].property], values[measures[1].property]);
    };
    QList<QPointF> ours;
    for (const CandidatePtr& each : run.history.front) add(ours, each->known);
    QList<QPointF> published;
    const Goal recorded = parseGoal("balanced, max nonlinearity, min absolute-indicator");
    for (const PublishedRecord& record : publishedRecords())
        if (record.n == run.settings.n() && record.indicator &&
            std::ranges::is_permutation(goal.clauses, recorded.clauses))
            add(published, {{Property::Nonlinearity, record.nonlinearity},
                            {Property::AbsoluteIndicator, *record.indicator}});
    chart.setFront({qs(rowOf(measures[0].property).label), qs(rowOf(measures[1].property).label)},
                   ours, published);
    return qs(
        fmt::format("A front of {}: click a dot to show one.", counted(ours.size(), "function")));
}

}  // namespace bentscope::ui
