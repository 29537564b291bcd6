#include "core/classes/canonical.h"

#include <map>
#include <numeric>

#include "core/boolean/anf.h"
#include "core/construction/families.h"
#include "core/kernel/refinement.h"
#include "core/symmetry/group.h"

namespace bentscope {
namespace {

/// Affinely independent points, in order. With n + 1 of them, every row has coordinates.
class Frame {
public:
    /// Whether x is an affine combination of the points.
    bool spans(Row x) const { return origin_ && span_.contains(x ^ *origin_); }

    /// Does nothing if x is spanned already.
    void add(Row x) {
        if (!origin_)
            origin_ = x;
        else if (span_.add(x ^ *origin_))
            axes_.push_back(x ^ *origin_);
    }

    bool isComplete(int n) const { return origin_ && span_.dimension() == n; }

    /// The substitution that a complete frame picks. If an equivalence takes f and this frame to g
    /// and another, the two substitutions give the same function.
    Substitution substitutionFor(const TruthTable& f, Equivalence equivalence) const {
        if (equivalence == Equivalence::Orthogonal) {
            AffineMap map = orthogonalMap();
            const Row linear = map.linear.transposed()(map.shift);
            const bool constant = f[map.shift];
            return {std::move(map), linear, constant};
        }
        // The result has no terms of degree below 2.
        Substitution chosen{.map = {{axes_}, *origin_}, .constant = f[*origin_]};
        for (std::size_t i = 0; i < axes_.size(); ++i)
            if (f[*origin_ ^ axes_[i]] != chosen.constant) chosen.linear |= Row{1} << i;
        return chosen;
    }

private:
    /// The earliest origin of even weight and the earliest orthonormal axes, in the frame's order.
    AffineMap orthogonalMap() const {
        const std::vector<Row> directions = spanOf(axes_);
        AffineMap map{{}, *origin_};
        map.shift ^= *std::ranges::find_if(directions,
                                           [&](Row a) { return !dot(a ^ *origin_, a ^ *origin_); });
        std::vector<Row>& axes = map.linear.columns;
        while (axes.size() < axes_.size())
            axes.push_back(*std::ranges::find_if(
                directions, [&](Row a) { return extendsOrthonormal(axes, a, span_.dimension()); }));
        return map;
    }

    std::optional<Row> origin_;
    std::vector<Row> axes_;
    Subspace span_;
};

/// The tree of ways to fix the points of a function one by one until they make a frame. Its shape
/// depends on the class alone, and the automorphisms act freely on its leaves.
class FrameTree {
public:
    struct Node {
        Colouring colouring;
        /// The points that were chosen on the way here.
        std::vector<Row> path;
        /// Those, and the points that their colours have told from all others.
        Frame frame;
        /// The points to choose among next, in rising order; none at a leaf.
        std::vector<Row> cell;
    };

    struct Leaf {
        AffineMap map;
        /// Two leaves agree in these two just when an automorphism takes one to the other.
        std::vector<Row> pathInForm;
        TruthTable form;

        std::strong_ordering compare(const Leaf& other) const {
            return std::tie(pathInForm, form) <=> std::tie(other.pathInForm, other.form);
        }
        /// That automorphism.
        AffineMap mapTo(const Leaf& other) const { return other.map.after(map.inverse()); }
    };

    /// f must be self-dual for orthogonal equivalence. With none, the maps are linear and add
    /// nothing to f. Both references must outlive the tree.
    FrameTree(const TruthTable& f, std::optional<Equivalence> equivalence, const Control& control)
        : f_(f),
          equivalence_(equivalence),
          control_(control),
          refiner_(f, equivalence == Equivalence::Orthogonal) {}

    Node root() {
        Node node{refiner_.start(), {}, {}, {}};
        if (!equivalence_) {
            for (Row x = 0; x < f_.size(); ++x)
                if (f_[x]) node.colouring.singleOut(x);
            // Twice, so that it differs from the ones as well.
            for (int times = 0; times < 2; ++times) node.colouring.singleOut(0);
            node.frame.add(0);
        }
        // The derivatives are dear, and those of a quadratic function all look alike.
        if (2 * refiner_.refine(node.colouring) <= f_.size() && degreeOf(f_) > 2) {
            refiner_.addDerivatives(node.colouring, control_);
            refiner_.refine(node.colouring);
        }
        settle(node);
        return node;
    }

