#pragma once

#include "core/boolean/analysis.h"
#include "core/construction/proof.h"
#include "core/formats/entry.h"
#include "core/support/stored.h"

namespace bentscope {

/// Whatever the programs print or save that holds functions.
inline constexpr StoredFormat kFunctionsFormat{"bentscope-functions", 1};
/// The file of one run of a study, which holds a function if the run found one.
inline constexpr StoredFormat kStudyRunFormat{"bentscope-study-run", 1};

/// The first leaves out the ANF.
enum class Detail { Brief, Usual, All };

/// The witnesses of the algebraic immunity and of normality; null if there is none, or n is too
/// large.
Json annihilatorJson(const TruthTable& f, const Control& control = {});
Json flatJson(const TruthTable& f, const Control& control = {});

Json functionJson(const Analysis& analysis, Detail detail = Detail::Usual);

/// The function, with its name, tree, symmetry and settings where it has them.
Json entryJson(const Entry& entry, const Analysis& analysis, Detail detail = Detail::Usual);
Json entryJson(const Entry& entry);

/// The outcome of a search or of a construction search.
Json resultJson(const SearchResult& result);

}  // namespace bentscope
