#include "core/classes/collection.h"

#include "core/kernel/projection_batch.h"
#include "core/support/parallel.h"
#include "core/symmetry/group.h"

namespace bentscope {
namespace {

/// A power of the map: of prime order, or of any order but 1 that divides its own.
AffineMap randomPowerOf(const AffineMap& map, bool prime, Random& random) {
    std::vector<AffineMap> powers{map};
    while (!powers.back().isIdentity()) powers.push_back(powers.back().after(map));
    std::vector<std::size_t> orders;
    for (std::size_t order = 2; order <= powers.size(); ++order)
        if (powers.size() % order == 0 &&
            !(prime && std::ranges::any_of(orders, [&](std::size_t p) { return order % p == 0; })))
            orders.push_back(order);
    return orders.empty() ? map : powers[powers.size() / orders[random.below(orders.size())] - 1];
}

/// A uniform function among those that the substitutions fix, if they fix any.
std::optional<TruthTable> randomFixedBy(int n, const std::vector<Substitution>& group,
                                        Random& random) {
    TruthTable f(n);
    TruthTable seen(n);
    std::vector<Row> orbit;
    const auto set = [&](Row x, bool value) {
        if (value) f.flip(x);
        seen.flip(x);
        orbit.push_back(x);
    };
    for (Row first = 0; first < f.size(); ++first) {
        if (seen[first]) continue;
        set(first, random.coin());
        while (!orbit.empty()) {
            const Row x = orbit.back();
            orbit.pop_back();
            for (const Substitution& member : group) {
                const Row image = member.map(x);
                const bool value = (f[x] != dot(member.linear, x)) != member.constant;
                if (!seen[image]) set(image, value);
                if (f[image] != value) return std::nullopt;
            }
        }
    }
    return f;
}

}  // namespace

ClassCollection::ClassCollection(int n, std::uint64_t functionCount)
    : n_(n),
      functionCount_(functionCount),
      groupOrder_(groupOrder(n, Equivalence::Orthogonal).get_ui()),
      missing_(functionCount) {}

void ClassCollection::add(const TruthTable& f) {
    if (dualOf(walsh(f)) != f) return;
    CanonicalForm found = canonicalForm(f, Equivalence::Orthogonal);
    const std::uint64_t order = found.automorphisms.get_ui();
    const std::scoped_lock lock(mutex_);
    if (!forms_.insert(found.form).second) return;
    if (groupOrder_ / order > missing_)
        throw std::logic_error("the classes hold more functions than were counted");
    missing_ -= groupOrder_ / order;
    if (order > 1) symmetric_[order].push_back({f, std::move(found.generators)});
}

void ClassCollection::gather(std::uint64_t seed, double seconds, const Control& control) {
    const Control timed = control.within(seconds);
    forEachIndex(control.jobs(), control.jobs(),
                 [&](std::size_t job) { work(Random(deriveSeed(seed, job)), timed); });
}

void ClassCollection::work(Random random, const Control& control) {
    constexpr int kStepsBetweenLooks = 16;
    constexpr int kLooksAtAStart = 160;
    ProjectionBatch batch(n_);
    std::vector<int> looksLeft(batch.lanes());
    for (std::uint32_t solved = 0, round = 0; missing_ > 0 && !control.isOver(); ++round) {
        for (std::size_t lane = 0; lane < batch.lanes(); ++lane) {
            const bool isSolved = ((solved >> lane) & 1) != 0;
            if (isSolved) add(batch.functionIn(lane));
            if (!isSolved && --looksLeft[lane] > 0) continue;
            batch.start(lane, drawStart(random));
            looksLeft[lane] = kLooksAtAStart;
        }
        solved = batch.advance(kStepsBetweenLooks);
        if (round % 256 == 0) control.report(progressText());
    }
}

/// A plain start reaches each function about equally often, and so finds the large classes. A small
/// class has many automorphisms, and is found among the few functions that share some of them.
TruthTable ClassCollection::drawStart(Random& random) const {
    const double plain = missing_ >= groupOrder_ ? 0.9 : 0.1;
    std::vector<Substitution> group;
    for (bool symmetric = !random.chance(plain);; symmetric = true) {
        if (symmetric) group = drawKnownSubgroup(random);
        if (symmetric && (group.empty() || random.chance(0.1))) {
            Substitution member = randomSubstitution(n_, Equivalence::Orthogonal, random);
            member.map = randomPowerOf(member.map, true, random);
            member.linear = member.map.linear.transposed()(member.map.shift);
            group = {member};
        }
        if (auto start = randomFixedBy(n_, group, random)) return std::move(*start);
    }
}

std::vector<Substitution> ClassCollection::drawKnownSubgroup(Random& random) const {
    std::unique_lock lock(mutex_);
    if (symmetric_.empty()) return {};
    // Small groups are few in kind, but have most of the classes.
    const std::size_t place = random.below(random.below(symmetric_.size()) + 1);
    const auto& ofOneOrder =
        std::next(symmetric_.begin(),
                  static_cast<std::ptrdiff_t>(random.coin() ? place : place / 8))
            ->second;
    const Symmetric known = ofOneOrder[random.below(ofOneOrder.size())];
    lock.unlock();
    GroupSampler sampler(known.generators, random);
    std::vector<Substitution> group;
    do {
        const AffineMap map = randomPowerOf(sampler.next(), false, random);
        group.push_back(Substitution::between(known.function, known.function, map).value());
    } while (group.back().map.isIdentity() || random.coin());
    return group;
}

std::vector<TruthTable> ClassCollection::forms() const {
    const std::scoped_lock lock(mutex_);
    return {forms_.begin(), forms_.end()};
}

std::string ClassCollection::progressText() const {
    const std::scoped_lock lock(mutex_);
    return fmt::format("{} found | {:.2g}% of the functions missing",
                       counted(forms_.size(), "class"),
                       100 * static_cast<double>(missing_) / static_cast<double>(functionCount_));
}

}  // namespace bentscope
