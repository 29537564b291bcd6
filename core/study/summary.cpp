#include "core/study/summary.h"

#include <map>
#include <numeric>
#include <set>

#include "core/study/published.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

std::optional<double> measureOf(const RunRecord& record, Measure measure) {
    switch (measure) {
        case Measure::Fitness: return record.fitness;
        case Measure::Matches: return record.matches;
        case Measure::Nonlinearity: return record.nonlinearity;
        case Measure::Value: return record.value;
        case Measure::Evaluations: break;
    }
    return static_cast<double>(record.evaluations);
}

bool lessIsBetter(Measure measure, const Problem& problem) {
    const Clause* extreme = problem.goal.extreme();
    return measure == Measure::Evaluations ||
           (measure == Measure::Value && extreme != nullptr && extreme->relation == Relation::Min);
}

/// Whether the measure is on one scale for both.
bool compares(Measure measure, const Problem& a, const Problem& b) {
    const bool sameSize = a.searchedN() == b.searchedN();
    const bool haveTargets = a.goal.target() && b.goal.target();
    switch (measure) {
        // With a target the matches stand for it, since they serve for fit1 and fit2 alike.
        case Measure::Fitness:
            return sameSize && !haveTargets && a.goal == b.goal && a.fitness == b.fitness &&
                   a.fitnessName == b.fitnessName;
        case Measure::Matches: return sameSize && haveTargets;
        case Measure::Value: return a.goal == b.goal;
        case Measure::Nonlinearity:
        case Measure::Evaluations: break;
    }
    return true;
}

void addRateAndCost(CellSummary& summary, std::span<const RunRecord> records) {
    const auto successes = static_cast<double>(summary.successes);
    const Interval interval = wilsonInterval(summary.successes, summary.runs);
    summary.successRate = successes / static_cast<double>(summary.runs);
    summary.successLow = interval.low;
    summary.successHigh = interval.high;
    const auto evaluations = measuresOf(records, Measure::Evaluations);
    if (summary.successes > 0)
        summary.expectedEvaluations =
            std::accumulate(evaluations.begin(), evaluations.end(), 0.0) / successes;
}

std::vector<Comparison> testFamily(const Study& study, Measure measure,
                                   const std::vector<CellPair>& pairs) {
    std::vector<Comparison> family;
    for (const CellPair& pair : pairs) {
        const Problem& problem = study.plan().cells[pair.first].problem;
        if (!compares(measure, problem, study.plan().cells[pair.second].problem)) continue;
        const auto a = measuresOf(study.recordsOf(pair.first), measure);
        const auto b = measuresOf(study.recordsOf(pair.second), measure);
        if (a.size() < 2 || b.size() < 2) continue;
        const MannWhitney test = mannWhitney(a, b);
        const double larger = test.u / static_cast<double>(a.size() * b.size());
        family.push_back(
            {pair, measure, test, lessIsBetter(measure, problem) ? 1 - larger : larger, 1});
    }
    const std::vector<double> adjusted =
        holm(mapped(family, [](const Comparison& each) { return each.test.p; }));
    for (std::size_t i = 0; i < family.size(); ++i) family[i].holmP = adjusted[i];
    return family;
}

}  // namespace

std::vector<double> measuresOf(std::span<const RunRecord> records, Measure measure) {
    std::vector<double> values;
    for (const RunRecord& record : records)
        if (const auto value = measureOf(record, measure)) values.push_back(*value);
    return values;
}

CellSummary summarise(const Study& study, std::size_t cell) {
    const std::vector<RunRecord> records = study.recordsOf(cell);
    CellSummary summary;
    const Settings& settings = study.plan().cells[cell];
    summary.publishedBest = publishedBest(settings);
    summary.runs = records.size();
    if (records.empty()) return summary;
    const Problem& problem = settings.problem;
    summary.successes = std::ranges::count_if(
        records, [&](const RunRecord& record) { return succeeded(record, settings); });
    summary.bestFitness = quantile(measuresOf(records, Measure::Fitness), 1);
    summary.medianFitness = quantile(measuresOf(records, Measure::Fitness), 0.5);
    summary.bestNonlinearity = quantile(measuresOf(records, Measure::Nonlinearity), 1);
    if (const auto values = measuresOf(records, Measure::Value); !values.empty()) {
        const double best = lessIsBetter(Measure::Value, problem) ? 0 : 1;
        summary.runsWithValue = values.size();
        summary.bestValue = quantile(values, best);
        summary.medianValue = quantile(values, 0.5);
        summary.worstValue = quantile(values, 1 - best);
    }
    if (!seeksBest(settings)) addRateAndCost(summary, records);
    if (!problem.goal.target()) return summary;
    std::set<TruthTable> classes;
    for (const RunRecord& record : records) {
        classes.insert(record.classes.begin(), record.classes.end());
        summary.unclassified += record.solutions - record.classes.size();
    }
    if (!classes.empty() || summary.unclassified == 0)
        summary.classes = static_cast<double>(classes.size());
    return summary;
}

std::vector<LabelledCell> labelledCells(const Study& study) {
    std::vector<LabelledCell> cells;
    for (const std::string& label : cellLabels(study.plan()))
        cells.push_back({summarise(study, cells.size()), label, study.plan().cells[cells.size()]});
    return cells;
}

std::vector<ConvergencePoint> convergenceOf(const Study& study, std::size_t cell) {
    std::vector<RunRecord> records = study.recordsOf(cell);
    std::erase_if(records, [](const RunRecord& record) { return record.curve.empty(); });
    if (records.empty()) return {};
    const std::uint64_t end = std::ranges::max(mapped(records, &RunRecord::evaluations));
    std::vector<ConvergencePoint> points;
    for (std::uint64_t mark = 0; mark < end;) {
        mark = std::min(end, curveMarkFrom(mark + 1));
        std::vector<CurvePoint> bests;
        for (const RunRecord& record : records)
            if (const auto next =
                    std::ranges::upper_bound(record.curve, mark, {}, &CurvePoint::evaluation);
                next != record.curve.begin())
                bests.push_back(*std::prev(next));
        if (bests.size() < records.size()) continue;
        const auto quartiles = [&](auto member) {
            const auto values =
                mapped(bests, [&](const CurvePoint& best) -> double { return best.*member; });
            return std::array{quantile(values, 0.25), quantile(values, 0.5),
                              quantile(values, 0.75)};
        };
        points.push_back(
            {mark, quartiles(&CurvePoint::fitness), quartiles(&CurvePoint::nonlinearity)});
    }
    return points;
}

std::vector<Comparison> compareCells(const Study& study) {
    std::map<std::string, std::vector<CellPair>> bySetting;
    for (const CellPair& pair : cellPairs(study.plan()))
        if (pair.obstacle == Obstacle::None) bySetting[pair.setting].push_back(pair);
    std::vector<Comparison> all;
    for (const auto& [key, pairs] : bySetting) {
        for (const Measure measure : valuesOf<Measure>())
            std::ranges::move(testFamily(study, measure, pairs), std::back_inserter(all));
    }
    return all;
}

}  // namespace bentscope
