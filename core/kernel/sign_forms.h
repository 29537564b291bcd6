#pragma once

#include "core/algebra/bits.h"
#include "core/kernel/simd.h"

namespace bentscope {

/// Linear forms in some signs, u_i = (sum over j of c_ij s_j) / 2, and a cost that sums their
/// squares and fourth powers. It finds the sign whose flip costs least: the step of tabu search.
/// The forms are held in 16 bits, which is exact for W/2 up to n = 16, and the cost in 64.
class SignForms {
public:
    enum class Power { Second, Fourth };

    /// Neighbouring forms that count alike. They come in pairs, so an empty one may fill the last.
    struct Band {
        std::size_t forms;
        std::uint32_t weight;
        Power power;
        /// The sum of the squares of these forms never passes this, which is below 2^32.
        std::uint64_t mostSquares;
    };

    struct Flip {
        std::size_t sign;
        /// The cost once it is made.
        std::int64_t cost;

        bool operator==(const Flip&) const = default;
    };

    /// Every coefficient starts at 0.
    SignForms(std::size_t signs, std::span<const Band> bands);

    /// The coefficients of one sign, to be filled in before the first `start`.
    std::span<std::int16_t> column(std::size_t sign) {
        return {&state_.bySign[sign * state_.formPitch], forms_};
    }
    /// After it, each is times the present value of that sign.
    std::span<const std::int16_t> column(std::size_t sign) const {
        return {&state_.bySign[sign * state_.formPitch], forms_};
    }
    /// Adds (-1)^(points[i] . y) to coefficient i of sign `signOf[y]`, for every row y.
    void addCharacters(std::span<const Row> points, std::span<const std::uint32_t> signOf);

    /// Sign j is -1 where bit j is set.
    void start(std::span<const Word> genes);
    /// The cheapest among the signs with `freeAt[j] <= now`, and the first of equals. There must be
    /// one. `freeAt` is padded to whole vectors with signs that are never free.
    Flip cheapest(std::span<const std::int32_t> freeAt, std::int32_t now) const;
    void flip(std::size_t sign);

    const std::vector<Band>& bands() const { return bands_; }
    std::span<const std::int16_t> values() const { return {state_.values.data(), forms_}; }
    /// The largest of them, by magnitude.
    std::int32_t peak() const { return state_.peak; }

    struct Pairs {
        std::size_t count;
        std::uint32_t weight;
        Power power;
        /// Up to this peak, squares fit 16 bits and the sum of fourth powers 32, whatever is
        /// flipped.
        std::int32_t narrowPeak;
    };

    /// Both tables hold c_ij s_j, which a flip of sign j takes from u_i.
    struct State {
        std::size_t signs;
        std::size_t signPitch;
        std::size_t formPitch;
        std::vector<Pairs> bands{};
        Aligned<std::int16_t> bySign{};
        /// A pair of forms after another, with the two coefficients of a sign side by side.
        Aligned<std::int16_t> byPair{};
        Aligned<std::int16_t> values{};
        std::int32_t peak = 0;
    };

private:
    void findNarrowPeaks();

    std::vector<Band> bands_;
    std::size_t forms_ = 0;
    std::vector<Word> genes_;
    State state_;
};

}  // namespace bentscope
