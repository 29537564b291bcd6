#include "core/census/enumeration.h"

#include <cmath>
#include <numeric>

#include "core/goal/bounds.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

using Reals = std::vector<double>;
using Matrix = std::vector<Reals>;

double lengthOf(const Reals& v) {
    return std::sqrt(std::inner_product(v.begin(), v.end(), v.begin(), 0.0));
}

/// The sum of the rows, each times its factor. Zeros cost nothing, so a diagonal basis is quick.
Reals combined(const Reals& factors, const Matrix& rows) {
    Reals sum(rows.size());
    for (std::size_t i = 0; i < factors.size(); ++i)
        if (const double factor = factors[i]; factor != 0)
            for (std::size_t j = 0; j < rows[i].size(); ++j) sum[j] += factor * rows[i][j];
    return sum;
}

/// Gram and Schmidt's axes of a basis, with a bound on what their flaws can do.
struct Axes {
    Axes(const Matrix& basis, const Control& control) : rows(basis.size()), columns(basis.size()) {
        const std::size_t k = basis.size();
        for (std::size_t i = 0; i < k; ++i) {
            control.check();
            Reals axis = basis[i];
            // A second pass takes out the error of the first.
            for (int pass = 0; pass < 2; ++pass)
                std::ranges::transform(axis, combined(along(axis), rows), axis.begin(),
                                       std::minus());
            const double length = lengthOf(axis);
            for (std::size_t j = 0; j < k; ++j) columns[j].push_back(axis[j] /= length);
            rows[i] = std::move(axis);
        }
        // Row i of the inverse gives axis i in multiples of the basis.
        Matrix inverse(k);
        Reals mostMultiples(k);
        for (std::size_t i = 0; i < k; ++i) {
            control.check();
            Reals step = along(basis[i]);
            Reals overlaps = along(rows[i]);
            overlaps[i] -= 1;
            flaw = std::max({flaw, lengthOf(overlaps),
                             lengthOf({step.data() + i + 1, step.data() + k}) / lengthOf(step)});
            step.resize(i + 1);
            Reals back = combined(step, inverse);
            back[i] = -1;
            for (std::size_t j = 0; j <= i; ++j) mostMultiples[j] += std::abs(back[j] /= -step[i]);
            inverse[i] = std::move(back);
            steps.push_back(std::move(step));
        }
        for (std::size_t i = 0; i < k; ++i) skew += mostMultiples[i] * lengthOf(basis[i]);
    }

    /// Its projection on each axis.
    Reals along(const Reals& v) const { return combined(v, columns); }

    Matrix rows;
    Matrix columns;
    Matrix steps;
    /// How far the axes are from orthonormal, and each basis vector from the span of its axes.
    double flaw = 0;
    /// The multiples of the basis that make a unit vector are no longer than this, together.
    double skew = 0;
};

std::uint64_t hashOf(const auto& numbers, std::uint64_t hash) {
    for (const auto number : numbers) hash = deriveSeed(hash, static_cast<std::uint64_t>(number));
    return hash;
}

Symmetry groupFor(const CensusRequest& request) {
    Symmetry group = request.group;
    if (request.goal.asks(Property::RotationSymmetric) && request.addedLinear == 0)
        addGenerator(group, LinearMap::rotation(request.n));
    return group;
}

/// About how many nodes there are at each depth from 0, by seeded descents of a crowd of them. It
/// falls short for a vast tree.
std::vector<double> nodesByDepth(const SignTree& tree, const Control& control) {
    struct Scout {
        Walk::Node node;
        /// How many nodes of its depth it stands for.
        double weight = 1;
    };
    // A node is reached from the top each time, which takes about k^2 steps.
    const std::size_t k = tree.levels.size();
    const std::size_t most = std::clamp<std::size_t>(3'000'000'000 / (k * k * k), 4, 256);
    Random random(1);
    std::vector<double> nodes{1};
    for (std::vector<Scout> crowd(1); nodes.size() <= k;) {
        control.check();
        std::vector<Scout> children;
        for (const auto& [node, weight] : crowd)
            for (Walk::Node& child : walkBelow(tree, node.branch).rest)
                children.push_back({std::move(child), weight});
        // Neighbours in this order merge at random. Short nodes are rare and have most of the
        // descendants, so they merge least.
        std::ranges::stable_sort(children, {}, [](const Scout& each) { return each.node.square; });
        const auto spare = static_cast<double>(children.size() - std::min(children.size(), most));
        crowd.clear();
        double& total = nodes.emplace_back();
        for (std::size_t i = 0; i < children.size(); ++i) {
            Scout& child = children[i];
            total += child.weight;
            const double filled = static_cast<double>(crowd.size()) / static_cast<double>(most);
            if (i >= crowd.size() + static_cast<std::size_t>(spare * filled * std::sqrt(filled))) {
                crowd.push_back(std::move(child));
                continue;
            }
            crowd.back().weight += child.weight;
            if (random.chance(child.weight / crowd.back().weight))
                crowd.back().node = std::move(child.node);
        }
        // More than any machine will visit.
        if (total > 1e30) crowd.clear();
    }
    return nodes;
}

}  // namespace

