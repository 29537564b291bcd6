#pragma once

#include "core/goal/goal.h"
#include "core/support/machine.h"
#include "core/symmetry/group.h"

namespace bentscope {

inline constexpr int kMaxCensusVariables = 20;
inline constexpr std::size_t kMaxCensusOrbits = 2048;

/// Every function that meets the goal, and that the group fixes once `addedLinear` is added.
struct CensusRequest {
    /// From 1 to `kMaxCensusVariables`.
    int n = 0;
    Goal goal{};
    Symmetry group{};
    Row addedLinear = 0;
    Shard shard{};
};

using CensusVisit = std::function<void(const TruthTable&)>;

/// How far a census has come. All before `next` is counted, and nothing after it.
struct CensusState {
    std::map<int, std::uint64_t> byDegree;
    std::uint64_t nodes = 0;
    /// A branch of its tree; empty once it is complete.
    std::optional<std::vector<std::int64_t>> next{std::in_place};

    std::uint64_t count() const;
};

struct CensusOptions {
    /// Gets each function, after it has passed the plain exact code.
    CensusVisit visit{};
    /// It is saved every minute and at the end, and taken up if it is there.
    std::optional<Path> checkpoint{};
    /// A census that is estimated to take longer is refused.
    std::optional<double> mostSeconds{};
    /// Told the estimate before the work starts.
    std::function<void(double seconds)> onEstimate{};
};

struct Census : CensusState {
    /// Why there is no function, if that took no enumeration.
    std::string whyNone;
    /// That of its tree, once it has one. Shares must agree in it.
    std::optional<std::uint64_t> fingerprint;
    /// Why its checkpoint or its output could not be written.
    std::optional<Error> failedSave;

    bool isComplete() const { return !next; }
};

/// Until it is complete or the control is over. A max or min holds for the best in the group.
Census takeCensus(CensusRequest request, const CensusOptions& options, const Control& control = {});

/// All at once, for a census of less than a minute.
std::vector<TruthTable> listCensus(const CensusRequest& request, const Control& control = {});

/// The number of functions, if a census of a few seconds finds fewer than `bound`. It leaves out
/// each max or min.
std::optional<std::uint64_t> countIfBelow(std::uint64_t bound, CensusRequest request,
                                          const Control& control);

/// The number of all functions of up to 8 variables that meet a dual target, without listing them.
/// docs/atlas.md derives the sum that this works out.
std::uint64_t countDuals(int n, Target target, const Control& control = {});

/// The quadratic ones among them, from the alternating matrices that are their own inverse.
void forEachQuadratic(int n, Target target, const CensusVisit& visit);

}  // namespace bentscope
