#include <set>

#include "core/census/census.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

template <class Predicate>
Word rowsWhere(int m, Predicate holds) {
    return TruthTable::from(m, holds).words()[0];
}

std::set<Subspace> subspacesOf(int m, int dimension) {
    if (dimension == 0) return {Subspace()};
    std::set<Subspace> spaces;
    for (const Subspace& smaller : subspacesOf(m, dimension - 1))
        for (Row x = 1; x < rowCount(m); ++x)
            if (Subspace larger = smaller; larger.add(x)) spaces.insert(larger);
    return spaces;
}

/// For a subspace V of dimension m/2, the mirror swaps the signed indicators of V + s and of
/// V^perp + t. So their sum and their difference are eigenvectors, and if V = V^perp, so is a
/// coset's own signed indicator, with either eigenvalue for one coset or another.
std::set<Word> eigenvectorsModuloTwo(int m) {
    std::set<Word> words;
    for (const Subspace& space : subspacesOf(m, m / 2)) {
        const Word dual = rowsWhere(m, [&](Row x) {
            return std::ranges::none_of(space.basis(), [x](Row v) { return dot(x, v); });
        });
        for (Row s = 0; s < rowCount(m); ++s)
            words.insert(rowsWhere(m, [&](Row x) { return space.contains(x ^ s); }) ^ dual);
        if (rowsWhere(m, [&](Row x) { return space.contains(x); }) == dual) words.insert(dual);
    }
    return words;
}

AffineMap reflectionAlong(int m, Row u) {
    AffineMap map = AffineMap::identity(m);
    for (Row& column : map.linear.columns) column ^= dot(column, u) ? u : 0;
    return map;
}

/// The binary code in which the mirror's integer eigenvectors lie, modulo 2, cut into orbits by
/// maps x -> L(x + c) with L orthogonal and c of even weight. A word is a set of rows of m = 2, 4
/// or 6 variables.
///
/// Its 2^32 words at m = 6 need no table: one map takes a word's terms of degree m/2 to a standard
/// one of a few, and only the lower terms beside those are listed.
class SupportCode {
public:
    struct Orbit {
        Word representative;
        std::uint64_t size;
    };

    SupportCode(int m, const Control& control) : m_(m) {
        // An eigenspace has dimension 2^(m-1), and so has its integer lattice modulo 2. So these
        // words span the whole code if they reach that dimension, and the lower terms lie in it if
        // they do not raise it.
        const std::set<Word> spanning = eigenvectorsModuloTwo(m);
        const auto requireWhole = [&] {
            for (const Word word : spanning) addToBasis(word);
            if (basis_.size() != rowCount(m - 1)) throw std::logic_error("the code is not spanned");
        };
        requireWhole();
        basis_.clear();
        for (Row term = 0; term < rowCount(m); ++term)
            if (std::popcount(term) < m / 2)
                lowerTerms_ +=
                    addToBasis(rowsWhere(m, [&](Row x) { return (x & term) == term; })) ? 1 : 0;
        requireWhole();

        std::vector<LinearMap> reflections;
        for (Row u = 1; u < rowCount(m); ++u)
            if (!dot(u, u)) reflections.push_back(actionOf(reflectionAlong(m, u)));
        const auto dimension = static_cast<int>(basis_.size());
        layers_.resize(rowCount(dimension - lowerTerms_));
        for (Row top = 0; top < layers_.size(); ++top) {
            if (!layers_[top].toStandard.columns.empty()) continue;
            layers_[top] = {LinearMap::identity(dimension), orbitsInLayer_.size()};
            std::vector<Row> reached{top};
            for (std::size_t i = 0; i < reached.size(); ++i) {
                for (const LinearMap& reflection : reflections) {
                    const Row next = reflection(reached[i] << lowerTerms_) >> lowerTerms_;
                    if (!layers_[next].toStandard.columns.empty()) continue;
                    layers_[next] = {layers_[reached[i]].toStandard.after(reflection),
                                     orbitsInLayer_.size()};
                    reached.push_back(next);
                }
            }
            cutLayer(top, reached.size(), control);
        }
    }

    const std::vector<Orbit>& orbits() const { return orbits_; }

    /// Of a word of the code.
    std::size_t orbitOf(Word word) const {
        const Row coordinates = coordinatesOf(word);
        const Layer& layer = layers_[coordinates >> lowerTerms_];
        return orbitsInLayer_[layer.standard]
                             [layer.toStandard(coordinates) % rowCount(lowerTerms_)];
    }

