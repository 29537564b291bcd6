#pragma once

#include <bit>

#include "core/formats/read/cell.h"
#include "core/support/scanning.h"

namespace bentscope::read {

/// What parts the values of a list.
inline constexpr CharSet kValueGaps = " \t\n\r,;:\\\"'()[]{}";

/// The type that the first recogniser to take the whole text gives it.
Type recognise(std::string_view text);

/// '0', '1' or '-' for a word that spells 0, 1 or -1, as "1.0", "+1" and "True" do; otherwise 0.
char valueOf(std::string_view word);

/// A number, a sign or a truth value, as a list holds them; not a table such as 0110.
bool isListWord(std::string_view word);

/// 2024, or 20240301.
inline bool isDate(std::string_view word) {
    return (word.size() == 4 || (word.size() == 8 && word.substr(4) < "1232")) && isDecimal(word) &&
           word >= "1980" && word < "2050";
}

/// A date, a round number or a power of two: more likely counted than found.
inline bool isCount(std::string_view word) {
    return isDecimal(word) && word[0] != '0' && word.size() <= 8 &&
           (isDate(word) || word.ends_with("00") ||
            std::has_single_bit(numberIn<unsigned>(word).value_or(0)));
}

/// The digits of a table, without gaps or a literal's marks. A minus sign stands for -1.
std::string digitsOf(const Cell& cell);

/// Whether the text has a variable such as x1, x_1 or $.1; not as part of 0x1f or box1.
bool mentionsVariable(std::string_view text);

}  // namespace bentscope::read
