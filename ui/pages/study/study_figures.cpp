#include "ui/pages/study/study_figures.h"

#include <set>

#include "core/goal/bounds.h"
#include "core/study/report.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/views/printing.h"

namespace bentscope::ui {
namespace {

constexpr QSize kExportSize(760, 440);

template <class Keep>
void keepIfAny(std::vector<std::size_t>& cells, const Plan& plan, Keep keep) {
    const auto wanted = [&](std::size_t cell) { return keep(plan.cells[cell]); };
    if (std::ranges::any_of(cells, wanted)) std::erase_if(cells, std::not_fn(wanted));
}

std::vector<std::size_t> cellsIn(const Study& study, FigureScope scope) {
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < study.plan().cells.size(); ++cell)
        if (study.plan().cells[cell].n() == scope.n && !study.recordsOf(cell).empty())
            cells.push_back(cell);
    if (!scope.withPaperBitstrings) keepIfAny(cells, study.plan(), std::not_fn(isPaperBitstring));
    return cells;
}

/// The level that a figure marks, if its cells share one, and the end of its title.
std::pair<std::optional<double>, QString> levelAmong(const std::set<double>& levels,
                                                     const QString& name) {
    if (levels.size() == 1 && std::isinf(*levels.begin()))
        return {std::nullopt, "no optimum is known"};
    if (levels.size() == 1) return {*levels.begin(), "dashed: " + name};
    return {std::nullopt, levels.empty() ? "no such runs" : "the scales differ"};
}

QPen penOfCurve(std::size_t index) {
    constexpr std::array kDashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    return {seriesColour(index), 2, kDashes[index % kDashes.size()]};
}

void exportBoxes(const Study& study, FigureScope scope, Measure measure, const Path& stem) {
    BoxChart boxes(qs(nameOf(measure)));
    if (!plotBoxes(boxes, study, scope, measure).empty() || measure != Measure::Value)
        exportInAllFormats(boxes, kExportSize, stem);
}

}  // namespace

bool isPaperBitstring(const Settings& cell) {
    return cell.method.kind() == Method::Bitstring && publishedBest(cell);
}

std::vector<std::vector<RunId>> plotBoxes(BoxChart& chart, const Study& study, FigureScope scope,
                                          Measure measure) {
    const Plan& plan = study.plan();
    const std::vector<std::string> labels = cellLabels(plan);
    std::vector<std::size_t> cells = cellsIn(study, scope);
    // Nonlinearity as a fitness is on another scale, and has its own figure.
    if (measure == Measure::Fitness)
        keepIfAny(cells, plan,
                  [](const Settings& cell) { return scoredTarget(cell.problem) != Target::Bent; });
    std::vector<BoxValues> boxes;
    std::vector<std::vector<RunId>> runs;
    std::set<double> levels;
    std::set<QString> sought;
    for (const std::size_t cell : cells) {
        const Problem& problem = plan.cells[cell].problem;
        const std::vector<double> values = measuresOf(study.recordsOf(cell), measure);
        if (values.empty()) continue;
        boxes.push_back({qs(labels[cell]), values});
        runs.push_back(study.finishedRuns(cell));
        levels.insert(measure == Measure::Value ? boundOfExtreme(problem.goal, scope.n)
                                                : optimumOf(problem));
        if (measure != Measure::Value) continue;
        sought.insert(qs(clauseText(*problem.goal.extreme())));
        std::erase_if(runs.back(), [&](RunId id) { return !study.record(id)->value; });
    }
    QString title = "Nonlinearity of each run's best";
    std::pair level = levelAmong({1.0 * nonlinearityBound(scope.n)},
                                 scope.n % 2 == 0 ? "bent" : "the upper bound");
    if (measure == Measure::Fitness) {
        title = "Best fitness of each run";
        level = levelAmong(levels, "the optimum");
    } else if (measure == Measure::Value) {
        title =
            "What each run reached of " + (sought.size() == 1 ? *sought.begin() : "its max or min");
        level = levelAmong(levels, "the proved bound");
    }
    chart.setBoxes(std::move(boxes),
                   QString("%1, n = %2 (%3)").arg(title).arg(scope.n).arg(level.second),
                   level.first);
    return runs;
}

LineChart* makeRunLengthChart() {
    return new LineChart("Run lengths", "% of runs solved", Scale::Logarithmic);
}

