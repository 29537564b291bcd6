#pragma once

#include "core/boolean/sbox.h"
#include "core/construction/proof.h"
#include "core/formats/entry.h"
#include "core/support/json.h"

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

/// Its summary. What is past a size limit is null.
inline Json sboxJson(const Sbox& box, const Control& control = {}) {
    const Sbox::Summary summary = box.summary(control);
    Json json{{"inputs", box.inputs()},
              {"outputs", box.outputs()},
              {"bijective", box.isBijective()},
              {"nonlinearity", valueOrNull(summary.nonlinearity)},
              {"degree", valueOrNull(summary.degree)},
              {"least_degree", valueOrNull(summary.leastDegree)},
              {"differential_uniformity", valueOrNull(summary.differentialUniformity)}};
    if (box.isBijective()) json["boomerang_uniformity"] = valueOrNull(summary.boomerangUniformity);
    return json;
}

}  // namespace bentscope
