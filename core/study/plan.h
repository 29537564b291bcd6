#pragma once

#include "core/methods/settings.h"
#include "core/support/json.h"

// What tells the cells of a plan apart.
namespace bentscope {

/// What a user writes: grids of settings.
inline constexpr StoredFormat kPlanFormat{"bentscope-plan", 1};
/// What a study keeps: the same plan with every cell resolved.
inline constexpr StoredFormat kStudyFormat{"bentscope-study", 4};

inline constexpr int kUsualRuns = 30;

struct Plan {
    std::string name;
    int runs = 0;
    std::uint64_t seed = 0;
    /// Their own seeds are 0.
    std::vector<Settings> cells{};

    std::size_t totalRuns() const { return cells.size() * runs; }
    /// The values of n among the cells, in rising order.
    std::vector<int> sizes() const;
    /// The seed comes from what the cell is and not from its place, so a smaller plan makes
    /// the same runs as a larger one. The budget has no part in it.
    Settings settingsOf(std::size_t cell, int run) const;
    bool operator==(const Plan&) const = default;
};

/// What a caller may change in a plan.
struct PlanChanges {
    std::optional<int> runs{};
    /// Replaces each grid's n, or its seed size for constructions.
    std::vector<int> sizes{};
    std::optional<std::uint64_t> budget{};
    /// Python's callables, by the names that stand for them under "fitness".
    std::map<std::string, std::shared_ptr<const OwnFitness>> fitnesses{};
};

enum class BuiltInPlan { Paper, PaperConstructions, PaperDepth5 };
constexpr auto namesOf(BuiltInPlan /*tag*/) {
    return names("paper", "paper-constructions", "paper-depth-5");
}

Plan builtInPlan(BuiltInPlan which, const PlanChanges& changes = {});

/// One search many times, from seeds of the plan's own. Each run ends at its first solution, and
/// the plan's name says what the search is.
Plan planAround(const Settings& search, const PlanChanges& changes);

/// Every combination of the values that `axes` lists, where each takes only the settings that it
/// has. Those that cannot be run are left out, and their reasons added to `leftOut`.
Plan planOfAxes(const Json& axes, const PlanChanges& changes, std::vector<std::string>& leftOut);

/// Reads either format.
Plan planFromJson(const Json& json, const PlanChanges& changes = {});
Json toJson(const Plan& plan);

/// The name of the cell's fitness, or of its callable.
std::string fitnessNameOf(const Settings& cell);

/// The settings that the user decides, without seed and tuning.
Json cellJson(const Settings& cell);

/// A label for each cell, from the settings other than n that tell the cells apart.
std::vector<std::string> cellLabels(const Plan& plan);

/// Why the runs of two cells cannot be set against each other in a test.
enum class Obstacle { None, SharedSeeds, UnequalBudgets };
constexpr auto namesOf(Obstacle /*tag*/) {
    return names("none", "shared-seeds", "unequal-budgets");
}

/// Two cells that differ in one setting, other than the size, and in what follows from it.
struct CellPair {
    std::string setting;
    std::size_t first;
    std::size_t second;
    Obstacle obstacle;

    auto operator<=>(const CellPair&) const = default;
};

/// In rising order.
std::vector<CellPair> cellPairs(const Plan& plan);

}  // namespace bentscope