std::optional<SignTree> signTreeOf(const Coset& coset, const Orbits& orbits,
                                   std::span<const SpectrumValue> spectrum, bool cutsBySigns,
                                   const Control& control) {
    const std::size_t k = orbits.count();
    const double size = rowCount(orbits.n);
    const Reals weights = mapped(orbits.sizes, [&](Row rows) { return std::sqrt(rows / size); });
    const auto weighed = [&](const OrbitVector& v, auto how) {
        Reals result(k);
        std::ranges::transform(v, weights, result.begin(), how);
        return result;
    };
    const auto placed = [&](const OrbitVector& v) { return weighed(v, std::multiplies()); };
    const Axes axes(mapped(coset.basis, placed), control);
    const auto count = static_cast<double>(k);
    const Reals origin = placed(coset.origin);
    const double drift =
        4 * (axes.flaw + std::pow(count, 1.5) * 0x1p-52) * (1 + axes.skew) * (1 + lengthOf(origin));
    // Vectors of a lattice span all of it if they have its determinant.
    double volume = 0;
    for (std::size_t i = 0; i < k; ++i) volume += std::log2(axes.steps[i][i] / weights[i]);
    const bool isSound = drift < 0.01 && std::abs(volume - coset.volume) < 0.5;
    if (!isSound) return std::nullopt;

    SignTree tree;
    tree.origin = axes.along(origin);
    tree.margin = 4 * drift + 8 * (count + 8) * 0x1p-24;
    const auto inVectors = [](std::size_t lanes) {
        return (lanes + SignTree::kLaneBlock - 1) / SignTree::kLaneBlock * SignTree::kLaneBlock;
    };
    tree.signLanes = cutsBySigns ? inVectors(k) : 0;
    tree.middle = tree.spread = Aligned<float>(inVectors(spectrum.size()));
    for (std::size_t i = k; i-- > 0;) {
        SignTree::Level& level = tree.levels.emplace_back(SignTree::Level{axes.steps[i], drift});
        level.lanes.resize(tree.signLanes + tree.middle.size());
        level.reach.resize(tree.middle.size());
        for (std::size_t j = 0; j < k; ++j) {
            const double share = weights[j] * axes.rows[i][j];
            level.widest += std::abs(share);
            if (cutsBySigns) level.lanes[j] = static_cast<float>(SignTree::kLaneScale * share);
        }
    }
    const auto peakOf = [](Range range) { return std::max({1.0, -range.low, range.high}); };
    tree.spectrumWeight = std::max(1.0, lengthOf(mapped(spectrum, [&](const SpectrumValue& value) {
                                       return std::sqrt(value.rows) * peakOf(value.range) / size;
                                   })));
    for (std::size_t j = 0; j < spectrum.size(); ++j) {
        const auto& [form, rows, range] = spectrum[j];
        const double scale =
            SignTree::kLaneScale * rows * peakOf(range) / (size * size * tree.spectrumWeight);
        const Reals moves = axes.along(weighed(form, std::divides()));
        double free = 0;
        for (std::size_t i = 0; i < k; ++i) {
            tree.levels[k - 1 - i].lanes[tree.signLanes + j] = static_cast<float>(scale * moves[i]);
            tree.levels[k - 1 - i].reach[j] = static_cast<float>(scale * std::sqrt(free));
            free += moves[i] * moves[i];
        }
        tree.middle[j] = static_cast<float>(scale * (range.low + range.high) / 2);
        tree.spread[j] = static_cast<float>(
            scale * ((range.high - range.low) / 2 + tree.margin * (std::sqrt(free) + size)));
    }
    return tree;
}

