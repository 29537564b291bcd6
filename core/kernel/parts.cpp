#include "core/kernel/parts.h"

#include "core/boolean/anf.h"

namespace bentscope {
namespace {

/// For each variable, those that share a term with it.
using Neighbours = std::array<Row, kMaxVariables>;

/// The part of `among` that holds its lowest variable.
Row firstPart(const Neighbours& neighbours, Row among) {
    Row part = among & (0 - among);
    for (Row seen = 0; seen != part;) {
        const int next = std::countr_zero(part & ~seen);
        seen |= Row{1} << next;
        part |= neighbours[next] & among;
    }
    return part;
}

Row largestPart(const Neighbours& neighbours, Row among) {
    Row largest = 0;
    while (std::popcount(among) > std::popcount(largest)) {
        const Row part = firstPart(neighbours, among);
        if (std::popcount(part) > std::popcount(largest)) largest = part;
        among ^= part;
    }
    return largest;
}

/// A good hub cuts the part up, or else is in touch with much of it: of the two variables that
/// multiply a long sum, neither cuts it alone.
Row hubOf(const Neighbours& neighbours, Row part) {
    Row best = 0;
    int bestMerit = std::numeric_limits<int>::min();
    for (Row rest = part; rest != 0; rest &= rest - 1) {
        const Row hub = rest & (0 - rest);
        const int merit = std::popcount(neighbours[std::countr_zero(hub)] & part) -
                          std::popcount(largestPart(neighbours, part ^ hub));
        if (merit <= bestMerit) continue;
        best = hub;
        bestMerit = merit;
    }
    return best;
}

struct QuadraticForm {
    /// For each variable, those that it is multiplied by.
    std::array<Row, kMaxVariables> partners{};
    Row linear = 0;
    bool constant = false;

    /// Adds the product of two linear functions.
    void addProduct(Row u, Row v) {
        for (Row rest = u; rest != 0; rest &= rest - 1) partners[std::countr_zero(rest)] ^= v;
        for (Row rest = v; rest != 0; rest &= rest - 1) partners[std::countr_zero(rest)] ^= u;
        linear ^= u & v;
    }

    /// The linear part of the derivative along x.
    Row polar(Row x) const {
        Row sum = 0;
        for (; x != 0; x &= x - 1) sum ^= partners[std::countr_zero(x)];
        return sum;
    }

    bool at(Row x) const {
        bool value = constant != dot(linear, x);
        for (; x != 0; x &= x - 1) value ^= dot(partners[std::countr_zero(x)], x);
        return value;
    }
};

/// A form as u0 u1 + u2 u3 + ... + linear + its constant, with independent linear factors.
struct DicksonForm {
    std::array<Row, kMaxVariables> factors{};
    /// Of each factor, a variable that no later one has.
    std::array<Row, kMaxVariables> pivots{};
    int rank = 0;
    Row linear = 0;