    static Word moved(Word rows, const AffineMap& map) {
        Word image = 0;
        for (; rows != 0; rows &= rows - 1) image |= Word{1} << map(std::countr_zero(rows));
        return image;
    }

private:
    /// The words with the same terms of degree m/2.
    struct Layer {
        /// On coordinates, into the standard layer.
        LinearMap toStandard;
        std::size_t standard = 0;
    };

    bool addToBasis(Word word) {
        for (const Word known : basis_) word ^= (word & known & (0 - known)) != 0 ? known : 0;
        if (word != 0) basis_.push_back(word);
        return word != 0;
    }

    Row coordinatesOf(Word word) const {
        Row coordinates = 0;
        for (std::size_t i = 0; i < basis_.size(); ++i) {
            const Word has = (word >> std::countr_zero(basis_[i])) & 1;
            word ^= basis_[i] * has;
            coordinates |= static_cast<Row>(has << i);
        }
        if (word != 0) throw std::logic_error("a support lies outside the code");
        return coordinates;
    }

    LinearMap actionOf(const AffineMap& map) const {
        return {mapped(basis_, [&](Word word) { return coordinatesOf(moved(word, map)); })};
    }

    void cutLayer(Row top, std::uint64_t likeLayers, const Control& control) {
        // Too few maps would only cut an orbit into parts, each of which is then counted on its
        // own.
        constexpr int kRandomMaps = 8;
        const Row base = top << lowerTerms_;
        Random random(top);
        std::vector<TabledMap> maps;
        for (int i = 1; i < m_; ++i)
            maps.emplace_back(actionOf({LinearMap::identity(m_), 1 | rowCount(i)}));
        for (int i = 0; i < kRandomMaps; ++i) {
            const LinearMap action = actionOf({LinearMap::randomOrthogonal(m_, random)});
            maps.emplace_back(layers_[action(base) >> lowerTerms_].toStandard.after(action));
        }
        constexpr auto kUnseen = ~std::uint32_t{0};
        auto& orbitOf = orbitsInLayer_.emplace_back(rowCount(lowerTerms_), kUnseen);
        std::vector<Row> members;
        for (Row first = 0; first < orbitOf.size(); ++first) {
            if (orbitOf[first] != kUnseen) continue;
            control.check();
            orbitOf[first] = static_cast<std::uint32_t>(orbits_.size());
            members.assign(1, first);
            for (std::size_t i = 0; i < members.size(); ++i) {
                for (const TabledMap& map : maps) {
                    const Row image = map(base | members[i]) ^ base;
                    if (std::exchange(orbitOf[image], orbitOf[first]) == kUnseen)
                        members.push_back(image);
                }
            }
            Word word = 0;
            for (Row rest = base | first; rest != 0; rest &= rest - 1)
                word ^= basis_[std::countr_zero(rest)];
            orbits_.push_back({word, members.size() * likeLayers});
        }
    }

    int m_;
    /// Each lacks the lowest row of those before it. Those of degree below m/2 come first.
    std::vector<Word> basis_;
    int lowerTerms_ = 0;
    std::vector<Layer> layers_;
    /// For each standard layer, the orbit of each word.
    std::vector<std::vector<std::uint32_t>> orbitsInLayer_;
    std::vector<Orbit> orbits_;
};

/// Half of a vector over m variables with entries 0, 1 and -1, and its Walsh spectrum in units of
/// 2^(m/2 - 1). Each member is a set of rows.
struct HalfVector {
    Row negative;
    Row spectrumOnes;
    Row spectrumTwos;
    Row spectrumNegative;
};

constexpr Word kEachByte = ~Word{0} / 255;
/// Eight units at m = 6. It keeps each byte of a sum or difference to itself.
constexpr Word kByteBias = 32;

/// Its up to 16 Walsh values are packed, a byte each, so that a word handles eight at once.
struct QuarterVector {
    std::array<Word, 2> biased{kByteBias * kEachByte, kByteBias* kEachByte};
    std::array<Word, 2> magnitudes{};
    Row negative = 0;
};

