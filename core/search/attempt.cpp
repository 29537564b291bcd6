#include "core/search/attempt.h"

#include "core/search/bitstring/bitstring_encoding.h"
#include "core/search/construction/construction_objective.h"
#include "core/search/evolution/function_objective.h"
#include "core/search/evolution/steady_state.h"
#include "core/search/evolution/table_scorer.h"
#include "core/search/formula/formula_scorer.h"
#include "core/search/projection/projection.h"
#include "core/search/symmetry_draw.h"
#include "core/search/tree/parts_scorer.h"

namespace bentscope {

std::unique_ptr<Attempt> beginAttempt(const Settings& settings, std::uint64_t number,
                                      ScoreCache cache) {
    Random random(deriveSeed(settings.seed, number));
    const Symmetry symmetry = drawSymmetry(settings, random);
    const auto evolving = [&]<class Encoding, class Scorer>(std::type_identity<Encoding>,
                                                            Scorer scorer) {
        return std::make_unique<SteadyState<Encoding, Scorer>>(settings, symmetry,
                                                               std::move(scorer), cache, random);
    };
    constexpr std::type_identity<TreeEncoding> kTrees;
    if (settings.method == Method::Projection)
        return std::make_unique<Projection>(settings, symmetry, random);
    if (settings.evolvesFormulas())
        return evolving(std::type_identity<FormulaEncoding>(), FormulaScorer(settings, cache));
    if (const auto& construction = settings.construction)
        return evolving(
            kTrees,
            TableScorer(settings, std::make_unique<ConstructionObjective>(settings, *construction),
                        cache));
    if (settings.method == Method::Tree && cache == ScoreCache::On && PartsScorer::suits(settings))
        return evolving(kTrees, PartsScorer(settings));
    TableScorer scorer(settings, std::make_unique<FunctionObjective>(settings), cache);
    if (settings.method == Method::Tree) return evolving(kTrees, std::move(scorer));
    return evolving(std::type_identity<BitstringEncoding>(), std::move(scorer));
}

}  // namespace bentscope
