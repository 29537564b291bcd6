#include "core/symmetry/family.h"

#include <cmath>
#include <numeric>

namespace bentscope {
namespace {

bool quadraticForm(KeptForm form, Row x) {
    return (std::popcount(x) & (form == KeptForm::Dot ? 1 : 2)) != 0;
}

bool bilinearForm(KeptForm form, Row x, Row y) {
    if (form == KeptForm::Pairs && __builtin_parity(x) != 0) x = ~x;
    return __builtin_parity(x & y) != 0;
}

/// A map, as the images of the vectors of some basis.
struct Images {
    Images& operator^=(const Images& other) {
        for (std::size_t i = 0; i < of.size(); ++i) of[i] ^= other.of[i];
        return *this;
    }

    std::array<std::uint16_t, kMaxGroupVariables> of{};
};

/// The maps `origin` + any sum of `directions`.
struct MapSpace {
    /// Keeps those at which the linear function `measure` is `wanted`. Returns whether there are
    /// any.
    template <class Measure>
    bool narrow(Measure measure, Row wanted) {
        std::array<Row, kMaxGroupVariables * kMaxGroupVariables> values;
        for (std::size_t i = 0; i < directions.size(); ++i) values[i] = measure(directions[i]);
        Row gap = measure(origin) ^ wanted;
        std::size_t kept = 0;
        for (std::size_t i = 0; i < directions.size(); ++i) {
            if (values[i] == 0) {
                directions[kept++] = directions[i];
                continue;
            }
            const Row pivot = std::bit_floor(values[i]);
            for (std::size_t later = i + 1; later < directions.size(); ++later) {
                if ((values[later] & pivot) == 0) continue;
                values[later] ^= values[i];
                directions[later] ^= directions[i];
            }
            if ((gap & pivot) == 0) continue;
            gap ^= values[i];
            origin ^= directions[i];
        }
        directions.resize(kept);
        return gap == 0;
    }

    Images sample(Random& random) const {
        Images sum = origin;
        for (std::size_t first = 0; first < directions.size(); first += 64) {
            const std::size_t count = std::min<std::size_t>(64, directions.size() - first);
            for (Word picks = random.next() >> (64 - count); picks != 0; picks &= picks - 1)
                sum ^= directions[first + std::countr_zero(picks)];
        }
        return sum;
    }

    Images origin;
    std::vector<Images> directions;
};

/// All solutions. The image of one vector fixes those of all that the maps make from it, so the
/// basis is spun from a few seeds, and there are n unknowns for each seed and not n^2 in all.
struct Solutions {
    Solutions(const Symmetry& from, const Symmetry& to) {
        const std::size_t n = from.front().columns.size();
        const std::vector<TabledMap> partners(to.begin(), to.end());
        Row pivots = 0;
        for (std::size_t next = 0; next < n; ++next) {
            if (next == basis.size()) {
                basis.push_back(Row{1} << std::countr_one(pivots));
                pivots |= basis.back();
                for (std::size_t bit = 0; bit < n; ++bit)
                    space.directions.emplace_back().of[next] = static_cast<std::uint16_t>(1 << bit);
            }
            for (std::size_t map = 0; map < from.size(); ++map) {
                Row rest = from[map](basis[next]);
                Row used = 0;
                for (std::size_t i = 0; i < basis.size(); ++i) {
                    if ((rest & std::bit_floor(basis[i])) == 0) continue;
                    rest ^= basis[i];
                    used |= Row{1} << i;
                }
                const auto imageOfRest = [&](const Images& images) {
                    Row image = partners[map](images.of[next]);
                    for (Row left = used; left != 0; left &= left - 1)
                        image ^= images.of[std::countr_zero(left)];
                    return image;
                };
                if (rest == 0) {
                    space.narrow(imageOfRest, 0);
                    continue;
                }
                for (Images& images : space.directions)
                    images.of[basis.size()] = static_cast<std::uint16_t>(imageOfRest(images));
                basis.push_back(rest);
                pivots |= std::bit_floor(rest);
            }
        }
    }

    bool isInvertible(Images images) const {
        for (std::size_t i = 0; i < basis.size(); ++i) {
            const std::uint16_t pivot = images.of[i];
            if (pivot == 0) return false;
            for (std::uint16_t& image : images.of)
                image = std::min(image, static_cast<std::uint16_t>(image ^ pivot));
        }
        return true;
    }