/// A half's spectrum is the sums and the differences of its quarters', so those must be multiples
/// of half a unit, and odd ones in the same places. The quarters are listed by those places.
std::map<Row, std::vector<QuarterVector>> quartersOf(Row rows, int unit, Row support,
                                                     Row positive) {
    std::map<Row, std::vector<QuarterVector>> quarters;
    const Row free = support & ~positive;
    Spectrum values(rows);
    for (Row negative = free;; negative = (negative - 1) & free) {
        for (Row x = 0; x < rows; ++x)
            values[x] = ((negative >> x) & 1) != 0 ? -1 : static_cast<int>((support >> x) & 1);
        hadamard(values);
        if (std::ranges::all_of(values, [&](int w) { return (2 * w & (unit - 1)) == 0; }) &&
            peakOf(values) <= 2 * unit) {
            QuarterVector quarter{.negative = negative};
            Row odd = 0;
            for (Row x = 0; x < rows; ++x) {
                quarter.biased[x / 8] += static_cast<Word>(values[x]) << x % 8 * 8;
                quarter.magnitudes[x / 8] += static_cast<Word>(std::abs(values[x])) << x % 8 * 8;
                odd |= static_cast<Row>((values[x] & (unit - 1)) != 0) << x;
            }
            quarters[odd].push_back(quarter);
        }
        if (negative == 0) return quarters;
    }
}

bool staysWithin(const QuarterVector& low, const QuarterVector& high, int bound) {
    const Word slack = kEachByte * static_cast<Word>(127 - bound);
    return (((low.magnitudes[0] + high.magnitudes[0] + slack) |
             (low.magnitudes[1] + high.magnitudes[1] + slack)) &
            (kEachByte * 128)) == 0;
}

HalfVector halfOf(const QuarterVector& low, const QuarterVector& high, Row rows, int unit) {
    // The three lowest bits of each value in units: 000, 001, 010, and 111, 110 for the negative.
    std::array<Row, 3> planes{};
    for (Row word = 0; word < 2; ++word) {
        const Word sums = low.biased[word] + high.biased[word];
        const Word differences = low.biased[word] + kByteBias * kEachByte - high.biased[word];
        for (int bit = 0; bit < 3; ++bit) {
            const auto gathered = [&](Word bytes) {
                const Word picked = (bytes >> (std::countr_zero(Row(unit)) + bit)) & kEachByte;
                return static_cast<Row>((picked * 0x0102040810204080) >> 56) << 8 * word;
            };
            planes[bit] |= gathered(sums) | gathered(differences) << rows;
        }
    }
    return {low.negative | high.negative << rows, planes[0], planes[1] & ~planes[0], planes[2]};
}

/// Visits each half with this support whose spectrum is 0, 1 or 2 units in magnitude throughout, as
/// it must be if the whole has a mirror image with entries 0, 1 and -1. The entries at `positive`
/// are kept at 1. m is 2, 4 or 6.
void forEachHalf(int m, Row support, Row positive, const Control& control,
                 const std::function<void(const HalfVector&)>& visit) {
    const Row rows = rowCount(m - 2);
    const int unit = bentAmplitude(m) / 2;
    const Row lowRows = (Row{1} << rows) - 1;
    auto highs = quartersOf(rows, unit, support >> rows, positive >> rows);
    for (const auto& [odd, lows] : quartersOf(rows, unit, support & lowRows, positive & lowRows)) {
        const std::vector<QuarterVector>& fitting = highs[odd];
        for (const QuarterVector& low : lows) {
            control.check();
            for (const QuarterVector& high : fitting)
                if (staysWithin(low, high, 2 * unit)) visit(halfOf(low, high, rows, unit));
        }
    }
}

/// Sets of rows of m variables, split on the last.
struct Halving {
    int m;

    Row rows() const { return rowCount(m - 1); }
    Word all() const { return ~Word{0} >> (64 - 2 * rows()); }
    Row low(Word set) const { return static_cast<Row>(set & (all() >> rows())); }
    Row high(Word set) const { return static_cast<Row>(set >> rows()); }
};

/// How many eigenvectors of the mirror have entries 1 and -1 on `support`, and 0 elsewhere. Such a
/// vector is (Y, Z) with Y - Z the spectrum of Z, in units and times the eigenvalue.
std::uint64_t eigenvectorsOn(Word support, Halving split, Target target, const Control& control) {
    if (support == 0) return 1;
    const Row ofY = split.low(support);
    const Row ofZ = split.high(support);
    const Row agreeing = mirrorSign(target) > 0 ? ~Row{0} : 0;
    // A vector and its negative count alike.
    const Row positive = ofZ & (0U - ofZ);
    std::uint64_t count = 0;
    forEachHalf(split.m, ofZ, positive, control, [&](const HalfVector& z) {
        const Row changed = ofZ & (z.spectrumOnes | z.spectrumTwos);
        if (z.spectrumOnes == (ofY ^ ofZ) && (z.spectrumTwos & ~(ofY & ofZ)) == 0 &&
            ((z.spectrumNegative ^ z.negative ^ agreeing) & changed) == 0)
            count += positive == 0 ? 1 : 2;
    });
    return count;
}

