#include "core/boolean/anf.h"

#include <array>

#include <fmt/format.h>

#include "core/support/text.h"

namespace bentscope {

TruthTable moebius(const TruthTable& f) {
    std::vector<Word> words(f.words().begin(), f.words().end());
    for (int index = 0; index < std::min(f.variables(), 6); ++index) {
        const Word upper = variableWord(index);
        for (Word& word : words) word ^= (word << (1 << index)) & upper;
    }
    for (std::size_t half = 1; half < words.size(); half *= 2)
        for (std::size_t start = 0; start < words.size(); start += 2 * half)
            for (std::size_t i = start; i < start + half; ++i) words[i + half] ^= words[i];
    return {f.variables(), words};
}

int degreeOfAnf(const TruthTable& coefficients) {
    static constexpr auto kRowsOfWeight = [] {
        std::array<Word, 7> masks{};
        for (Row row = 0; row < 64; ++row) masks[std::popcount(row)] |= Word{1} << row;
        return masks;
    }();
    int degree = 0;
    const auto words = coefficients.words();
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i] == 0) continue;
        int low = 6;
        while ((words[i] & kRowsOfWeight[low]) == 0) --low;
        degree = std::max(degree, low + std::popcount(i));
    }
    return degree;
}

std::vector<Row> monomials(const TruthTable& coefficients) {
    std::vector<Row> terms;
    const auto words = coefficients.words();
    for (Row i = 0; i < words.size(); ++i)
        for (Word rest = words[i]; rest != 0; rest &= rest - 1)
            terms.push_back(64 * i + std::countr_zero(rest));
    std::ranges::sort(terms, [](Row a, Row b) {
        if (std::popcount(a) != std::popcount(b)) return std::popcount(a) > std::popcount(b);
        return a != b && ((a >> std::countr_zero(a ^ b)) & 1) != 0;
    });
    return terms;
}

std::vector<Row> affineTerms(Row linear, bool constant) {
    std::vector<Row> terms;
    for (; linear != 0; linear &= linear - 1) terms.push_back(linear & (0U - linear));
    if (constant) terms.push_back(0);
    return terms;
}

std::string anfText(std::span<const Row> terms, const AnfStyle& style) {
    if (terms.empty()) return "0";
    std::string text;
    for (const Row term : terms) {
        if (!text.empty()) text += style.plus;
        if (term == 0) text += '1';
        for (Row rest = term; rest != 0; rest &= rest - 1) {
            if (rest != term) text += style.times;
            text += style.before;
            const int index = std::countr_zero(rest);
            text += style.names.empty() ? std::to_string(index + 1) : style.names[index];
            text += style.after;
        }
    }
    return text;
}

std::string anfSummary(const TruthTable& coefficients, std::size_t maxTerms) {
    constexpr Row kWorthSorting = 8192;
    const Row count = coefficients.weight();
    if (count > std::max<std::size_t>(kWorthSorting, maxTerms))
        return "a sum of " + counted(count, "term");
    const std::vector<Row> terms = monomials(coefficients);
    if (count <= maxTerms) return anfText(terms);
    return fmt::format("{} + ... ({})", anfText(std::span(terms).first(maxTerms)),
                       counted(count, "term"));
}

}  // namespace bentscope
