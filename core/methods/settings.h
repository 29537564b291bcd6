#pragma once

#include "core/methods/bitstring/bitstring_method.h"
#include "core/methods/cartesian/cartesian_method.h"
#include "core/methods/projection/projection_method.h"
#include "core/methods/tabu/tabu_method.h"
#include "core/methods/tree/tree_method.h"
#include "core/problem/scoring.h"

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
inline constexpr int kAlgorithmVersion = 4;

/// Those of each method, in the order of `Method`. Their `forEach` visits each with its stored key,
/// and the format version that brought it. One after version 1 is stored only if it is not 0.
using Parameters = std::variant<TreeParameters, BitstringParameters, ProjectionParameters,
                                TabuParameters, CircuitParameters>;

/// What selection adds to one of the paper's fitnesses.
struct Shaping {
    /// What each unit of the largest |W| above the bent level costs, in units of 2^(n/2) fitness.
    double peakPenalty = 0;
    /// Among equal nonlinearities, prefer the flatter spectrum.
    bool flatnessTieBreak = false;

    bool operator==(const Shaping&) const = default;
};

/// What the attempts of a search are: runs of the method, or turns of routes (core/route). Those
/// may search by that method alone, or by any, with that one first in line.
enum class Routing { None, OneMethod, AnyMethod };
constexpr auto namesOf(Routing /*tag*/) {
    return names("none", "one-method", "any-method");
}

struct MethodRow;

/// How to search.
struct MethodSettings {
    Parameters parameters{};
    Preset preset{};
    SymmetryKind symmetry = SymmetryKind::None;
    int population = 0;
    int maxDepth = 0;
    double mutation = 0;
    int algorithm = 1;
    /// An attempt ends after this many evaluations without improvement; never if 0.
    std::uint64_t patience = 0;
    Shaping shaping{};
    /// The generators of a given symmetry.
    Symmetry group{};
    /// That group fixes the result plus this linear function, given as the row of its coefficients.
    Row addedLinear = 0;
    Routing routing = Routing::None;

    bool takesRoutes() const { return routing != Routing::None; }
    Method kind() const { return static_cast<Method>(parameters.index()); }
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
