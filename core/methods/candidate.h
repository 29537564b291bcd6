#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/methods/settings.h"
#include "core/symmetry/description.h"
#include "core/symmetry/pool.h"

namespace bentscope {

/// Above this n, a draw of a symmetry or a function's table takes long enough to be felt.
inline constexpr int kLargestQuick = 16;

struct Score {
    /// What selection compares: the fitness, with any tie-break or penalty.
    double merit = 0;
    double fitness = 0;
};

/// A function that a search has looked at, in the form that its method works on.
struct Candidate {
    Score score;
    /// The evaluation that gave it, counted from 1.
    std::uint64_t evaluation = 0;
    std::int32_t nonlinearity = 0;
    /// The spectrum values as wanted; for a construction, summed over the sets or sizes scored.
    std::uint32_t matches = 0;
    Tree tree{};
    /// A bit for each orbit, for the methods without a tree.
    std::vector<Word> genes{};
    Symmetry symmetry{};
    /// The real-valued point of projection search, for display; the first orbits only.
    std::vector<float> point{};
    /// A linear function, as the row of its coefficients, that is added to what the genome gives.
    Row added = 0;
    /// The best groups of an evolved symmetry at that moment, best first, for display.
    std::vector<GroupRecord> pool{};
    /// What the search has worked out and would be slow to work out again, so that a stopped search
    /// has its result at once: a large function, before any lift,
    std::optional<TruthTable> function{};
    /// and dear values, after it.
    KnownValues known{};
};

/// What each terminal of a direct search stands for: a variable, read at each orbit's
/// representative.
std::vector<TruthTable> terminalTables(int n, const Symmetry& symmetry,
                                       const Control& control = {});

/// The function that the candidate holds, or else that of its genome by the plain exact code. For a
/// construction, its result on the first seed set. For a formula, its function at the largest of
/// the sizes.
TruthTable functionOf(const Settings& settings, const Candidate& candidate);

/// Of a genome that has the values on the orbits.
TruthTable functionOfGenes(const Settings& settings, const Candidate& candidate);

/// The warning that must go with a tree that is read under this symmetry; empty for none.
std::string treeCaveat(const Symmetry& symmetry);

/// Sixteen digits a word, first word first.
std::string genesText(std::span<const Word> genes);
std::vector<Word> parseGenes(std::string_view text);

Json toJson(const Candidate& candidate, const Settings& settings);
Candidate candidateFromJson(const Json& json, const Settings& settings);

}  // namespace bentscope