/// What the support of a mirror image depends on, and how many halves share it.
struct HalfKind {
    Row ones;
    Row twos;
    Row negativeOnes;
    std::uint32_t count = 1;

    auto key() const { return std::tie(ones, twos, negativeOnes); }
};

std::vector<HalfKind> kindsOfHalves(int m, Row support, Row positive, int mostOnes,
                                    const Control& control) {
    std::vector<HalfKind> kinds;
    const auto merge = [&] {
        std::ranges::sort(kinds, {}, &HalfKind::key);
        std::size_t kept = 0;
        for (const HalfKind& kind : kinds) {
            if (kept > 0 && kinds[kept - 1].key() == kind.key())
                kinds[kept - 1].count += kind.count;
            else
                kinds[kept++] = kind;
        }
        kinds.resize(kept);
    };
    std::size_t mergeAt = 1 << 20;
    forEachHalf(m, support, positive, control, [&](const HalfVector& half) {
        if (std::popcount(half.spectrumOnes) > mostOnes) return;
        kinds.push_back(
            {half.spectrumOnes, half.spectrumTwos, half.spectrumOnes & half.spectrumNegative});
        if (kinds.size() < mergeAt) return;
        merge();
        mergeAt = std::max(mergeAt, 2 * kinds.size());
    });
    merge();
    return kinds;
}

/// The sum of weightOf(~supp M P) over the vectors P with this support for which both P and M P
/// have entries 0, 1 and -1. A shift of its argument must not change the weight.
template <class Weight>
std::uint64_t sumOverImages(Word support, Halving split, Weight weightOf, const Control& control) {
    // An affine function's signs only shift M P, and can set those at independent rows at will.
    const auto origin = static_cast<Row>(std::countr_zero(support));
    Word positive = 0;
    Subspace span;
    for (Word rest = support; rest != 0; rest &= rest - 1)
        if (const auto x = static_cast<Row>(std::countr_zero(rest));
            x == origin || span.add(x ^ origin))
            positive |= Word{1} << x;
    // M P has as many zeros as P, and one of them for each place at which the halves have one unit.
    const int zeros = std::popcount(split.all() ^ support);
    const auto lows =
        kindsOfHalves(split.m, split.low(support), split.low(positive), zeros, control);
    const auto highs =
        kindsOfHalves(split.m, split.high(support), split.high(positive), zeros, control);
    std::uint64_t sum = 0;
    for (const HalfKind& low : lows) {
        control.check();
        for (const HalfKind& high :
             std::ranges::equal_range(highs, low.ones, {}, &HalfKind::ones)) {
            if ((low.twos & high.twos) != 0) continue;
            const Word twos = low.twos | high.twos;
            const Word opposed = low.negativeOnes ^ high.negativeOnes;
            const Word image = twos | (low.ones ^ opposed) | (twos | opposed) << split.rows();
            sum += std::uint64_t{low.count} * high.count * weightOf(split.all() ^ image);
        }
    }
    return sum << std::popcount(positive);
}

}  // namespace

std::uint64_t countDuals(int n, Target target, const Control& control) {
    // Two variables have no blocks.
    if (n == 2) return listCensus({n, {{clauseOf(target)}}}).size();
    const Halving split{n - 2};
    control.report("listing the supports");
    const SupportCode code(split.m, control);
    const std::vector<SupportCode::Orbit>& orbits = code.orbits();
    std::vector<std::uint64_t> eigenvectors(orbits.size());
    control.forEach("counting eigenvectors", orbits.size(), [&](std::size_t i) {
        eigenvectors[i] = eigenvectorsOn(orbits[i].representative, split, target, control);
    });
    // A shift of odd weight swaps the eigenvalues, and half of all shifts are such. So the sum may
    // take the mean of the two counts, which no shift changes.
    const AffineMap oddShift{LinearMap::identity(split.m), 1};
    std::vector<std::uint64_t> ofBothKinds = eigenvectors;
    for (std::size_t i = 0; i < orbits.size(); ++i)
        ofBothKinds[i] +=
            eigenvectors[code.orbitOf(SupportCode::moved(orbits[i].representative, oddShift))];

    std::atomic<std::uint64_t> twice = 0;
    control.forEach("counting functions", orbits.size(), [&](std::size_t i) {
        if (eigenvectors[i] == 0) return;
        twice += orbits[i].size * eigenvectors[i] *
                 sumOverImages(
                     split.all() ^ orbits[i].representative, split,
                     [&](Word support) { return ofBothKinds[code.orbitOf(support)]; }, control);
    });
    return twice / 2;
}

}  // namespace bentscope