    /// The colours below `point`. Most children are turned away on their digest alone.
    Colouring peek(const Node& parent, Row point) {
        control_.check();
        ++peeks_;
        Colouring colouring = parent.colouring;
        colouring.singleOut(point);
        refiner_.refine(colouring);
        return colouring;
    }

    Node child(const Node& parent, Row point, Colouring peeked) const {
        Node node{std::move(peeked), parent.path, parent.frame, {}};
        node.path.push_back(point);
        node.frame.add(point);
        settle(node);
        return node;
    }

    Leaf leafAt(const Node& node) const {
        Substitution substitution =
            node.frame.substitutionFor(f_, equivalence_.value_or(Equivalence::Ea));
        if (!equivalence_) substitution = {substitution.map};
        Leaf leaf{substitution.map, node.path, substitution(f_)};
        std::ranges::transform(node.path, leaf.pathInForm.begin(), substitution.map.inverse());
        return leaf;
    }

    /// A measure of the work so far.
    std::uint64_t peeks() const { return peeks_; }

private:
    /// Adds the points that are alone in their colour to the frame, and picks the cell.
    void settle(Node& node) const {
        std::vector<std::uint64_t> order(f_.size());
        for (Row x = 0; x < f_.size(); ++x)
            order[x] = std::uint64_t{node.colouring.table.points[x]} << 32 | x;
        std::ranges::sort(order);
        std::vector<std::span<const std::uint64_t>> cells;
        for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
            while (end < order.size() && order[end] >> 32 == order[first] >> 32) ++end;
            if (end - first > 1)
                cells.emplace_back(&order[first], end - first);
            else
                node.frame.add(static_cast<Row>(order[first]));
            if (node.frame.isComplete(f_.variables())) return;
        }
        std::ranges::stable_sort(cells, {}, [](const auto& cell) { return cell.size(); });
        for (const auto& cell : cells) {
            for (const std::uint64_t item : cell)
                if (const auto x = static_cast<Row>(item); !node.frame.spans(x))
                    node.cell.push_back(x);
            if (!node.cell.empty()) return;
        }
    }

    const TruthTable& f_;
    std::optional<Equivalence> equivalence_;
    const Control& control_;
    Refiner refiner_;
    std::uint64_t peeks_ = 0;
};

/// The orbits of a cell under the automorphisms known so far, by the places of its points.
class CellOrbits {
public:
    explicit CellOrbits(const std::vector<Row>& cell) : cell_(cell), lowest_(cell.size()) {
        std::iota(lowest_.begin(), lowest_.end(), 0);
    }

    std::size_t placeOf(Row point) const {
        return std::ranges::lower_bound(cell_, point) - cell_.begin();
    }
    std::size_t firstOf(std::size_t place) {
        while (lowest_[place] != place) place = lowest_[place] = lowest_[lowest_[place]];
        return place;
    }
    std::size_t sizeOf(std::size_t place) {
        std::size_t size = 0;
        for (std::size_t i = 0; i < cell_.size(); ++i) size += firstOf(i) == firstOf(place) ? 1 : 0;
        return size;
    }
    void add(const AffineMap& automorphism) {
        generators_.push_back(automorphism);
        for (std::size_t i = 0; i < cell_.size() && joins_ + 1 < cell_.size(); ++i) {
            const std::size_t a = firstOf(i);
            const std::size_t b = firstOf(placeOf(automorphism(cell_[i])));
            lowest_[std::max(a, b)] = std::min(a, b);
            joins_ += a != b ? 1 : 0;
        }
    }
    const std::vector<AffineMap>& generators() const { return generators_; }

private:
    const std::vector<Row>& cell_;
    std::vector<std::size_t> lowest_;
    std::size_t joins_ = 0;
    std::vector<AffineMap> generators_;
};

/// Finds the least leaf of a frame tree. At each node it looks at one child of every orbit, and
/// goes on below those whose digest is the rarest. Chance decides only how soon it ends.
class LeastLeafSearch {
public:
    LeastLeafSearch(const TruthTable& f, std::optional<Equivalence> equivalence,
                    const Control& control)
        : tree_(f, equivalence, control) {}