Enumeration::Enumeration(const CensusRequest& request, const Control& control)
    : request_(request),
      orbits_(request.n, groupFor(request), SIZE_MAX, control),
      added_(TruthTable::linear(request.n, request.addedLinear)),
      whyNone_(whyImpossible(request.goal, request.n).value_or("")) {
    if (!whyNone_.empty()) return;
    if (orbits_.count() > kMaxCensusOrbits)
        throw Error(
            "this census is out of reach: it has 2^{} candidates, one bit for each orbit of rows, "
            "and the limit is {} orbits. A larger group leaves fewer",
            orbits_.count(), grouped(kMaxCensusOrbits));
    control.report("estimating");
    const Goal goal = spelledOut(request.goal, request.n);
    choose({orbits_, groupFor(request), request.addedLinear, goal, control}, control);
}

void Enumeration::choose(const Conditions& conditions, const Control& control) {
    const std::size_t k = orbits_.count();
    std::vector<Congruence> all = conditions.congruences;
    isHalved_ = conditions.halving.has_value();
    if (isHalved_) all.push_back(*conditions.halving);
    std::optional<Coset> coset = cosetOf(k, all, control);
    if (!coset) {
        whyNone_ = "no odd numbers satisfy the linear conditions that the goal puts on the signs";
        return;
    }
    // The triangular basis is plain enumeration, a sign at a time.
    if (!consider(*coset, conditions.spectrum, false, control))
        consider(*cosetOf(k, std::span(all).last(isHalved_ ? 1 : 0), control), conditions.spectrum,
                 false, control);
    // The equations of a mirror make the spectrum a copy of the signs.
    const bool isMirrored = request_.goal.target() && isDual(*request_.goal.target());
    const auto spectrum =
        std::span(conditions.spectrum).last(isMirrored ? 0 : conditions.spectrum.size());
    constexpr std::size_t kLargestReduced = 512;
    for (const int blockSize : {2, 20}) {
        const double cost = 6e-8 * std::pow(k, 3) * (blockSize == 2 ? 1 : 1.5);
        // A refusal must not keep the user waiting.
        const bool isHopeless = cost > 1.2 && seconds_ > 30 * kYear && request_.shard.count == 1;
        if (conditions.congruences.empty() || k > kLargestReduced || isHopeless || seconds_ < cost)
            break;
        coset = reduced(std::move(*coset), orbits_.sizes, blockSize, control);
        if (!satisfies(*coset, all) || !consider(*coset, spectrum, true, control)) break;
    }
    nodes_ /= request_.shard.count;
    seconds_ /= request_.shard.count;
}

/// Takes the tree of this basis if it looks quicker. Returns false if the basis has none.
bool Enumeration::consider(const Coset& coset, std::span<const SpectrumValue> spectrum,
                           bool isReduced, const Control& control) {
    std::optional<SignTree> tree = signTreeOf(coset, orbits_, spectrum, isReduced, control);
    if (!tree) return false;
    const std::vector<double> byDepth = nodesByDepth(*tree, control);
    const double nodes = std::accumulate(byDepth.begin(), byDepth.end(), 0.0);
    // As measured on one core. A model, and no clock, so that every share makes the same choice.
    const auto work =
        static_cast<double>(3 * tree->signLanes + 6 * tree->middle.size() + orbits_.count());
    const double seconds =
        1e-10 * (nodes * (250 + work) + byDepth.back() * (2e4 + 250 * rowCount(orbits_.n)));
    // A vast triangular tree thins out so abruptly that the estimate misses what lies below.
    const bool isTrusted = tree_.signLanes > 0 || nodes_ < 1e11;
    if (!tree_.levels.empty() && isTrusted && seconds >= seconds_) return true;
    std::tie(coset_, tree_, nodes_, seconds_) = std::tuple(coset, std::move(*tree), nodes, seconds);
    const double enough = 4096 + 64.0 * request_.shard.count;
    sharedDepth_ = request_.shard.count == 1 ? 0 : 1;
    while (sharedDepth_ > 0 && sharedDepth_ < orbits_.count() && byDepth[sharedDepth_] < enough)
        ++sharedDepth_;
    return true;
}

std::uint64_t Enumeration::fingerprint() const {
    std::uint64_t hash = hashOf(coset_.origin, sharedDepth_);
    for (const OrbitVector& vector : coset_.basis) hash = hashOf(vector, hash);
    return hash;
}

