#include "core/construction/families.h"

#include <numeric>

#include "core/algebra/binary_field.h"

namespace bentscope {
namespace {

/// x.L(y + b) + b.y + e. The weight of b decides between the two targets.
TruthTable maioranaMcFarland(int n, Target target, Random& random) {
    const int half = n / 2;
    const TabledMap map(LinearMap::randomOrthogonal(half, random));
    const Row b = randomRowOfParity(half, mirrorSign(target) < 0, random);
    const bool constant = random.coin();
    return TruthTable::from(n, [&](Row row) {
        const Row y = row >> half;
        return dot(row, map(y ^ b) | (b << half)) != constant;
    });
}

/// g(x/y), with g balanced, g(0) = 0 and g(z) = g(1/z).
TruthTable dillon(int n, Random& random) {
    const int half = n / 2;
    const BinaryField field(firstPrimitivePolynomial(half));
    const Row order = rowCount(half) - 1;
    std::vector<Row> pairs(order / 2);
    std::iota(pairs.begin(), pairs.end(), 1);
    random.shuffle(pairs);
    pairs.resize(rowCount(half - 2));
    std::vector<bool> onLogarithm(order);
    for (const Row exponent : pairs) onLogarithm[exponent] = onLogarithm[order - exponent] = true;

    const LinearMap basis = field.selfDualBasis(random);
    std::vector<Row> logarithms(rowCount(half));
    for (Row x = 1; x <= order; ++x) logarithms[x] = field.logarithm(basis(x));
    return TruthTable::from(n, [&](Row row) {
        const Row x = row & order;
        const Row y = row >> half;
        return x != 0 && y != 0 &&
               onLogarithm[std::max(logarithms[x], logarithms[y]) -
                           std::min(logarithms[x], logarithms[y])];
    });
}

}  // namespace

TruthTable generate(Family family, int n, Target target, std::uint64_t seed) {
    const int least = family == Family::Dillon ? 4 : 2;
    if (n % 2 != 0 || n < least || n > kMaxVariables)
        throw Error("n must be even and from {} to {} for this family, not {}", least,
                    kMaxVariables, n);
    if (!isDual(target))
        throw Error("the families are generated for the self-dual and anti-self-dual targets only");
    Random random(seed);
    TruthTable f =
        family == Family::Dillon ? dillon(n, random) : maioranaMcFarland(n, target, random);
    if (family == Family::Dillon && mirrorSign(target) < 0) f = partnerOf(f);
    if (!meetsTarget(f, target))
        throw std::logic_error("a generated function failed the exact check");
    return f;
}

std::string originOf(Family family, Target target) {
    if (family == Family::MaioranaMcFarland)
        return "A member of the Maiorana-McFarland family, not a search result.";
    if (mirrorSign(target) > 0) return "A member of the Dillon family, not a search result.";
    return "No Dillon function is anti-self-dual: this is the partner of a self-dual one under (Y, "
           "Z) -> (Z, -Y).";
}

TruthTable randomBent(int n, Random& random) {
    const int half = n / 2;
    std::vector<Row> images(rowCount(half));
    std::iota(images.begin(), images.end(), 0);
    random.shuffle(images);
    const TruthTable g = TruthTable::from(half, [&](Row) { return random.coin(); });
    return TruthTable::from(
        n, [&](Row row) { return dot(row, images[row >> half]) != g[row >> half]; });
}

TruthTable directSum(const TruthTable& f, const TruthTable& g) {
    return TruthTable::from(f.variables() + g.variables(), [&](Row row) {
        return f[row & (f.size() - 1)] != g[row >> f.variables()];
    });
}

TruthTable partnerOf(const TruthTable& f) {
    const Row last = f.size() / 2;
    return TruthTable::from(f.variables(), [&](Row x) { return f[x ^ last] != ((x & last) != 0); });
}

TruthTable randomEquivalent(const TruthTable& f, Random& random) {
    const TabledMap map(LinearMap::randomOrthogonal(f.variables(), random));
    const Row c = randomRowOfParity(f.variables(), false, random);
    const bool constant = random.coin();
    return TruthTable::from(f.variables(),
                            [&](Row x) { return (f[map(x ^ c)] != dot(c, x)) != constant; });
}

}  // namespace bentscope
