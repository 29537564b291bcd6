
#include "core/kernel/transform.h"

namespace bentscope {
namespace {

constexpr int kWordLevels = 6;

/// `variable` lies within a word.
bool ignoresLow(std::span<const Word> table, int variable) {
    constexpr std::size_t kChunk = 32;
    for (std::size_t start = 0; start < table.size(); start += kChunk) {
        Word changes = 0;
        for (const Word word : table.subspan(start, std::min(kChunk, table.size())))
            changes |= word ^ (word << (1 << variable));
        if ((changes & variableWord(variable)) != 0) return false;
    }
    return true;
}

/// The variable changes every `run` words.
bool ignoresHigh(std::span<const Word> table, std::size_t run) {
    for (const Word* at = table.data(); at != table.data() + table.size(); at += 2 * run)
        if (at[0] != at[run] || !std::equal(at + 1, at + run, at + run + 1)) return false;
    return true;
}

}  // namespace

std::span<const Word> withoutIgnored(std::span<const Word> table, int fewest, Word* room) {
    // The top variable takes the place of an ignored one, which halves the table.
    for (int variable = kWordLevels + std::countr_zero(table.size());
         variable-- > 0 && table.size() > wordsFor(rowCount(fewest));) {
        const std::size_t half = table.size() / 2;
        if (variable < kWordLevels) {
            if (!ignoresLow(table, variable)) continue;
            const Word upper = variableWord(variable);
            for (std::size_t i = 0; i < half; ++i)
                room[i] = (table[i] & ~upper) | (table[half + i] & upper);
            table = {room, half};
        } else if (const std::size_t run = rowCount(variable - kWordLevels);
                   ignoresHigh(table, run)) {
            if (run == half) {
                table = table.first(half);
                continue;
            }
            for (std::size_t i = 0; i < half; i += 2 * run)
                for (std::size_t k = i; k < i + run; ++k) {
                    room[k] = table[k];
                    room[k + run] = table[half + k];
                }
            table = {room, half};
        }
    }
    return table;
}

}  // namespace bentscope
