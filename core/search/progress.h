#pragma once

#include "core/search/result.h"

namespace bentscope {

/// What a search is working on.
enum class Stage { Flatten, FlattenAndRaise, Raise, Match, Leave, Hold, Collect, Meet };
constexpr auto namesOf(Stage /*tag*/) {
    return names("flatten the spectrum", "flatten, raise the degree", "raise the degree",
                 "match the mirror", "leave the known class", "pass the test", "collect the rest",
                 "meet the goal");
}

/// The stretch of the scale that a stage takes.
struct StageSpan {
    Stage stage;
    double from;
    double to;

    bool operator==(const StageSpan&) const = default;
};

/// Lays what selection compares on a scale from 0 to 1. A higher merit is never lower on it, and
/// only the end of the search reaches 1. The fitness has neither property.
class ProgressScale {
public:
    explicit ProgressScale(const Settings& settings);

    /// In the order in which selection settles them.
    const std::vector<StageSpan>& stages() const { return stages_; }
    /// Of a merit, when the search holds so many solutions.
    double of(double merit, std::size_t solutions = 0) const;
    /// Of one of the history's bests.
    double of(const Candidate& best, const History& history) const;
    /// Empty at 1.
    std::optional<Stage> stageAt(double progress) const;

private:
    double shareOf(Stage stage, double merit, std::size_t solutions) const;
    double flatnessOf(double merit, int degrees) const;

    double nearnessOf(double merit) const;

    Settings settings_;
    double optimum_;
    std::vector<StageSpan> stages_;
};

/// How many solutions the search held once it had made this evaluation.
std::size_t solutionsBy(const History& history, std::uint64_t evaluation);

}  // namespace bentscope
