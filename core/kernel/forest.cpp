#include "core/kernel/forest.h"

#include "core/support/machine.h"

namespace bentscope {

Forest::Forest(int terminals, std::size_t room)
    : terminals_(terminals), twigs_(terminals_ * terminals_ * kOperatorCount) {
    roots_.reserve(room);
    preferLargePages(roots_.data(), room * sizeof(Root));
    for (std::size_t i = 0; i < terminals_; ++i)
        roots_.push_back({.digest = scramble(i), .sizes = sizeBit(1)});
}

TreeId Forest::add(TreeView tree) {
    const Node& node = tree.front();
    if (node.op == Op::Terminal) return TreeId{node.terminal};
    if (arityOf(node.op) == 0) throw Error("an evolved tree cannot hold a constant");
    Children children{};
    std::size_t at = 1;
    for (int i = 0; i < arityOf(node.op); ++i, at += tree[at].size)
        std::fill(children.begin() + i, children.end(), add(subtreeAt(tree, at)));
    const TreeId joined = join(node.op, children[0], children[1], children[2]);
    const auto [known, isNew] = added_.emplace((*this)[joined].digest, joined);
    if (!isNew) roots_.pop_back();
    return known->second;
}

Tree Forest::flatten(TreeId tree) const {
    Tree flat;
    flat.reserve((*this)[tree].size);
    appendTo(flat, tree);
    return flat;
}

void Forest::appendTo(Tree& flat, TreeId tree) const {
    const Root& root = (*this)[tree];
    if (root.op == Op::Terminal) return flat.push_back(leaf(root.op, static_cast<int>(tree)));
    flat.push_back({.op = root.op, .height = root.height, .size = root.size});
    for (int i = 0; i < arityOf(root.op); ++i) appendTo(flat, root.children[i]);
}

void Forest::keepOnly(std::span<TreeId> trees) {
    constexpr std::size_t kSpareNodes = 10000;
    const auto at = [](TreeId tree) { return static_cast<std::size_t>(tree); };
    // Which nodes stay cannot be predicted, so no loop here branches on it.
    std::vector<std::uint8_t> marks(roots_.size());
    const std::span<std::uint8_t> stays = marks;
    std::fill_n(stays.begin(), terminals_, 1);
    for (const TreeId tree : trees) stays[at(tree)] = 1;
    const std::span<Root> roots = roots_;
    for (std::size_t i = roots.size(); i-- > 0;) {
        const auto [a, b, c] = roots[i].children;
        const std::uint8_t mark = stays[i];
        stays[at(a)] |= mark;
        stays[at(b)] |= mark;
        stays[at(c)] |= mark;
    }
    places_.resize(roots.size());
    staying_.resize(roots.size());
    std::uint32_t kept = 0;
    for (std::uint32_t i = 0; i < roots.size(); kept += stays[i++]) {
        places_[i] = TreeId{kept};
        staying_[kept] = i;
    }
    for (std::uint32_t i = 0; i < kept; ++i) {
        const auto [a, b, c] = roots[staying_[i]].children;
        roots[i] = roots[staying_[i]];
        roots[i].children = {places_[at(a)], places_[at(b)], places_[at(c)]};
    }
    roots_.resize(kept);
    for (TreeId& tree : trees) tree = places_[at(tree)];
    std::ranges::fill(twigs_, TreeId{});
    added_ = decltype(added_)();
    crowdedAt_ = kept + kept / 4 + kSpareNodes;
}

}  // namespace bentscope
