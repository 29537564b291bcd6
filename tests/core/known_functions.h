#pragma once

#include "core/boolean/truth_table.h"

namespace bentscope::test {

/// 1 at 0, and at the first 2^(n-1) - 1 powers of a root of this primitive polynomial.
inline TruthTable carletFeng(Row modulus) {
    const int n = static_cast<int>(std::bit_width(modulus)) - 1;
    TruthTable f(n);
    f.flip(0);
    Row power = 1;
    for (Row i = 1; i < f.size() / 2; ++i) {
        f.flip(power);
        power = 2 * power < f.size() ? 2 * power : 2 * power ^ modulus;
    }
    return f;
}

/// The S-box of AES: the inverse modulo t^8 + t^4 + t^3 + t + 1, and then its affine map.
inline std::vector<Word> aesWords() {
    std::vector<std::uint8_t> powers{1};
    while (powers.size() < 255) {
        const Row tripled = powers.back() ^ 2U * powers.back();
        powers.push_back(static_cast<std::uint8_t>(tripled < 256 ? tripled : tripled ^ 0x11b));
    }
    std::vector<Word> words(256, 0x63);
    for (std::size_t i = 0; i < 255; ++i)
        for (int turn = 0; turn < 5; ++turn)
            words[powers[i]] ^= std::rotl(powers[(255 - i) % 255], turn);
    return words;
}

}  // namespace bentscope::test
