#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "core/algebra/bits.h"

namespace bentscope {

/// The first word of the table of variable `index`, for the six that vary within a word.
constexpr Word variableWord(int index) {
    return ~(~Word{0} / ((Word{1} << (1 << index)) + 1));
}

/// A Boolean function of n variables, a bit a row.
class TruthTable {
public:
    /// The zero function. Throws if n is past `kMaxVariables`.
    explicit TruthTable(int n = 0);
    /// Bits past the last row are dropped.
    TruthTable(int n, std::span<const Word> words);

    /// The function x(index + 1).
    static TruthTable variable(int n, int index);
    /// The function a.x.
    static TruthTable linear(int n, Row a);
    /// `digits` is the table as one integer, and must fit 2^n bits.
    static TruthTable fromHex(int n, std::string_view digits);

    template <class Predicate>
    static TruthTable from(int n, Predicate valueAt) {
        TruthTable table(n);
        const Row width = std::min<Row>(64, table.size());
        for (Row first = 0; first < table.size(); first += width) {
            Word word = 0;
            for (Row i = 0; i < width; ++i)
                word |= static_cast<Word>(static_cast<bool>(valueAt(first + i))) << i;
            table.words_[first / 64] = word;
        }
        return table;
    }

    int variables() const { return n_; }
    Row size() const { return rowCount(n_); }
    std::span<const Word> words() const { return words_; }
    bool operator[](Row x) const { return bitAt(words_, x); }
    void flip(Row x) { flipBit(words_, x); }
    Row weight() const;
    /// Lower case, no prefix, f(0) in the last bit.
    std::string hex() const;

    TruthTable operator~() const;
    TruthTable& operator^=(const TruthTable& other);
    TruthTable& operator&=(const TruthTable& other);
    friend TruthTable operator^(TruthTable a, const TruthTable& b) {
        a ^= b;
        return a;
    }
    friend TruthTable operator&(TruthTable a, const TruthTable& b) {
        a &= b;
        return a;
    }
    auto operator<=>(const TruthTable&) const = default;

private:
    void trim();

    int n_;
    std::vector<Word> words_;
};

/// f with its rows from last to first.
inline TruthTable reversedRows(const TruthTable& f) {
    return TruthTable::from(f.variables(), [&](Row x) { return f[f.size() - 1 - x]; });
}

}  // namespace bentscope