    explicit DicksonForm(QuadraticForm form) {
        for (int i = 0; i < kMaxVariables; ++i) {
            if (form.partners[i] == 0) continue;
            const int j = std::countr_zero(form.partners[i]);
            for (const auto& [own, other] : {std::pair{i, j}, std::pair{j, i}}) {
                pivots[rank] = Row{1} << own;
                factors[rank++] = form.partners[other];
            }
            form.addProduct(form.partners[j], form.partners[i]);
        }
        linear = form.linear;
    }
};

/// The sum of the signs of a form of n variables.
std::int64_t sumOfSigns(const QuadraticForm& form, int n) {
    const DicksonForm reduced(form);
    Row rest = reduced.linear;
    bool negative = form.constant;
    for (int i = 0; i < reduced.rank; i += 2) {
        const bool first = (rest & reduced.pivots[i]) != 0;
        const bool second = (rest & reduced.pivots[i + 1]) != 0;
        rest ^= (first ? reduced.factors[i] : 0) ^ (second ? reduced.factors[i + 1] : 0);
        negative ^= first && second;
    }
    if (rest != 0) return 0;
    return (negative ? -1 : 1) * std::int64_t{rowCount(n - reduced.rank / 2)};
}

/// W(a) is nonzero just at a = linear + c0 u0 + c1 u1 + ..., with the sign of c0 c1 + c2 c3 + ...
/// and the constant. This is the form in c that says where f(a) has the other sign.
QuadraticForm disagreement(const QuadraticForm& f, const DicksonForm& reduced) {
    const bool atOrigin = f.at(reduced.linear);
    QuadraticForm form{.constant = atOrigin != f.constant};
    for (int i = 0; i < reduced.rank; ++i) {
        form.linear |= static_cast<Row>(f.at(reduced.linear ^ reduced.factors[i]) != atOrigin) << i;
        const Row polar = f.polar(reduced.factors[i]);
        form.partners[i] = Row{1} << (i ^ 1);
        for (int j = 0; j < reduced.rank; ++j)
            form.partners[i] ^= static_cast<Row>(dot(polar, reduced.factors[j])) << j;
    }
    return form;
}

/// The bits of `value` that `mask` selects, packed together.
Row packedBits(Row value, Row mask) {
    Row packed = 0;
    for (value &= mask; value != 0; value &= value - 1)
        packed |= Row{1} << std::popcount(mask & ((value & (0 - value)) - 1));
    return packed;
}

/// Works with the 2^Hubs functions that fixing the hubs leaves, side by side.
template <int Hubs>
class Cofactors {
public:
    std::optional<Tally> tally(Terms terms, const Partition& partition, int n, Target target) {
        if (storedProfiles_ > kMostStoredProfiles) {
            known_.clear();
            storedProfiles_ = 0;
        }
        whole_.assign(1, {hubProfile(terms, partition.hubs), 1});
        for (const Row part : partition.parts) {
            const Histogram& factor = histogramOf(terms, part, partition.hubs);
            const std::size_t pairs = whole_.size() * factor.size();
            if (pairs * kCount > rowCount(n) / 64 + kFewPairs) return std::nullopt;
            beginCounting(pairs);
            for (const Bin& a : whole_)
                for (const Bin& b : factor) count(a.profile * b.profile, a.rows * b.rows);
            std::swap(whole_, counted_);
        }
        Tally tally;
        for (auto& [profile, rows] : whole_) {
            hadamard(profile.spectrum);
            for (Row z = 0; z < kCount; ++z) {
                const std::int32_t w = profile.spectrum[z];
                const int gap =
                    std::abs(wantedValue(target, n, ((profile.values >> z) & 1) != 0, w) - w);
                tally.matches += gap == 0 ? rows : 0;
                tally.peak = std::max(tally.peak, std::abs(w));
                tally.deviation += std::uint64_t{rows} * static_cast<std::uint64_t>(gap);
            }
        }
        return tally;
    }

private:
    static constexpr Row kCount = rowCount(Hubs);
    static constexpr std::size_t kMostStoredProfiles = (1 << 19) / kCount;
    static constexpr std::size_t kFewPairs = 4096;

    /// What each cofactor's spectrum and value are at one row. Negating all of them changes no
    /// tally, so the first value is kept at 0.
    struct Profile {
        std::array<std::int32_t, kCount> spectrum;
        Row values;

        Profile operator*(const Profile& other) const {
            Profile product{{}, values ^ other.values};
            for (Row z = 0; z < kCount; ++z) product.spectrum[z] = spectrum[z] * other.spectrum[z];
            return product;
        }
        bool operator==(const Profile&) const = default;
    };
    struct Bin {
        Profile profile;
        std::uint32_t rows;
    };
    using Histogram = std::vector<Bin>;

    /// Of the terms that hold hubs alone.
    static Profile hubProfile(Terms terms, Row hubs) {
        Profile profile{};
        for (const Row term : terms) {
            if (term == 0 || (term & ~hubs) != 0) continue;
            const Row packed = packedBits(term, hubs);
            for (Row z = packed; z < kCount; z = (z + 1) | packed) profile.values ^= Row{1} << z;
        }
        for (Row z = 0; z < kCount; ++z)
            profile.spectrum[z] = ((profile.values >> z) & 1) != 0 ? -1 : 1;
        return profile;
    }

    const Histogram& histogramOf(Terms terms, Row part, Row hubs) {
        Digest digest = scramble(Digest{part} << 32 | hubs);
        for (const Row term : terms) digest += (term & part) != 0 ? scramble(term) : 0;
        const auto [place, isNew] = known_.try_emplace(digest);
        if (isNew) {
            transformPart(terms, part, hubs);
            place->second = counted_;
            storedProfiles_ += counted_.size() + 4;
        }
        return place->second;
    }

    void transformPart(Terms terms, Row part, Row hubs) {
        const int levels = std::popcount(part);
        const Row rows = rowCount(levels);
        TruthTable anf(levels + Hubs);
        for (const Row term : terms)
            if ((term & part) != 0)
                anf.flip(packedBits(term, part) | packedBits(term, hubs) << levels);
        const TruthTable f = moebius(anf);
        spectra_.resize(f.size());
        for (Row x = 0; x < f.size(); ++x) spectra_[x] = 1 - 2 * static_cast<int>(f[x]);
        for (Row z = 0; z < kCount; ++z) hadamard(std::span(spectra_).subspan(z * rows, rows));
        beginCounting(rows);
        for (Row a = 0; a < rows; ++a) {
            Profile profile{};
            for (Row z = 0; z < kCount; ++z) {
                profile.spectrum[z] = spectra_[z * rows + a] * (1 - 2 * static_cast<int>(f[a]));
                profile.values |= static_cast<Row>(f[z * rows + a] != f[a]) << z;
            }
            count(profile, 1);
        }
    }