    CanonicalForm run() {
        explore(tree_.root(), {});
        Count order = 1;
        for (const Level& level : best_) order *= level.orbitSize;
        return {leaf_->form, leaf_->map, order, found_};
    }

private:
    using Node = FrameTree::Node;
    using Leaf = FrameTree::Leaf;
    /// How many children share a digest, and that digest.
    using Choice = std::pair<std::size_t, std::uint64_t>;

    /// One step of the best path so far.
    struct Level {
        Choice choice;
        Row point = 0;
        std::size_t orbitSize = 0;
    };

    /// A way from a child down to a leaf.
    struct Dive {
        std::vector<std::uint64_t> digests;
        Leaf leaf;
    };

    /// Returns the depth at which to go on: less than the node's own if it has turned out to be an
    /// image of one that is done.
    std::size_t explore(const Node& node, const std::vector<AffineMap>& known) {
        const std::size_t depth = node.path.size();
        if (node.cell.empty()) return reachLeaf(node);
        CellOrbits orbits(node.cell);
        for (const AffineMap& automorphism : known) orbits.add(automorphism);
        const std::vector<std::uint64_t> digests = survey(node, orbits);
        const Choice choice = rarest(digests);
        if (!keepsUp(depth, choice)) return depth;
        for (std::size_t i = 0; i < node.cell.size(); ++i) {
            if (digests[i] != choice.second || orbits.firstOf(i) != i) continue;
            const Row point = node.cell[i];
            const Node child = tree_.child(node, point, tree_.peek(node, point));
            const std::size_t before = found_.size();
            const std::size_t resume = explore(
                child, child.cell.empty() ? std::vector<AffineMap>()
                                          : someFixing(orbits.generators(), point, random_));
            if (resume < depth) return resume;
            for (std::size_t k = before; k < found_.size(); ++k) orbits.add(found_[k]);
        }
        // Every child that leads to an equal leaf has by now been joined to the best one.
        if (sharedDepth(node) == depth)
            best_[depth].orbitSize = orbits.sizeOf(orbits.placeOf(best_[depth].point));
        return depth;
    }

    /// Whether this choice is as good as the best path's, which a better one replaces.
    bool keepsUp(std::size_t depth, const Choice& choice) {
        if (leaf_ && (depth == best_.size() || best_[depth].choice < choice)) return false;
        if (leaf_ && best_[depth].choice == choice) return true;
        leaf_.reset();
        best_.resize(depth);
        best_.push_back({choice});
        return true;
    }

    std::size_t reachLeaf(const Node& node) {
        const std::size_t depth = node.path.size();
        Leaf leaf = tree_.leafAt(node);
        const auto order =
            leaf_ && depth == best_.size() ? leaf.compare(*leaf_) : std::strong_ordering::less;
        if (std::is_eq(order)) {
            found_.push_back(leaf.mapTo(*leaf_));
            return sharedDepth(node);
        }
        if (std::is_lt(order)) {
            leaf_ = std::move(leaf);
            best_.resize(depth);
            for (std::size_t i = 0; i < depth; ++i) best_[i].point = node.path[i];
        }
        return depth;
    }

    std::size_t sharedDepth(const Node& node) const {
        return std::ranges::mismatch(node.path, best_, {}, {}, &Level::point).in1 -
               node.path.begin();
    }

    static Choice rarest(const std::vector<std::uint64_t>& digests) {
        std::map<std::uint64_t, std::size_t> counts;
        for (const std::uint64_t digest : digests) ++counts[digest];
        Choice least{digests.size() + 1, 0};
        for (const auto& [digest, count] : counts) least = std::min(least, Choice{count, digest});
        return least;
    }

