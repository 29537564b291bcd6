#include "core/symmetry/normaliser.h"

#include <algorithm>
#include <array>

namespace bentscope {
namespace {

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

}  // namespace

bool quadraticForm(KeptForm form, Row x) {
    return (std::popcount(x) & (form == KeptForm::Dot ? 1 : 2)) != 0;
}

bool bilinearForm(KeptForm form, Row x, Row y) {
    if (form == KeptForm::Pairs && __builtin_parity(x) != 0) x = ~x;
    return __builtin_parity(x & y) != 0;
}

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

}  // namespace bentscope
