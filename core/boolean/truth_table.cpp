#include "core/boolean/truth_table.h"

#include "core/support/error.h"

namespace bentscope {
namespace {

/// -1 for another character.
int hexDigitValue(char digit) {
    if (digit >= '0' && digit <= '9') return digit - '0';
    const int letter = digit | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

}  // namespace

TruthTable::TruthTable(int n) : n_(n) {
    if (n < 0 || n > kMaxVariables)
        throw Error("a function can have up to {} variables, not {}", kMaxVariables, n);
    words_.resize(wordsFor(size()));
}

TruthTable::TruthTable(int n, std::span<const Word> words) : TruthTable(n) {
    std::copy_n(words.begin(), std::min(words.size(), words_.size()), words_.begin());
    trim();
}

TruthTable TruthTable::variable(int n, int index) {
    TruthTable table(n);
    for (std::size_t i = 0; i < table.words_.size(); ++i)
        table.words_[i] = index < 6 ? variableWord(index) : Word{0} - ((i >> (index - 6)) & 1);
    table.trim();
    return table;
}

TruthTable TruthTable::linear(int n, Row a) {
    TruthTable sum(n);
    for (; a != 0; a &= a - 1) sum ^= variable(n, std::countr_zero(a));
    return sum;
}

TruthTable TruthTable::fromHex(int n, std::string_view digits) {
    TruthTable table(n);
    for (std::size_t place = 0; place < digits.size(); ++place) {
        const int value = hexDigitValue(digits[digits.size() - 1 - place]);
        if (value < 0)
            throw Error("digit {} of the truth table is not hexadecimal", digits.size() - place);
        if (value == 0) continue;
        if (4 * place + std::bit_width(static_cast<unsigned>(value)) > table.size())
            throw Error("the hex value has more than the {} bits of a function of {} variables",
                        table.size(), n);
        table.words_[place / 16] |= static_cast<Word>(value) << (4 * (place % 16));
    }
    return table;
}

Row TruthTable::weight() const {
    Row ones = 0;
    for (const Word word : words_) ones += static_cast<Row>(std::popcount(word));
    return ones;
}

std::string TruthTable::hex() const {
    std::string digits((size() + 3) / 4, '0');
    for (std::size_t place = 0; place < digits.size(); ++place)
        digits[digits.size() - 1 - place] =
            "0123456789abcdef"[(words_[place / 16] >> (4 * (place % 16))) & 15];
    return digits;
}

TruthTable TruthTable::operator~() const {
    TruthTable result = *this;
    for (Word& word : result.words_) word = ~word;
    result.trim();
    return result;
}

TruthTable& TruthTable::operator^=(const TruthTable& other) {
    std::ranges::transform(words_, other.words_, words_.begin(), std::bit_xor{});
    return *this;
}

TruthTable& TruthTable::operator&=(const TruthTable& other) {
    std::ranges::transform(words_, other.words_, words_.begin(), std::bit_and{});
    return *this;
}

void TruthTable::trim() {
    if (n_ < 6) words_[0] &= (Word{1} << size()) - 1;
}

}  // namespace bentscope
