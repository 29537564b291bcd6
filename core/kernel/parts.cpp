#include "core/kernel/parts.h"

#include <unordered_map>

#include "core/boolean/anf.h"

namespace bentscope {
namespace {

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
