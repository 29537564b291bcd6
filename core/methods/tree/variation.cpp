#include "core/methods/tree/variation.h"

namespace bentscope {
namespace {

/// Makes a full or a grown subtree, 50/50. A full one has every leaf at `depth`.
struct Grower {
    /// A grown tree draws evenly among operators and terminals together.
    TreeId subtree(int depth) {
        const bool stops = depth == 0 || (!full && random.below(kOperatorCount + rules.terminals) >=
                                                       kOperatorCount);
        return stops ? static_cast<TreeId>(random.below(rules.terminals)) : branch(depth);
    }

    TreeId branch(int depth) {
        const bool biased = rules.xorBias > 0 && random.chance(rules.xorBias);
        const Op op = biased ? rules.operators.sum : rules.operators[random.below(kOperatorCount)];
        const TreeId first = subtree(depth - 1);
        const TreeId second = arityOf(op) == 1 ? first : subtree(depth - 1);
        if (arityOf(op) == 3) return forest.join(op, first, second, subtree(depth - 1));
        return depth == 1 ? forest.joinTerminals(op, first, second)
                          : forest.join(op, first, second, second);
    }

    Forest& forest;
    const TreeRules& rules;
    Random& random;
    bool full = random.coin();
};

// These decide which random numbers a run draws, so they are fixed with the paper preset.
constexpr int kTries = 5;
constexpr int kGuesses = 6;
constexpr double kOperatorPointChance = 0.9;

/// The child that holds node `index`, which becomes the number of that node in the child.
std::uint32_t stepDown(const Root& root, std::uint32_t& index) {
    const std::uint32_t child =
        (index >= root.starts[1] ? 1U : 0U) + (index >= root.starts[2] ? 1U : 0U);
    index -= root.starts[child];
    return child;
}

/// Calls `draw`, which gives a node of the tree, until it gives the kind that chance has picked.
template <class Draw>
TreeId favouringOperators(const Forest& forest, TreeId tree, Random& random, Draw draw) {
    if (forest[tree].size == 1) return tree;
    const bool wantOperator = random.chance(kOperatorPointChance);
    for (;;)
        if (const TreeId node = draw(); (forest[node].size > 1) == wantOperator) return node;
}

void listOfSize(const Forest& forest, TreeId tree, std::uint32_t size, std::vector<TreeId>& found) {
    const Root& root = forest[tree];
    if (root.size == size) return found.push_back(tree);
    if (root.size < size || (root.sizes & sizeBit(size)) == 0) return;
    for (int i = 0; i < arityOf(root.op); ++i) listOfSize(forest, root.children[i], size, found);
}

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

TreeId growTree(Forest& forest, const TreeRules& rules, Random& random) {
    return Grower{forest, rules, random}.branch(rules.initialDepth);
}

Tree randomTree(const TreeRules& rules, Random& random) {
    Forest forest(rules.terminals);
    return forest.flatten(growTree(forest, rules, random));
}

TreeId TreeVariation::cross(Variation kind, TreeId first, TreeId second, Random& random) {
    for (int attempt = 0; attempt < kTries; ++attempt) {
        if (kind == Variation::Uniform) {
            const TreeId child = mixUniformly(first, second, random);
            if (forest_[child].size <= rules_.maxNodes) return child;
        } else if (const auto donor = chooseDonor(kind, first, second, random)) {
            if (fits(*donor)) return graft(*donor);
        }
    }
    return first;
}

TreeId TreeVariation::mutate(TreeId tree, Random& random) {
    for (int attempt = 0; attempt < kTries; ++attempt) {
        cutAt(tree, random.below(forest_[tree].size));
        const int depth = std::min(rules_.maxDepth - depth_, rules_.mutationDepth);
        const TreeId branch = Grower{forest_, rules_, random}.subtree(depth);
        if (fits(branch)) return graft(branch);
    }
    return tree;
}

/// Each shared node comes from either parent; where arities differ, its whole subtree does.
inline TreeId TreeVariation::mixUniformly(TreeId first, TreeId second, Random& random) {
    const std::array<TreeId, 2> parents{second, first};
    const TreeId chosen = parents[random.coin() ? 1 : 0];
    const Root& own = forest_[first];
    const Root& other = forest_[second];
    const int arity = arityOf(own.op);
    const int alike = (arity != 0 ? 1 : 0) & (arity == arityOf(other.op) ? 1 : 0) &
                      (own.digest != other.digest ? 1 : 0);
    return alike != 0 ? mixChildren(forest_[chosen].op, first, second, random) : chosen;
}

TreeId TreeVariation::mixChildren(Op op, TreeId first, TreeId second, Random& random) {
    const auto mixed = [&](int i) {
        return mixUniformly(forest_[first].children[i], forest_[second].children[i], random);
    };
    const TreeId a = mixed(0);
    const TreeId b = arityOf(op) == 1 ? a : mixed(1);
    const TreeId joined = forest_.join(op, a, b, arityOf(op) == 3 ? mixed(2) : b);
    // A parent's own node may have its table at hand.
    const Digest digest = forest_[joined].digest;
    const std::array<TreeId, 4> choices{joined, first, second, first};
    return choices[(digest == forest_[first].digest ? 1 : 0) +
                   (digest == forest_[second].digest ? 2 : 0)];
}

std::optional<TreeId> TreeVariation::chooseDonor(Variation kind, TreeId first, TreeId second,
                                                 Random& random) {
    const auto cutAnywhere = [&] {
        cutAt(first, random.below(forest_[first].size));
        return cut();
    };
    if (kind == Variation::Subtree) {
        cutAt(first, 0);
        favouringOperators(forest_, first, random, cutAnywhere);
        return favouringOperators(forest_, second, random,
                                  [&] { return anyDonor(second, random); });
    }
    if (kind != Variation::SizeFair)
        return sharedPoint(first, second, kind == Variation::OnePoint, random);
    const std::uint32_t removed = forest_[cutAnywhere()].size;
    return donorOfSize(second, 1 + random.below(2 * removed - 1), random);
}

inline TreeId TreeVariation::anyDonor(TreeId tree, Random& random) {
    std::uint32_t index = random.below(forest_[tree].size);
    donor_ = {.number = index};
    while (index != 0) tree = forest_[tree].children[stepDown(forest_[tree], index)];
    return tree;
}

std::optional<TreeId> TreeVariation::donorOfSize(TreeId tree, std::uint32_t size, Random& random) {
    // Small subtrees are common enough to hit by chance.
    for (int guess = 0; size <= 3 && guess < 4 * kGuesses; ++guess)
        if (const TreeId node = anyDonor(tree, random); forest_[node].size == size) return node;
    candidates_.clear();
    listOfSize(forest_, tree, size, candidates_);
    if (candidates_.empty()) return std::nullopt;
    donor_ = {static_cast<std::uint32_t>(random.below(candidates_.size())), size};
    return candidates_[donor_.number];
}

/// Uniform among the positions that both trees have. With `sameArity`, only among those of the
/// common region, which ends where arities differ.
TreeId TreeVariation::sharedPoint(TreeId first, TreeId second, bool sameArity, Random& random) {
    // Relatives share most positions, so guessing is far cheaper than listing them.
    for (int guess = 0; guess < kGuesses; ++guess) {
        cutAt(first, random.below(forest_[first].size));
        if (const auto donor = counterpartOfCut(second, sameArity)) return *donor;
    }
    shared_.assign(1, {0, first, second});
    for (std::size_t i = 0; i < shared_.size(); ++i) {
        const Root& own = forest_[shared_[i].own];
        const Root& other = forest_[shared_[i].other];
        if (sameArity && arityOf(own.op) != arityOf(other.op)) continue;
        for (int k = 0; k < std::min(arityOf(own.op), arityOf(other.op)); ++k)
            shared_.push_back(
                {shared_[i].index + own.starts[k], own.children[k], other.children[k]});
    }
    const Position& drawn = shared_[random.below(shared_.size())];
    cutAt(first, drawn.index);
    return drawn.other;
}

/// The subtree of `second` that lies on the same path from the root as the cut.
std::optional<TreeId> TreeVariation::counterpartOfCut(TreeId second, bool sameArity) const {
    for (const Turn& turn : std::span(path_).first(depth_)) {
        const Root& own = forest_[turn.node];
        const Root& other = forest_[second];
        if (own.digest == other.digest) return cut();
        const int arity = arityOf(other.op);
        if (static_cast<int>(turn.child) >= arity || (sameArity && arity != arityOf(own.op)))
            return std::nullopt;
        second = other.children[turn.child];
    }
    return second;
}

void TreeVariation::cutAt(TreeId tree, std::uint32_t index) {
    Turn* turn = path_.data();
    for (; index != 0; ++turn) {
        *turn = {tree, stepDown(forest_[tree], index)};
        tree = forest_[tree].children[turn->child];
    }
    turn->node = tree;
    depth_ = static_cast<int>(turn - path_.data());
}

bool TreeVariation::fits(TreeId donor) const {
    const std::uint64_t rest = forest_[path_.front().node].size - forest_[cut()].size;
    return depth_ + forest_[donor].height <= rules_.maxDepth &&
           rest + forest_[donor].size <= rules_.maxNodes;
}

TreeId TreeVariation::graft(TreeId donor) {
    grafted_ = true;
    if (forest_[donor].digest == forest_[cut()].digest) return path_.front().node;
    for (int level = depth_; level-- > 0;) {
        const auto [node, child] = path_[level];
        const Root& root = forest_[node];
        const auto last = static_cast<std::uint32_t>(arityOf(root.op) - 1);
        const auto at = [&, child = child](std::uint32_t i) {
            const std::array<TreeId, 2> choices{root.children[i], donor};
            return choices[std::min(i, last) == child ? 1 : 0];
        };
        donor = forest_.join(root.op, at(0), at(1), at(2));
    }
    return donor;
}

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
