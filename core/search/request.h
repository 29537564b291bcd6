#pragma once

#include "core/methods/settings.h"

namespace bentscope {

/// The completed class that a solution must lie outside.
enum class Outside { Nothing, MaioranaMcFarland };
constexpr auto namesOf(Outside /*tag*/) {
    return names("none", "maiorana-mcfarland");
}

/// What the user asked for. Whatever is left open comes from the preset. The table of settings has
/// a row for each member.
struct Request {
    int n = 0;
    std::optional<Method> method{};
    /// The target, the least degree and the class to leave are added to it.
    std::optional<Goal> goal{};
    std::optional<Target> target{};
    std::optional<Fitness> fitness{};
    Preset preset{};
    std::optional<std::uint64_t> seed{};
    std::optional<std::uint64_t> budget{};
    std::optional<int> population{};
    std::optional<int> maxDepth{};
    std::optional<double> mutation{};
    int minDegree = 0;
    std::optional<SymmetryKind> symmetry{};
    /// `readSymmetry` turns it into the next two.
    std::string symmetryFile{};
    Symmetry group{};
    std::optional<Row> addedLinear{};
    int count = 1;
    Distinct distinct = Distinct::Functions;
    Outside outside = Outside::Nothing;
    std::optional<ConstructionSettings> construction{};
    std::vector<int> formulaSizes{};
    std::optional<int> liftFrom{};
    std::optional<std::uint32_t> maxOrbits{};
    std::optional<std::uint32_t> stepsPerOrbit{};
    std::optional<std::uint32_t> poolTries{};
    std::optional<double> optimum{};
    /// Its row is the file. `readStarts` gives it the functions.
    Starts starts{};
    std::optional<Row> within{};
    /// These two have no row.
    std::shared_ptr<const OwnFitness> ownFitness{};
    std::string fitnessName{};
};

/// What it asks for, apart from what the method decides: a lift, and perhaps the fitness.
Problem problemOf(const Request& request);

/// Throws, with the reason, for a request that is past a limit or known to have no answer.
Settings resolve(const Request& request);

/// Fills in what is open, checking only what the presets rely on. A stored run has its routing.
Settings complete(const Request& request, std::optional<Routing> stored = {});

/// The request that leaves nothing open.
Request statedIn(const Settings& settings);

/// The shortest request that gave these settings.
Request requestFor(const Settings& settings);

/// Whether a request that gave the stored settings may give `now` with the presets as they are.
bool isRetuningOf(const Settings& now, const Settings& stored);

/// The evaluations that a study gives a run which has no budget.
std::uint64_t studyBudgetOf(const Settings& settings);

/// A sentence for the user when the method was picked for them; otherwise empty.
std::string methodNote(const Request& request);

}  // namespace bentscope
