#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/boolean/symmetry.h"
#include "core/construction/construction.h"

namespace bentscope {

enum class Method { Tree, Bitstring, Projection };
constexpr auto namesOf(Method /*tag*/) {
    return names("tree", "bitstring", "projection");
}

enum class Preset { Fast, Paper };
constexpr auto namesOf(Preset /*tag*/) {
    return names("fast", "paper");
}

/// What no two solutions of one search may share.
enum class Distinct { Functions, Classes };
constexpr auto namesOf(Distinct /*tag*/) {
    return names("functions", "classes");
}

/// The completed class that a solution must lie outside.
enum class Outside { Nothing, MaioranaMcFarland };
constexpr auto namesOf(Outside /*tag*/) {
    return names("none", "maiorana-mcfarland");
}

inline constexpr int kMaxSearchVariables = 24;
inline constexpr int kMinPopulation = 3;
inline constexpr int kMaxPopulation = 10'000'000;
inline constexpr int kMaxDepth = 32;
inline constexpr int kMaxJobs = 1024;
inline constexpr std::uint64_t kPaperBudget = 1'000'000;

inline constexpr int kMaxFormulaSize = 16;

/// Raise this when the `fast` preset gives another run for the same stored parameters.
inline constexpr int kAlgorithmVersion = 1;

/// The parameters that a preset decides and the user does not.
struct Tuning {
    /// An attempt ends after this many evaluations without improvement; never if 0.
    std::uint64_t patience = 0;
    int initialDepth = 0;
    int mutationDepth = 0;
    /// No limit if 0.
    std::uint32_t maxNodes = 0;
    double xorBias = 0;
    /// What each unit of the largest |W| above the bent level costs, in units of 2^(n/2) fitness.
    double peakPenalty = 0;
    /// Among equal nonlinearities, prefer the flatter spectrum.
    bool flatnessTieBreak = false;
    /// Of projection search.
    double stepLength = 0;
    /// A drawn symmetry begins with a map whose order divides this; any map if 0.
    std::uint32_t mapOrder = 0;
    /// The most orbits that a drawn symmetry may leave; decided by n if 0.
    std::uint32_t maxOrbits = 0;

    bool operator==(const Tuning&) const = default;
};

/// Everything that decides a run. The same settings give the same result anywhere.
struct Settings {
    int n = 0;
    Method method = Method::Tree;
    Target target = Target::SelfDual;
    Fitness fitness = Fitness::Fit2;
    Preset preset = Preset::Fast;
    std::uint64_t seed = 0;
    std::optional<std::uint64_t> budget;
    int population = 0;
    int maxDepth = 0;
    double mutation = 0;
    int minDegree = 0;
    SymmetryKind symmetry = SymmetryKind::None;
    /// How many distinct functions to find.
    int count = 1;
    Distinct distinct = Distinct::Functions;
    Outside outside = Outside::Nothing;
    int algorithm = kAlgorithmVersion;
    Tuning tuning;
    /// Present when the trees are secondary constructions; n is then the size of their result.
    std::optional<ConstructionSettings> construction;
    /// Not empty when the trees are trace formulas: the n that they are scored on, in rising
    /// order. n is then the last of them.
    std::vector<int> formulaSizes;

    bool evolvesFormulas() const { return !formulaSizes.empty(); }
    /// Whether the trees are constructions of either kind, and not functions of one size.
    bool constructs() const { return construction || evolvesFormulas(); }
    bool operator==(const Settings&) const = default;
};

/// What the user asked for. Whatever is left open comes from the preset.
struct Request {
    int n = 0;
    std::optional<Method> method{};
    std::optional<Target> target{};
    std::optional<Fitness> fitness{};
    Preset preset = Preset::Fast;
    std::optional<std::uint64_t> seed{};
    std::optional<std::uint64_t> budget{};
    std::optional<int> population{};
    std::optional<int> maxDepth{};
    std::optional<double> mutation{};
    int minDegree = 0;
    std::optional<SymmetryKind> symmetry{};
    int count = 1;
    Distinct distinct = Distinct::Functions;
    Outside outside = Outside::Nothing;
    std::optional<ConstructionSettings> construction{};
    std::vector<int> formulaSizes{};
};

/// Throws, with the reason, for a request that is past a limit or known to have no answer.
Settings resolve(const Request& request);

/// The shortest request that gave these settings.
Request requestFor(const Settings& settings);

/// What that request gives with the presets as they are now.
Settings retuned(const Settings& stored);

/// A sentence for the user when the method was picked for them; otherwise empty.
std::string methodNote(const Request& request);

/// Whether this release would repeat the run that these stored settings made.
bool isReplayable(const Settings& settings);

/// Whether a search goes on to further attempts, which more jobs can run ahead.
bool hasRestarts(const Settings& settings);

/// Whether there are to be several solutions, no two of them equivalent.
bool wantsClasses(const Settings& settings);

/// The fitness of a solution.
double optimumOf(const Settings& settings);

/// The n that formulas are scored on, unless the user says otherwise.
std::vector<int> usualFormulaSizes(std::optional<Target> target);

/// "6,8,10", and back.
std::string sizesText(std::span<const int> sizes);
std::vector<int> parseSizes(std::string_view text);

std::vector<std::string> terminalNames(const Settings& settings);

}  // namespace bentscope