    /// The digest of each child. Where two agree it tries for an automorphism between them, which
    /// spares it the rest of their orbits, unless such tries have cost more than they saved.
    std::vector<std::uint64_t> survey(const Node& node, CellOrbits& orbits) {
        struct Kind {
            Row first;
            std::optional<Dive> dive{};
        };
        std::vector<std::uint64_t> digests(node.cell.size());
        std::map<std::uint64_t, Kind> kinds;
        auto credit = static_cast<std::int64_t>(node.cell.size() / 2);
        for (std::size_t i = 0; i < node.cell.size(); ++i) {
            digests[i] = digests[orbits.firstOf(i)];
            if (orbits.firstOf(i) != i) continue;
            const Row point = node.cell[i];
            Colouring peeked = tree_.peek(node, point);
            const auto [place, isFirst] = kinds.try_emplace(digests[i] = peeked.digest(), point);
            if (isFirst || credit <= 0) continue;
            Kind& kind = place->second;
            const std::uint64_t before = tree_.peeks();
            if (!kind.dive)
                kind.dive = dive(tree_.child(node, kind.first, tree_.peek(node, kind.first)));
            if (const auto map = follow(tree_.child(node, point, std::move(peeked)), *kind.dive))
                orbits.add(found_.emplace_back(*map));
            else
                credit -= static_cast<std::int64_t>(tree_.peeks() - before + 1);
        }
        return digests;
    }

    Dive dive(Node node) {
        std::vector<std::uint64_t> digests;
        while (!node.cell.empty()) {
            const Row point = node.cell[random_.below(node.cell.size())];
            node = tree_.child(node, point, tree_.peek(node, point));
            digests.push_back(node.colouring.digest());
        }
        return {std::move(digests), tree_.leafAt(node)};
    }

    /// Goes down by the same digests, never back, in the hope of an equal leaf.
    std::optional<AffineMap> follow(Node node, const Dive& model) {
        for (const std::uint64_t digest : model.digests) {
            std::vector<Row> points = node.cell;
            random_.shuffle(points);
            Colouring peeked;
            const auto match = std::ranges::find_if(points, [&](Row point) {
                peeked = tree_.peek(node, point);
                return peeked.digest() == digest;
            });
            if (match == points.end()) return std::nullopt;
            node = tree_.child(node, *match, std::move(peeked));
        }
        if (!node.cell.empty()) return std::nullopt;
        const Leaf leaf = tree_.leafAt(node);
        return std::is_eq(leaf.compare(model.leaf)) ? std::optional(leaf.mapTo(model.leaf))
                                                    : std::nullopt;
    }

    FrameTree tree_;
    Random random_{1};
    std::vector<Level> best_;
    /// Empty while the search is on its way to a better one.
    std::optional<Leaf> leaf_;
    std::vector<AffineMap> found_;
};

/// The swap takes orthogonal classes to orthogonal classes, so it carries their forms along.
CanonicalForm throughPartner(const TruthTable& f, const Control& control) {
    const TruthTable partner = partnerOf(f);
    CanonicalForm found = LeastLeafSearch(partner, Equivalence::Orthogonal, control).run();
    const AffineMap swap{LinearMap::identity(f.variables()), f.size() / 2};
    found.form = partnerOf(found.form);
    found.map = swap.after(found.map).after(swap);
    for (AffineMap& generator : found.generators) generator = swap.after(generator).after(swap);
    return found;
}

}  // namespace

CanonicalForm canonicalForm(const TruthTable& f, Equivalence equivalence, const Control& control) {
    if (const std::string obstacle = obstacleTo(f, equivalence); !obstacle.empty())
        throw Error("this function cannot be classified: {}", obstacle);
    if (equivalence == Equivalence::Orthogonal && dualOf(walsh(f)) == ~f)
        return throughPartner(f, control);
    return LeastLeafSearch(f, equivalence, control).run();
}

CanonicalForm linearForm(const TruthTable& f, const Control& control) {
    return LeastLeafSearch(f, std::nullopt, control).run();
}

}  // namespace bentscope
