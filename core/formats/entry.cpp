#include "core/formats/entry.h"

#include "core/tree/tree_text.h"

namespace bentscope {

Entry entryOf(const Settings& settings, TruthTable f, const Tree& tree, const Symmetry& symmetry) {
    Entry entry{.function = std::move(f), .symmetry = symmetry, .settings = settings};
    if (settings.construction)
        entry.origin = fmt::format("The construction {} on its first set of seeds.",
                                   treeText(tree, terminalNames(settings)));
    else
        entry.tree = tree;
    return entry;
}

Entry entryOf(const Settings& settings, const Candidate& candidate) {
    return entryOf(settings, functionOf(settings, candidate), candidate.tree, candidate.symmetry);
}

Entry entryOf(Family family, int n, Target target, std::uint64_t seed) {
    return {.function = generate(family, n, target, seed),
            .origin = fmt::format("{} Seed {}.", originOf(family, target), seed)};
}

std::vector<Entry> entriesOf(const Snapshot& snapshot) {
    std::vector<Entry> entries;
    entries.reserve(snapshot.history.solutions.size());
    for (const CandidatePtr& solution : snapshot.history.solutions)
        entries.push_back(entryOf(snapshot.settings, *solution));
    if (entries.empty() && snapshot.history.best())
        entries.push_back(entryOf(snapshot.settings, *snapshot.history.best()));
    return entries;
}

}  // namespace bentscope
