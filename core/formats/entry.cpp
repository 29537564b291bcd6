#include "core/formats/entry.h"

#include "core/classes/atlas.h"
#include "core/construction/families.h"
#include "core/construction/formula/formula_text.h"
#include "core/problem/lifting.h"
#include "core/route/route.h"
#include "core/search/wording.h"
#include "core/support/lists.h"

namespace bentscope {

bool genomeGivesFind(const Settings& settings) {
    return settings.problem.searchedN() == settings.n() && settings.method.addedLinear == 0;
}

Entry entryOf(const Settings& settings, TruthTable f, const Genome& genome,
              const Symmetry& symmetry) {
    Entry entry{.function = std::move(f),
                .symmetry = lifted(symmetry, settings.n()),
                .settings = settings,
                .origin = detourText(settings)};
    if (settings.problem.rule())
        entry.origin = fmt::format("The construction {} on its first set of seed functions.",
                                   genomeText(genome, settings.problem));
    else if (settings.problem.formula())
        entry.origin = formulaOrigin(treeOf(genome), settings.n());
    else if (genomeGivesFind(settings) && !nounOf(genome).empty())
        entry.genome = genome;
    return entry;
}

Entry entryOf(const Settings& settings, const Candidate& candidate) {
    Entry entry =
        entryOf(settings, functionOf(settings, candidate),
                candidate.isMadeInSteps() ? Genome() : candidate.genome, candidate.symmetry);
    entry.route = routeOf(settings, candidate);
    // With routes, the settings do not tell how it was made.
    if (!candidate.route.empty()) entry.origin = routeText(entry.route);
    return entry;
}

Entry entryOf(const SearchResult& result) {
    if (result.hasBest()) return entryOf(result.run.settings, *result.best);
    return {.function = result.analysis.function,
            .origin = result.run.current
                          ? "The search was stopped before it had scored this function."
                          : "The search was stopped before it had a function, so the zero function "
                            "stands in."};
}

Entry entryOf(Pool pool, int n, Target target, std::uint64_t seed) {
    if (pool != Pool::Uniform) {
        const Family family = pool == Pool::Dillon ? Family::Dillon : Family::MaioranaMcFarland;
        return {.function = generate(family, n, target, seed),
                .origin = fmt::format("{} Seed {}.", originOf(family, target), seed)};
    }
    requireAtlas(n, target);
    Random random(seed);
    return {.function = atlasOf(n).draw(target, random),
            .origin = fmt::format(
                "Drawn evenly among all {} {} functions of {} variables, not a search result. "
                "Seed {}.",
                grouped(atlasOf(n).functionCount()), nameOf(target), n, seed)};
}

Entry atlasEntry(int n, int number, Target target) {
    const Atlas& atlas = atlasOf(n);
    return {.function = atlas.functionOf(atlas.entries.at(number - 1), target),
            .name = "Class " + grouped(number),
            .origin = fmt::format("The canonical form of {} class {} in the atlas for n = {}.",
                                  nameOf(target), grouped(number), n)};
}

std::vector<Entry> entriesOf(const Snapshot& snapshot) {
    const auto entry = [&](const CandidatePtr& each) { return entryOf(snapshot.settings, *each); };
    const History& history = snapshot.history;
    if (history.finds().empty() && history.best()) return {entry(history.best())};
    return mapped(history.finds(), entry);
}

}  // namespace bentscope
