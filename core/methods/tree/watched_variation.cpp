#include "core/methods/tree/variation.h"

namespace bentscope {
namespace {

Change untouched(Variation kind, TreeView before, Tree result) {
    const std::size_t length = result.size();
    return {.kind = kind,
            .removed = std::vector<bool>(before.size()),
            .added = std::vector<bool>(length),
            .result = {.tree = std::move(result), .length = length}};
}

void flagSubtree(std::vector<bool>& flags, TreeView tree, std::size_t index) {
    std::fill_n(flags.begin() + static_cast<std::ptrdiff_t>(index), tree[index].size, true);
}

/// Flags where a uniform crossover chose the second parent and that made a difference.
struct Mixture {
    void flag(std::size_t own, std::size_t other, std::size_t mixed) const {
        const TreeView child = change.result.tree;
        if (std::ranges::equal(subtreeAt(first, own), subtreeAt(child, mixed))) return;
        const int arity = arityOf(first[own].op);
        if (arity == 0 || arity != arityOf(second[other].op)) {
            flagSubtree(change.removed, first, own);
            flagSubtree(change.given, second, other);
            return flagSubtree(change.added, child, mixed);
        }
        if (child[mixed].op != first[own].op)
            change.removed[own] = change.given[other] = change.added[mixed] = true;
        for (int i = 0; i < arity; ++i)
            flag(childrenOf(first, own)[i], childrenOf(second, other)[i],
                 childrenOf(child, mixed)[i]);
    }

    TreeView first;
    TreeView second;
    Change& change;
};

}  // namespace

TreeId TreeVariation::cross(Variation kind, TreeId first, TreeId second, Random& random,
                            Change& change) {
    grafted_ = false;
    donor_ = {};
    const TreeId child = cross(kind, first, second, random);
    const Tree own = forest_.flatten(first);
    const Tree other = forest_.flatten(second);
    change = untouched(kind, own, forest_.flatten(child));
    change.given.resize(other.size());
    if (kind == Variation::Uniform) Mixture{own, other, change}.flag(0, 0, 0);
    if (!grafted_) return child;
    flagGraft(own, change);
    const bool wasDrawn = kind == Variation::Subtree || kind == Variation::SizeFair;
    flagSubtree(change.given, other, wasDrawn ? placeOfDonor(other) : placeOfCut(other));
    return child;
}

TreeId TreeVariation::mutate(TreeId tree, Random& random, Change& change) {
    grafted_ = false;
    const TreeId mutant = mutate(tree, random);
    const Tree before = forest_.flatten(tree);
    change = untouched(Variation::Regrow, before, forest_.flatten(mutant));
    if (grafted_) flagGraft(before, change);
    return mutant;
}

void TreeVariation::flagGraft(TreeView before, Change& change) const {
    const std::size_t place = placeOfCut(before);
    flagSubtree(change.removed, before, place);
    flagSubtree(change.added, change.result.tree, place);
}

std::size_t TreeVariation::placeOfCut(TreeView tree) const {
    std::size_t place = 0;
    for (const Turn& turn : std::span(path_).first(depth_))
        place = childrenOf(tree, place)[turn.child];
    return place;
}

std::size_t TreeVariation::placeOfDonor(TreeView tree) const {
    if (donor_.size == 0) return donor_.number;
    std::uint32_t passed = 0;
    for (std::size_t place = 0;; ++place)
        if (tree[place].size == donor_.size && passed++ == donor_.number) return place;
}

}  // namespace bentscope
