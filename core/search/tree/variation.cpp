#include "core/search/tree/variation.h"

namespace bentscope {
namespace {

constexpr int kTries = 5;
constexpr int kGuesses = 6;
constexpr double kOperatorPointChance = 0.9;

std::uint32_t anyNode(TreeView tree, Random& random) {
    return random.below(tree.front().size);
}

std::uint32_t nodeFavouringOperators(TreeView tree, Random& random) {
    if (tree.size() == 1) return 0;
    const bool wantOperator = random.chance(kOperatorPointChance);
    for (;;) {
        const std::uint32_t index = anyNode(tree, random);
        if ((tree[index].size > 1) == wantOperator) return index;
    }
}

/// The node of `second` that lies on the same path from the root as `index` does in `first`.
std::optional<std::uint32_t> counterpart(TreeView first, TreeView second, std::uint32_t index,
                                         bool sameArity) {
    std::uint32_t at = 0;
    std::uint32_t other = 0;
    while (at != index && first[at].digest != second[other].digest) {
        int children = arityOf(second[other].op);
        if (children == 0 || (sameArity && children != arityOf(first[at].op))) return std::nullopt;
        for (++at, ++other; at + first[at].size <= index;
             at += first[at].size, other += second[other].size)
            if (--children == 0) return std::nullopt;
    }
    return other + (index - at);
}

/// Each shared node comes from either parent; where arities differ, its whole subtree does.
/// Writes the child in prefix order and returns its end.
Node* mixUniformly(const Node* first, const Node* second, Node* out, Random& random) {
    const Node* chosen = random.coin() ? first : second;
    const int arity = arityOf(first->op);
    *out = *chosen;
    if (chosen->size == 1) return out + 1;
    if (arity != arityOf(second->op) || first->digest == second->digest)
        return std::copy_n(chosen, chosen->size, out);
    Node* end = out + 1;
    ++first;
    ++second;
    for (int left = arity; left > 0; --left, first += first->size, second += second->size) {
        end = mixUniformly(first, second, end, random);
    }
    closeNode(out);
    return end;
}

}  // namespace

void TreeVariation::cross(TreeCrossover kind, TreeView first, TreeView second, Tree& child,
                          Random& random) {
    for (int attempt = 0; attempt < kTries; ++attempt) {
        if (kind == TreeCrossover::Uniform) {
            if (mixture_.size() < first.size() + second.size())
                mixture_.resize(first.size() + second.size());
            child.assign(mixture_.data(),
                         mixUniformly(first.data(), second.data(), mixture_.data(), random));
            if (child.size() <= rules_.maxNodes) return;
        } else if (const auto points = choosePoints(kind, first, second, random)) {
            findPath(first, points->cut);
            const TreeView donor = subtreeAt(second, points->donor);
            if (!fits(first, points->cut, donor)) continue;
            const TreeView tail = first.subspan(points->cut + first[points->cut].size);
            child.resize(points->cut + donor.size() + tail.size());
            Node* out = child.data();
            for (const TreeView part : {first.first(points->cut), donor, tail})
                out = std::copy_n(part.data(), part.size(), out);
            return closePath(child);
        }
    }
    child.assign(first.begin(), first.end());
}

void TreeVariation::mutate(Tree& tree, Random& random) {
    for (int attempt = 0; attempt < kTries; ++attempt) {
        const std::uint32_t cut = anyNode(tree, random);
        const int room = rules_.maxDepth - findPath(tree, cut);
        branch_.clear();
        appendRandomSubtree(branch_, std::min(room, rules_.mutationDepth), rules_, random);
        if (!fits(tree, cut, branch_)) continue;
        const std::size_t removed = tree[cut].size;
        const auto place = tree.begin() + cut;
        if (branch_.size() > removed)
            tree.insert(place, branch_.size() - removed, Node{});
        else
            tree.erase(place, place + static_cast<std::ptrdiff_t>(removed - branch_.size()));
        std::ranges::copy(branch_, &tree[cut]);
        return closePath(tree);
    }
}

std::optional<TreeVariation::Points> TreeVariation::choosePoints(TreeCrossover kind, TreeView first,
                                                                 TreeView second, Random& random) {
    if (kind == TreeCrossover::Simple) {
        const std::uint32_t cut = nodeFavouringOperators(first, random);
        return Points{cut, nodeFavouringOperators(second, random)};
    }
    if (kind != TreeCrossover::SizeFair)
        return sharedPoint(first, second, kind == TreeCrossover::OnePoint, random);
    const std::uint32_t cut = anyNode(first, random);
    const auto donor = donorOfSize(second, 1 + random.below(2 * first[cut].size - 1), random);
    if (!donor) return std::nullopt;
    return Points{cut, *donor};
}

std::optional<std::uint32_t> TreeVariation::donorOfSize(TreeView tree, std::uint32_t size,
                                                        Random& random) {
    // Small subtrees are common enough to hit by chance.
    for (int guess = 0; size <= 3 && guess < 4 * kGuesses; ++guess)
        if (const std::uint32_t index = anyNode(tree, random); tree[index].size == size)
            return index;
    if (candidates_.size() < tree.size()) candidates_.resize(tree.size());
    std::size_t count = 0;
    for (std::uint32_t i = 0; i < tree.size(); ++i) {
        candidates_[count] = i;
        count += tree[i].size == size ? 1 : 0;
    }
    if (count == 0) return std::nullopt;
    return candidates_[random.below(count)];
}

/// Uniform among the positions that both trees have. With `sameArity`, only among those of the
/// common region, which ends where arities differ.
TreeVariation::Points TreeVariation::sharedPoint(TreeView first, TreeView second, bool sameArity,
                                                 Random& random) {
    // Relatives share most positions, so guessing is far cheaper than listing them.
    for (int guess = 0; guess < kGuesses; ++guess) {
        const std::uint32_t cut = anyNode(first, random);
        if (const auto donor = counterpart(first, second, cut, sameArity)) return {cut, *donor};
    }
    shared_.assign(1, {0, 0});
    for (std::size_t i = 0; i < shared_.size(); ++i) {
        const int own = arityOf(first[shared_[i].cut].op);
        const int other = arityOf(second[shared_[i].donor].op);
        Points next{shared_[i].cut + 1, shared_[i].donor + 1};
        for (int left = sameArity && own != other ? 0 : std::min(own, other); left > 0; --left) {
            shared_.push_back(next);
            next = {next.cut + first[next.cut].size, next.donor + second[next.donor].size};
        }
    }
    return shared_[random.below(shared_.size())];
}

int TreeVariation::findPath(TreeView tree, std::uint32_t index) {
    path_.clear();
    for (std::uint32_t at = 0; at != index;) {
        path_.push_back(at++);
        // At most two siblings come before the child that holds the node.
        for (int i = 0; i < 2; ++i)
            at += tree[at].size * static_cast<std::uint32_t>(at + tree[at].size <= index);
    }
    return static_cast<int>(path_.size());
}

bool TreeVariation::fits(TreeView tree, std::uint32_t cut, TreeView donor) const {
    return static_cast<int>(path_.size()) + donor.front().height <= rules_.maxDepth &&
           tree.size() - tree[cut].size + donor.size() <= rules_.maxNodes;
}

void TreeVariation::closePath(Tree& tree) const {
    for (std::size_t i = path_.size(); i-- > 0;) closeNode(&tree[path_[i]]);
}

}  // namespace bentscope
