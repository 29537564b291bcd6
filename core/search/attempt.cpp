#include "core/search/attempt.h"

#include "core/search/bitstring/bitstring_encoding.h"
#include "core/search/construction/construction_objective.h"
#include "core/search/evolution/function_objective.h"
#include "core/search/evolution/steady_state.h"
#include "core/search/projection/projection.h"
#include "core/search/symmetry_draw.h"
#include "core/search/tree/tree_encoding.h"

namespace bentscope {

std::unique_ptr<Attempt> beginAttempt(const Settings& settings, std::uint64_t number,
                                      ScoreCache cache) {
    Random random(deriveSeed(settings.seed, number));
    if (const auto& construction = settings.construction)
        return std::make_unique<SteadyState<TreeEncoding>>(
            settings, Symmetry(), std::make_unique<ConstructionObjective>(settings, *construction),
            cache, random);

    const Symmetry symmetry = drawSymmetry(settings, random);
    if (settings.method == Method::Projection)
        return std::make_unique<Projection>(settings, symmetry, random);
    auto objective = std::make_unique<FunctionObjective>(settings);
    if (settings.method == Method::Tree)
        return std::make_unique<SteadyState<TreeEncoding>>(settings, symmetry, std::move(objective),
                                                           cache, random);
    return std::make_unique<SteadyState<BitstringEncoding>>(settings, symmetry,
                                                            std::move(objective), cache, random);
}

}  // namespace bentscope
