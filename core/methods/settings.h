#pragma once

#include "core/boolean/symmetry.h"
#include "core/problem/problem.h"

namespace bentscope {

/// Each has a row in the table of methods.
enum class Method { Tree, Bitstring, Projection, Tabu, Cartesian };
constexpr auto namesOf(Method /*tag*/) {
    return names("tree", "bitstring", "projection", "tabu", "cartesian");
}

enum class Preset { Fast, Paper };
constexpr auto namesOf(Preset /*tag*/) {
    return names("fast", "paper");
}

/// Whether it is a published algorithm, which has no restarts and is the same in every release.
constexpr bool isPublished(Preset preset) {
    return preset == Preset::Paper;
}

inline constexpr int kMaxDepth = 32;
inline constexpr std::uint64_t kPaperBudget = 1'000'000;

/// The latest version of the `fast` preset. A run carries the first version that could make it.
inline constexpr int kAlgorithmVersion = 3;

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
    /// A tree that joins more variables than this in one part is turned away; no limit if 0.
    int largestPart = 0;
    /// Of tabu search: the steps of one try for each unknown, and the tries in the life of a pool.
    std::uint32_t stepsPerOrbit = 0;
    std::uint32_t poolTries = 0;

    bool operator==(const Tuning&) const = default;
};

struct MethodRow;

/// How to search.
struct MethodSettings {
    Method kind{};
    Preset preset{};
    SymmetryKind symmetry = SymmetryKind::None;
    int population = 0;
    int maxDepth = 0;
    double mutation = 0;
    int algorithm = 1;
    Tuning tuning{};
    /// The generators of a given symmetry.
    Symmetry group{};
    /// That group fixes the result plus this linear function, given as the row of its coefficients.
    Row addedLinear = 0;

    /// See method.h.
    const MethodRow& row() const;
    bool operator==(const MethodSettings&) const = default;
};

/// How long to search.
struct Budget {
    /// No limit if empty.
    std::optional<std::uint64_t> evaluations{};

    std::uint64_t limit() const { return evaluations.value_or(~std::uint64_t{0}); }
    bool operator==(const Budget&) const = default;
};

/// Everything that decides a run. The same settings give the same result anywhere.
struct Settings {
    Problem problem{};
    MethodSettings method{};
    Budget budget{};
    std::uint64_t seed = 0;

    int n() const { return problem.n(); }
    bool operator==(const Settings&) const = default;
};

}  // namespace bentscope
