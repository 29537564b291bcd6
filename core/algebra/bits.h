#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

namespace bentscope {

inline constexpr int kMaxVariables = 26;

using Word = std::uint64_t;
/// An input of a function, with x1 as its lowest bit. Also a vector over GF(2).
using Row = std::uint32_t;

constexpr Row rowCount(int n) {
    return Row{1} << n;
}
constexpr std::size_t wordsFor(std::size_t bits) {
    return (bits + 63) / 64;
}
constexpr bool dot(Row a, Row b) {
    return (std::popcount(a & b) & 1) != 0;
}
constexpr bool bitAt(std::span<const Word> words, std::size_t index) {
    return ((words[index / 64] >> (index % 64)) & 1) != 0;
}
constexpr void flipBit(std::span<Word> words, std::size_t index) {
    words[index / 64] ^= Word{1} << (index % 64);
}

}  // namespace bentscope