std::list<Enumeration::Piece> Enumeration::piecesOf(std::vector<Walk::Node> nodes) const {
    const auto [index, count] = request_.shard;
    std::list<Piece> pieces;
    for (Walk::Node& node : nodes)
        if (node.branch.size() != sharedDepth_ ||
            std::cmp_equal(hashOf(node.branch, 0) % count, index))
            pieces.push_back({std::move(node.branch)});
    return pieces;
}

void Enumeration::test(const Branch& leaf, std::vector<Find>& finds, const Control& control) const {
    // A leaf is short, so its entries fit 16 bits, whatever wraps on the way.
    const std::size_t k = orbits_.count();
    std::vector<std::uint16_t> signs(coset_.origin.begin(), coset_.origin.end());
    for (std::size_t i = 0; i < k; ++i)
        if (const auto multiple = static_cast<std::uint32_t>(leaf[k - 1 - i]); multiple != 0)
            std::ranges::transform(coset_.basis[i], signs, signs.begin(),
                                   [multiple](std::uint32_t entry, std::uint32_t sum) {
                                       return static_cast<std::uint16_t>(sum + multiple * entry);
                                   });
    std::vector<Word> genes(wordsFor(k));
    for (std::size_t i = 0; i < k; ++i) {
        if (signs[i] != 1 && signs[i] != 0xffff) return;
        if (signs[i] != 1) flipBit(genes, i);
    }
    TruthTable f = orbits_.expand(genes) ^ added_;
    for (int left = isHalved_ ? 2 : 1; left > 0; --left) {
        if (const Analysis analysis(f); meets(analysis, request_.goal, control) == Answer::Yes)
            finds.push_back({genes, analysis.degree});
        f = ~f;
        for (Word& word : genes) word = ~word;
    }
}

std::list<Enumeration::Piece> Enumeration::walk(Piece& piece, const Control& control) const {
    // Some tens of milliseconds.
    const WalkLimits limits{50'000'000 / orbits_.count(), (std::size_t{1} << 21) >> orbits_.n};
    Walk walked =
        walkBelow(tree_, piece.branch, piece.branch.size() < sharedDepth_ ? WalkLimits() : limits);
    std::vector<Find> finds;
    for (const Branch& leaf : walked.leaves) {
        control.check();
        test(leaf, finds, control);
    }
    piece = {{}, true, walked.nodes, std::move(finds)};
    return piecesOf(std::move(walked.rest));
}

void Enumeration::step(CensusState& state, const Control& control, const CensusVisit& visit) {
    if (!whyNone_.empty() || !state.next) return state.next.reset();
    if (pieces_.empty()) {
        // What is left is the node itself, and what comes after it at each depth.
        pieces_.emplace_back();
        for (const std::int64_t multiple : *state.next) {
            std::list<Piece> children = piecesOf(walkBelow(tree_, pieces_.front().branch).rest);
            children.remove_if([&](const Piece& each) { return each.branch.back() < multiple; });
            if (children.empty()) throw Error("the checkpoint names no place in this census");
            pieces_.splice(pieces_.erase(pieces_.begin()), children);
        }
    }
    const std::size_t jobs = control.jobs();
    std::vector<std::list<Piece>::iterator> open;
    for (auto piece = pieces_.begin(); piece != pieces_.end() && open.size() < 512 * jobs; ++piece)
        if (!piece->isWalked) open.push_back(piece);
    std::vector<std::list<Piece>> below(open.size());
    // What waits for the first piece is bounded by how far a step goes.
    std::atomic<std::size_t> waiting = 0;
    const Control moment = Control().within(0.2);
    try {
        forEachIndex(open.size(), control.jobs(), [&](std::size_t i) {
            if (i > 0 && (waiting > 4096 * jobs || moment.isOver())) return;
            control.check();
            below[i] = walk(*open[i], control);
            waiting += below[i].size() + open[i]->finds.size() / 16;
        });
    } catch (const Halted&) {
        // Harmless: the pieces that were walked still count.
    }
    for (std::size_t i = 0; i < open.size(); ++i) pieces_.splice(std::next(open[i]), below[i]);
    for (; !pieces_.empty() && pieces_.front().isWalked; pieces_.pop_front()) {
        state.nodes += pieces_.front().nodes;
        for (const auto& [genes, degree] : pieces_.front().finds) {
            ++state.byDegree[degree];
            if (visit) visit(orbits_.expand(genes) ^ added_);
        }
    }
    state.next = pieces_.empty() ? std::nullopt : std::optional(pieces_.front().branch);
}

}  // namespace bentscope
