#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace bentscope {

/// SplitMix64's output function: a bijection that spreads every input bit.
constexpr std::uint64_t scramble(std::uint64_t x) {
    x += 0x9e3779b97f4a7c15;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

/// The seed of the independent stream number `stream` under `seed`.
constexpr std::uint64_t deriveSeed(std::uint64_t seed, std::uint64_t stream) {
    return scramble(scramble(seed) + stream);
}

/// A seed from the system, short enough to read out and type.
std::uint64_t freshSeed();

/// xoshiro256**, with its own distributions: the standard ones differ between libraries,
/// and a seed must give the same run everywhere. For the same reason, never draw twice
/// among the arguments of one call.
class Random {
public:
    using State = std::array<std::uint64_t, 4>;

    explicit Random(std::uint64_t seed) {
        for (auto& word : state_) word = seed = scramble(seed);
    }
    explicit Random(const State& state) : state_(state) {}

    const State& state() const { return state_; }

    std::uint64_t next() {
        const std::uint64_t result = std::rotl(state_[1] * 5, 7) * 9;
        const std::uint64_t shifted = state_[1] << 17;
        state_[2] ^= state_[0];
        state_[3] ^= state_[1];
        state_[1] ^= state_[2];
        state_[0] ^= state_[3];
        state_[2] ^= shifted;
        state_[3] = std::rotl(state_[3], 45);
        return result;
    }

    /// Uniform on 0..bound-1, to within bound / 2^64.
    template <class Integer>
    Integer below(Integer bound) {
        return static_cast<Integer>((__uint128_t{next()} * static_cast<std::uint64_t>(bound)) >>
                                    64);
    }

    bool coin() { return (next() >> 63) != 0; }
    bool chance(double probability) {
        return static_cast<double>(next() >> 11) * 0x1p-53 < probability;
    }

    template <class Range>
    void shuffle(Range& range) {
        for (std::size_t size = range.size(); size > 1; --size)
            std::swap(range[size - 1], range[below(size)]);
    }

private:
    State state_{};
};

}  // namespace bentscope