    void beginCounting(std::size_t most) {
        counted_.clear();
        index_.assign(std::bit_ceil(2 * most), 0);
    }

    void count(const Profile& profile, std::uint32_t rows) {
        std::uint64_t hash = profile.values;
        for (const std::int32_t w : profile.spectrum)
            hash = (hash + static_cast<std::uint32_t>(w)) * 0x9e3779b97f4a7c15;
        for (hash >>= 40;; ++hash) {
            std::uint32_t& place = index_[hash & (index_.size() - 1)];
            if (place == 0) {
                counted_.push_back({profile, 0});
                place = static_cast<std::uint32_t>(counted_.size());
            }
            if (counted_[place - 1].profile != profile) continue;
            counted_[place - 1].rows += rows;
            return;
        }
    }

    std::unordered_map<Digest, Histogram> known_;
    std::size_t storedProfiles_ = 0;
    Histogram whole_;
    Histogram counted_;
    /// An open hash table of places in `counted_`, counted from 1.
    std::vector<std::uint32_t> index_;
    Spectrum spectra_;
};

}  // namespace

std::optional<Tally> quadraticTally(Terms terms, int n, Target target) {
    QuadraticForm f;
    for (const Row term : terms) {
        if (std::popcount(term) > 2) return std::nullopt;
        f.constant ^= term == 0;
        f.addProduct(term & (0 - term), std::bit_floor(term));
    }
    const DicksonForm reduced(f);
    const std::int64_t support = rowCount(reduced.rank);
    const std::int64_t peak = rowCount(n - reduced.rank / 2);
    const std::int64_t wanted = bentAmplitude(n);
    std::int64_t right = support;
    if (isDual(target)) {
        const std::int64_t lead = sumOfSigns(disagreement(f, reduced), reduced.rank);
        right = (support + mirrorSign(target) * lead) / 2;
    }
    const std::int64_t deviation = (rowCount(n) - support) * wanted + right * (peak - wanted) +
                                   (support - right) * (peak + wanted);
    return Tally{static_cast<std::uint32_t>(peak == wanted ? right : 0),
                 static_cast<std::int32_t>(peak), static_cast<std::uint64_t>(deviation)};
}

bool divide(Terms terms, int n, Partition& partition) {
    constexpr int kSmallPart = 10;
    Neighbours neighbours{};
    for (const Row term : terms)
        for (Row rest = term; rest != 0; rest &= rest - 1)
            neighbours[std::countr_zero(rest)] |= term;

    // The work is about 2^levels. A hub doubles it for every part, so it must cut off more.
    const Row all = rowCount(n) - 1;
    int fewestLevels = n + 1;
    for (Row hubs = 0;;) {
        const Row largest = largestPart(neighbours, all ^ hubs);
        if (const int levels = std::popcount(largest | hubs); levels < fewestLevels) {
            fewestLevels = levels;
            partition.hubs = hubs;
        }
        if (fewestLevels <= kSmallPart || std::popcount(hubs) == kMostHubs || largest == 0) break;
        hubs |= hubOf(neighbours, largest);
    }
    partition.parts.clear();
    for (Row rest = all ^ partition.hubs; rest != 0; rest ^= partition.parts.back())
        partition.parts.push_back(firstPart(neighbours, rest));
    // The tuned transform of the whole is some thirty times as quick for each row.
    return fewestLevels <= std::max(kSmallPart, n - 5);
}

struct PartsTransform::ByHubs {
    std::tuple<Cofactors<0>, Cofactors<1>, Cofactors<2>, Cofactors<3>, Cofactors<4>,
               Cofactors<kMostHubs>>
        each;
};

PartsTransform::PartsTransform(int n, Target target)
    : n_(n), target_(target), byHubs_(std::make_unique<ByHubs>()) {}
PartsTransform::~PartsTransform() = default;

std::optional<Tally> PartsTransform::tally(Terms terms) {
    std::optional<Tally> result = quadraticTally(terms, n_, target_);
    if (result || !divide(terms, n_, partition_)) return result;
    const auto offer = [&]<int Hubs>(Cofactors<Hubs>& cofactors) {
        if (std::popcount(partition_.hubs) == Hubs)
            result = cofactors.tally(terms, partition_, n_, target_);
    };
    std::apply([&](auto&... each) { (offer(each), ...); }, byHubs_->each);
    return result;
}

}  // namespace bentscope
