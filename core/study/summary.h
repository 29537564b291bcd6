#pragma once

#include "core/study/study.h"

namespace bentscope {

/// With linear interpolation, as R and numpy do by default. The values must not be empty.
double quantile(std::vector<double> values, double fraction);

struct Interval {
    double low;
    double high;
};

/// Wilson's 95% score interval for a rate.
Interval wilsonInterval(std::size_t successes, std::size_t trials);

struct MannWhitney {
    /// The pairs in which the first sample is larger, a tie counting half.
    double u;
    /// Two-sided.
    double p;
};

/// Exact for samples under 50 without ties, and otherwise by the normal
/// approximation with corrections for ties and continuity.
MannWhitney mannWhitney(std::span<const double> first, std::span<const double> second);

/// Holm's step-down adjustment, in the order given.
std::vector<double> holm(std::span<const double> pValues);

/// The best fitness that Carlet et al. print for these settings, whatever the budget.
std::optional<double> publishedBest(const Settings& cell);

/// `Value` is that of a goal's max or min.
enum class Measure { Fitness, Matches, Nonlinearity, Evaluations, Value };
constexpr auto namesOf(Measure /*tag*/) {
    return names("fitness", "matches", "nonlinearity", "evaluations", "value");
}

/// Of the records that have it.
std::vector<double> measuresOf(std::span<const RunRecord> records, Measure measure);

/// The figures are empty until there is a run to take them from.
struct CellSummary {
    std::size_t runs = 0;
    std::size_t successes = 0;
    std::optional<double> bestFitness;
    std::optional<double> medianFitness;
    std::optional<double> bestNonlinearity;
    /// Of the goal's max or min, over the runs that met the other clauses.
    std::size_t runsWithValue = 0;
    std::optional<double> bestValue;
    std::optional<double> medianValue;
    std::optional<double> worstValue;
    /// These four are empty for a cell that `seeksBest`.
    std::optional<double> successRate;
    std::optional<double> successLow;
    std::optional<double> successHigh;
    /// All evaluations over the successes: the cost of a solution, starting again at the budget.
    std::optional<double> expectedEvaluations;
    /// How many classes its solutions are known to make; empty while none has been classified.
    std::optional<double> classes;
    /// The solutions that have no part in that.
    std::size_t unclassified = 0;
    /// The paper's best of 30, for a cell with the paper's settings.
    std::optional<double> publishedBest;
};

CellSummary summarise(const Study& study, std::size_t cell);

/// A cell of a study's plan, with its summary.
struct LabelledCell : CellSummary {
    std::string label;
    Settings settings;
};

/// In the order of the plan.
std::vector<LabelledCell> labelledCells(const Study& study);

/// The quartiles, over a cell's runs, of their best so far. A run that has ended keeps its last.
struct ConvergencePoint {
    std::uint64_t evaluations;
    /// The lower quartile, the median and the upper quartile.
    std::array<double, 3> fitness;
    std::array<double, 3> nonlinearity;
};

/// At each mark until the longest run ends. Only the runs that have a curve count.
std::vector<ConvergencePoint> convergenceOf(const Study& study, std::size_t cell);

/// A test between the cells of a pair that has no obstacle.
struct Comparison : CellPair {
    Measure measure;
    MannWhitney test;
    /// The chance that a run of the first cell does better than one of the second, ties halved.
    double firstBetter;
    /// Adjusted over all tests of the same setting and measure.
    double holmP;
};

std::vector<Comparison> compareCells(const Study& study);

}  // namespace bentscope
