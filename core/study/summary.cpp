#include "core/study/summary.h"

#include <cmath>
#include <numeric>
#include <set>

#include "core/search/request.h"

namespace bentscope {
namespace {

/// P(U <= u). The counts are the coefficients of the Gaussian binomial (m + n choose m).
double exactLowerTail(std::size_t m, std::size_t n, std::size_t u) {
    std::vector<__int128_t> counts(u + 1);
    counts[0] = 1;
    double total = 1;
    for (std::size_t i = 1; i <= m; ++i) {
        for (std::size_t k = u; k >= n + i; --k) counts[k] -= counts[k - n - i];
        for (std::size_t k = i; k <= u; ++k) counts[k] += counts[k - i];
        total = total * static_cast<double>(n + i) / static_cast<double>(i);
    }
    return static_cast<double>(std::accumulate(counts.begin(), counts.end(), __int128_t{0})) /
           total;
}

using ByFitness = std::array<double, 2>;

std::optional<double> publishedConstruction(const ConstructionSettings& construction,
                                            std::size_t fitness) {
    if (construction.seeds != SeedFunctionKind::SelfDual || construction.second != 0 ||
        construction.allowTrivial)
        return std::nullopt;
    const bool incremental = construction.scheme == Scheme::Incremental;
    if (construction.from == 4)
        return (incremental ? ByFitness{194, 203.719} : ByFitness{238, 238.906})[fitness];
    if (construction.from == 6)
        return (incremental ? ByFitness{192, 192.75} : ByFitness{792, 795.906})[fitness];
    return std::nullopt;
}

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

double quantile(std::vector<double> values, double fraction) {
    std::ranges::sort(values);
    const double position = fraction * static_cast<double>(values.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)],
                     position - static_cast<double>(below));
}

Interval wilsonInterval(std::size_t successes, std::size_t trials) {
    constexpr double kZ = 1.959963984540054;
    const auto n = static_cast<double>(trials);
    const auto k = static_cast<double>(successes);
    const double centre = (k + kZ * kZ / 2) / (n + kZ * kZ);
    const double half = kZ * std::sqrt(k * (n - k) / n + kZ * kZ / 4) / (n + kZ * kZ);
    return {successes == 0 ? 0 : centre - half, successes == trials ? 1 : centre + half};
}

MannWhitney mannWhitney(std::span<const double> first, std::span<const double> second) {
    struct Group {
        double first = 0;
        double second = 0;
    };
    std::map<double, Group> groups;
    for (const double value : first) ++groups[value].first;
    for (const double value : second) ++groups[value].second;
    double u = 0;
    double below = 0;
    double ties = 0;
    for (const auto& [value, group] : groups) {
        u += group.first * (below + group.second / 2);
        below += group.second;
        const double size = group.first + group.second;
        ties += size * size * size - size;
    }
    const auto pairs = static_cast<double>(first.size() * second.size());
    if (ties == 0 && first.size() < 50 && second.size() < 50)
        return {
            u, std::min(1.0, 2 * exactLowerTail(first.size(), second.size(),
                                                static_cast<std::size_t>(std::min(u, pairs - u))))};
    if (groups.size() == 1) return {u, 1};
    const auto n = static_cast<double>(first.size() + second.size());
    const double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
    return {u, std::erfc(std::max(0.0, std::abs(u - pairs / 2) - 0.5) / std::sqrt(2 * variance))};
}

std::vector<double> holm(std::span<const double> pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return pValues[i]; });
    std::vector<double> adjusted(pValues.size());
    double highest = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        highest =
            std::max(highest, static_cast<double>(order.size() - rank) * pValues[order[rank]]);
        adjusted[order[rank]] = std::min(1.0, highest);
    }
    return adjusted;
}

std::optional<double> publishedBest(const Settings& cell) {
    const Request request = requestFor(cell);
    // The paper's limit, min(5, n - 5), read as it is printed.
    const bool atPrintedDepth = request.maxDepth == 5 && cell.n() >= 10;
    const bool asInPaper =
        isPublished(cell.method.preset) && !request.population &&
        (!request.maxDepth || atPrintedDepth) && !request.mutation &&
        cell.method.symmetry == SymmetryKind::None && cell.problem.goal.isTargetAlone() &&
        scoresMirror(cell.problem.fitness) && cell.problem.searchedN() == cell.n();
    if (!asInPaper || cell.n() < 6 || cell.n() > 16) return std::nullopt;
    if (cell.method.kind() == Method::Tree && !cell.problem.rule()) return rowCount(cell.n());
    if (mirrorSign(cell.problem.target()) < 0) return std::nullopt;
    const auto fitness = static_cast<std::size_t>(cell.problem.fitness);
    if (cell.problem.rule()) return publishedConstruction(*cell.problem.rule(), fitness);
    constexpr std::array<ByFitness, 6> kBitstring{
        {{41, 43}, {69, 70}, {101, 103}, {169, 168}, {257, 256}, {471, 481}}};
    return kBitstring[(cell.n() - 6) / 2][fitness];
}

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