void plotRunLengths(LineChart& chart, const Study& study, FigureScope scope) {
    const std::vector<std::string> labels = cellLabels(study.plan());
    std::vector<Curve> curves;
    for (const std::size_t cell : cellsIn(study, scope)) {
        std::vector<RunRecord> records = study.recordsOf(cell);
        std::ranges::sort(records, {}, &RunRecord::evaluations);
        QList<QPointF> points{{static_cast<double>(records.front().evaluations), 0}};
        for (const RunRecord& record : records)
            if (succeeded(record, study.plan().cells[cell]))
                points << QPointF(
                    static_cast<double>(record.evaluations),
                    100 * static_cast<double>(points.size()) / static_cast<double>(records.size()));
        curves.push_back(
            {qs(labels[cell]), penOfCurve(curves.size()),
             asSteps(points, static_cast<double>(study.plan().cells[cell].budget.limit()))});
    }
    chart.chart()->setTitle(QString("Runs solved within so many evaluations, n = %1").arg(scope.n));
    chart.setCurves(std::move(curves));
}

LineChart* makeConvergenceChart() {
    return new LineChart("Convergence", {}, Scale::Logarithmic);
}

void plotConvergence(LineChart& chart, const Study& study, FigureScope scope) {
    const Plan& plan = study.plan();
    const std::vector<std::string> labels = cellLabels(plan);
    const std::vector<std::size_t> cells = cellsIn(study, scope);
    // The fraction that fit2 adds to fit1 leaves the two on one scale.
    const bool byFitness = std::ranges::all_of(cells, [&](std::size_t cell) {
        const Settings& first = plan.cells[cells.front()];
        return fitnessNameOf(plan.cells[cell]) == fitnessNameOf(first) ||
               (scoresMirror(plan.cells[cell].problem.fitness) &&
                scoresMirror(first.problem.fitness));
    });
    std::vector<Curve> curves;
    for (const std::size_t cell : cells) {
        Curve curve{qs(labels[cell]), penOfCurve(curves.size()), {}};
        for (const auto& [evaluations, fitness, nonlinearity] : convergenceOf(study, cell)) {
            const auto [low, median, high] = byFitness ? fitness : nonlinearity;
            // What stands for a callable's minus infinity would flatten the chart.
            if (low < -1e100) continue;
            const auto x = static_cast<double>(evaluations);
            curve.lows << QPointF(x, low);
            curve.points << QPointF(x, median);
            curve.highs << QPointF(x, high);
        }
        if (!curve.points.empty()) curves.push_back(std::move(curve));
    }
    chart.setValueTitle(byFitness ? "fitness" : "nonlinearity");
    chart.chart()->setTitle(QString("%1, n = %2 (median, and quartiles shaded)")
                                .arg(byFitness ? "The best so far" : "The leader of each run")
                                .arg(scope.n));
    chart.setCurves(std::move(curves));
}

void exportStudy(const Study& study, const Path& directory) {
    makeDirectories(directory);
    for (const int n : study.plan().sizes()) {
        const bool hasPaperFigure = std::ranges::any_of(
            study.plan().cells,
            [n](const Settings& cell) { return cell.n() == n && isPaperBitstring(cell); });
        for (const Measure measure : {Measure::Fitness, Measure::Nonlinearity, Measure::Value}) {
            const std::string name = fmt::format("{}-n{}", nameOf(measure), n);
            exportBoxes(study, {n}, measure, directory / name);
            if (hasPaperFigure)
                exportBoxes(study, {n, false}, measure, directory / (name + "-without-bitstrings"));
        }
        const std::unique_ptr<LineChart> lengths(makeRunLengthChart());
        plotRunLengths(*lengths, study, {n});
        exportInAllFormats(*lengths, kExportSize, directory / fmt::format("run-lengths-n{}", n));
        const std::unique_ptr<LineChart> convergence(makeConvergenceChart());
        plotConvergence(*convergence, study, {n});
        if (!convergence->curves().empty())
            exportInAllFormats(*convergence, kExportSize,
                               directory / fmt::format("convergence-n{}", n));
    }
    writeFile(
        directory / "conclusions.txt",
        fmt::format("{}\n{}", fmt::join(conclusionsOf(study), "\n"), budgetCaveat(study.plan())));
    for (const auto& [name, table] : {std::pair{"bests", bestsTable(study)},
                                      {"success", successTable(study)},
                                      {"values", valuesTable(study)},
                                      {"tests", testsTable(study)}}) {
        if (table.rows.empty() && name == std::string_view("values")) continue;
        writeFile(directory / fmt::format("{}.csv", name), csvText(table));
        writeFile(directory / fmt::format("{}.tex", name), latexText(table));
    }
}

}  // namespace bentscope::ui
