#pragma once

#include <string_view>

namespace bentscope {

/// What separates the values of a list, brackets included.
inline constexpr std::string_view kValueSeparators = " \t\n,;:|&$\"'`()[]{}<>";

enum class ValueKind {
    /// 0s and 1s; also True, False, 0.0 and 1.0.
    Binary,
    /// Pluses and minuses; also +1, -1 and -1.0.
    Signs,
    Hex,
    /// With 0x.
    MarkedHex,
    /// A number that is no value of a truth table.
    OtherNumber,
    NotAValue,
};

struct ValueToken {
    ValueKind kind;
    /// Without prefix or suffix; "0", "1", "+" or "-" for a spelled-out value.
    std::string_view digits;
};

ValueToken classifyValue(std::string_view token);

}  // namespace bentscope