    LinearMap mapOf(const Images& images) const {
        const LinearMap onBasis{{images.of.begin(), images.of.begin() + std::ssize(basis)}};
        return onBasis.after(*LinearMap{basis}.inverse());
    }

    /// Each lacks the top bit of every one before it.
    std::vector<Row> basis;
    MapSpace space;
};

/// Fixes the image of basis vector i, so that the form is kept between it and all later ones: a
/// linear condition, once that image is chosen.
bool fixImage(KeptForm form, std::span<const Row> basis, std::size_t i, MapSpace& space,
              Random& random) {
    const auto productsWith = [&](Row x, const auto& vectors) {
        Row products = 0;
        for (std::size_t later = i + 1; later < basis.size(); ++later)
            products |= Row{bilinearForm(form, x, vectors[later])} << later;
        return products << kMaxGroupVariables;
    };
    const Row wanted = productsWith(basis[i], basis);
    const bool isFree = std::ranges::any_of(
        space.directions, [i](const Images& direction) { return direction.of[i] != 0; });
    MapSpace narrowed;
    for (int left = isFree ? 4 << (basis.size() / 2) : 1; left > 0; --left) {
        const Row image = space.sample(random).of[i];
        if (image == 0 || quadraticForm(form, image) != quadraticForm(form, basis[i])) continue;
        narrowed = space;
        const auto measure = [&](const Images& images) {
            return images.of[i] | productsWith(image, images.of);
        };
        if (!narrowed.narrow(measure, image | wanted)) continue;
        space = std::move(narrowed);
        return true;
    }
    return false;
}

/// Sends a variable to another, with all that follows. Returns whether that holds together.
bool sendVariable(const Symmetry& from, const Symmetry& to, Row variable, Row image,
                  LinearMap& solution) {
    Row& known = solution.columns[std::countr_zero(variable)];
    if (known != 0) return known == image;
    if (std::ranges::count(solution.columns, image) != 0) return false;
    known = image;
    for (std::size_t map = 0; map < from.size(); ++map)
        if (!sendVariable(from, to, from[map](variable), to[map](image), solution)) return false;
    return true;
}

constexpr int kMostGenerators = 3;
constexpr std::array kMutations{Origin::Powered,  Origin::Powered, Origin::Extended,
                                Origin::Extended, Origin::Dropped, Origin::Replaced};

/// The map raised to a divisor of its order, other than the order itself.
LinearMap randomPower(const LinearMap& map, Random& random) {
    const std::uint32_t order = orderOf(map);
    std::vector<std::uint32_t> divisors{1};
    for (std::uint32_t low = 2; low * low <= order; ++low) {
        if (order % low != 0) continue;
        divisors.push_back(low);
        if (low * low != order) divisors.push_back(order / low);
    }
    return map.power(divisors[random.below(divisors.size())]);
}

/// A product of the reflections x -> x + B(x, u) u that keep the form.
LinearMap randomKeepingPairs(int n, Random& random) {
    LinearMap map = LinearMap::identity(n);
    for (int left = n + random.below(n + 1); left > 0;) {
        const Row u = random.below(rowCount(n));
        if (!quadraticForm(KeptForm::Pairs, u)) continue;
        for (Row& column : map.columns) column ^= bilinearForm(KeptForm::Pairs, column, u) ? u : 0;
        --left;
    }
    return map;
}

/// Mostly with as many cycles of one length as fit, since those leave few orbits.
LinearMap randomPermutation(int n, Random& random) {
    std::vector<Row> variables = LinearMap::identity(n).columns;
    random.shuffle(variables);
    if (n < 2 || random.chance(0.25)) return {variables};
    const int length = 2 + random.below(n - 1);
    LinearMap map = LinearMap::identity(n);
    for (int i = 0; i < n - n % length; ++i)
        map.columns[std::countr_zero(variables[i])] = variables[i - i % length + (i + 1) % length];
    return map;
}

/// The length of one orbit, which for most rows is the order of the map.
std::uint64_t periodOf(const LinearMap& map, Row start) {
    std::uint64_t period = 1;
    for (Row x = map(start); x != start; x = map(x)) ++period;
    return period;
}

/// q(L) / q(L^T) for a random polynomial q: orthogonal, and it commutes with L.
LinearMap commutingPartner(const LinearMap& map, Random& random) {
    const int n = static_cast<int>(map.columns.size());
    for (;;) {
        LinearMap value{std::vector<Row>(n)};
        for (int term = 0; term < n; ++term) {
            value = value.after(map);
            if (random.coin())
                for (int i = 0; i < n; ++i) value.columns[i] ^= Row{1} << i;
        }
        if (const auto inverse = value.transposed().inverse()) return value.after(*inverse);
    }
}

/// Settles for another order at last, since a stored order may be one that hardly any map has.
LinearMap mapOfOrderDividing(std::uint32_t order, int n, Random& random) {
    LinearMap map = LinearMap::randomOrthogonal(n, random);
    if (order == 0) return map;
    for (int left = 1000; left > 0 && map.power(order) != LinearMap::identity(n); --left)
        map = LinearMap::randomOrthogonal(n, random);
    return map;
}

/// Counting orbits takes a pass over the group, so a group that is too small is turned away first.
bool hasFewOrbits(const Symmetry& symmetry, int n, double limit, Random& random) {
    double order = 1;
    for (const LinearMap& map : symmetry)
        order *= static_cast<double>(periodOf(map, random.below(rowCount(n))));
    return order * limit >= rowCount(n) && static_cast<double>(countOrbits(n, symmetry)) <= limit;
}

}  // namespace

std::optional<LinearMap> invertibleSolution(const Symmetry& from, const Symmetry& to,
                                            Random& random) {
    const Solutions solutions(from, to);
    for (int left = 30; left > 0; --left)
        if (const Images images = solutions.space.sample(random); solutions.isInvertible(images))
            return solutions.mapOf(images);
    return std::nullopt;
}

std::optional<LinearMap> solutionKeeping(KeptForm form, const Symmetry& from, const Symmetry& to,
                                         Random& random) {
    const Solutions solutions(from, to);
    for (int left = 3; left > 0; --left) {
        MapSpace space = solutions.space;
        std::size_t fixed = 0;
        while (fixed < solutions.basis.size() &&
               fixImage(form, solutions.basis, fixed, space, random))
            ++fixed;
        if (fixed == solutions.basis.size()) return solutions.mapOf(space.origin);
        if (fixed == 0) break;
    }
    return std::nullopt;
}

std::optional<LinearMap> permutingSolution(const Symmetry& from, const Symmetry& to,
                                           Random& random) {
    const std::size_t n = from.front().columns.size();
    std::vector<Row> images = LinearMap::identity(static_cast<int>(n)).columns;
    LinearMap solution{std::vector<Row>(n)};
    for (std::size_t i = 0; i < n; ++i) {
        if (solution.columns[i] != 0) continue;
        random.shuffle(images);
        const bool sent = std::ranges::any_of(images, [&](Row image) {
            LinearMap longer = solution;
            if (!sendVariable(from, to, Row{1} << i, image, longer)) return false;
            solution = std::move(longer);
            return true;
        });
        if (!sent) return std::nullopt;
    }
    return solution;
}

GroupFamily::GroupFamily(int n, Maps maps, Symmetry kept, CommutingLimits limits)
    : n_(n), maps_(maps), kept_(std::move(kept)), limits_(limits) {
    if (maps != Maps::Field) return;
    toElement_ = field_.emplace(conwayPolynomial(n)).selfDualBasis();
    toRow_ = *toElement_.inverse();
}

Proposal GroupFamily::draw(Random& random, const Control& control) const {
    if (maps_ == Maps::Commuting) return {drawWithFewOrbits(random, control), Origin::Drawn};
    Symmetry symmetry = kept_;
    if (symmetry.empty()) extend(symmetry, random);
    if (random.chance(0.9)) extend(symmetry, random);
    return {std::move(symmetry), Origin::Drawn};
}

Symmetry GroupFamily::drawWithFewOrbits(Random& random, const Control& control) const {
    // Maps that commute make larger groups than any one map, and degree 8 at n = 16 needs those.
    const bool scarce = !kept_.empty() || n_ > 16;
    // With more orbits a solution is out of reach; far fewer seldom hold one.
    double limit = limits_.mostOrbits != 0 ? limits_.mostOrbits : 27 * std::exp2(n_ / 4.0);
    for (;;) {
        Symmetry drawn = kept_.empty() ? Symmetry{randomMap(random)} : kept_;
        for (int i = scarce ? 3 : 2; i > 0; --i) drawn.push_back(*normalising(drawn, random));
        if (hasFewOrbits(drawn, n_, limit, random)) {
            Symmetry symmetry;
            for (const LinearMap& map : drawn) addGenerator(symmetry, map);
            return symmetry;
        }
        if (n_ > kLargestQuick) control.check();
        // The limit gives way a little with each miss, so that a draw always ends.
        limit *= scarce && limits_.mostOrbits == 0 ? 1.03 : 1.002;
    }
}

Proposal GroupFamily::mutate(Symmetry symmetry, Random& random) const {
    Origin origin = Origin::Extended;
    do {
        const auto own = std::ssize(symmetry) - std::ssize(kept_);
        origin = own == 0 ? Origin::Extended : kMutations[random.below(kMutations.size())];
        if (origin == Origin::Powered) {
            LinearMap& chosen = *(symmetry.end() - 1 - random.below(own));
            chosen = randomPower(chosen, random);
            continue;
        }
        if (origin != Origin::Extended || own == kMostGenerators)
            symmetry.erase(symmetry.end() - 1 - random.below(own));
        if (origin != Origin::Dropped) extend(symmetry, random);
    } while (random.coin());
    return {std::move(symmetry), origin};
}

LinearMap GroupFamily::randomMap(Random& random) const {
    switch (maps_) {
        case Maps::Linear: return LinearMap::randomInvertible(n_, random);
        case Maps::Orthogonal: return LinearMap::randomOrthogonal(n_, random);
        case Maps::KeepingPairs: return randomKeepingPairs(n_, random);
        case Maps::Permutations: return randomPermutation(n_, random);
        case Maps::Commuting: return mapOfOrderDividing(limits_.mapOrder, n_, random);
        case Maps::Field: break;
    }
    return fieldMap(0, random);
}

/// x -> c x^(2^squarings), for a random c.
LinearMap GroupFamily::fieldMap(int squarings, Random& random) const {
    const Row factor = 1 + random.below(rowCount(n_) - 1);
    LinearMap map = toElement_;
    for (Row& column : map.columns)
        column = toRow_(field_->times(factor, field_->power(column, rowCount(squarings))));
    return map;
}

/// A map that takes the first generator to a power of itself, and commutes with the others.
std::optional<LinearMap> GroupFamily::normalising(const Symmetry& symmetry, Random& random) const {
    if (maps_ == Maps::Field) return fieldMap(random.below(n_), random);
    if (maps_ == Maps::Commuting) return commutingPartner(symmetry.front(), random);
    Symmetry images = symmetry;
    // With maps that only commute, the best groups are never reached.
    if (random.chance(0.7)) {
        const std::uint32_t order = orderOf(symmetry.front());
        // A linear map of odd order is like its square, and a permutation like any power that
        // has the same order.
        std::uint32_t exponent =
            maps_ == Maps::Permutations ? 1 + random.below(order) : rowCount(random.below(n_));
        while (std::gcd(exponent, order) != 1)
            exponent += maps_ == Maps::Permutations ? 1 : order >> std::countr_zero(order);
        images.front() = symmetry.front().power(exponent % order);
    }
    switch (maps_) {
        case Maps::Orthogonal: return solutionKeeping(KeptForm::Dot, symmetry, images, random);
        case Maps::KeepingPairs: return solutionKeeping(KeptForm::Pairs, symmetry, images, random);
        case Maps::Permutations: return permutingSolution(symmetry, images, random);
        case Maps::Linear:
        case Maps::Commuting:
        case Maps::Field: break;
    }
    return invertibleSolution(symmetry, images, random);
}

void GroupFamily::extend(Symmetry& symmetry, Random& random) const {
    const auto map = symmetry.empty() ? randomMap(random) : normalising(symmetry, random);
    if (map) addGenerator(symmetry, randomPower(*map, random));
}

}  // namespace bentscope
