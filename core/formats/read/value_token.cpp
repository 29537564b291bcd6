#include "core/formats/read/value_token.h"

#include "core/support/names.h"
#include "core/support/scanning.h"

namespace bentscope {

ValueToken classifyValue(std::string_view token) {
    if (consistsOf(token, "01")) return {ValueKind::Binary, token};
    if (consistsOf(token, "+-")) return {ValueKind::Signs, token};
    if (isHexadecimal(token)) return {ValueKind::Hex, token};
    if (startsAs(token, "0x")) {
        const std::string_view digits = token.substr(2, token.find_last_not_of("uUlL.") - 1);
        return {isHexadecimal(digits) ? ValueKind::MarkedHex : ValueKind::NotAValue, digits};
    }
    if (isAnyOf(token, names("true", "false")))
        return {ValueKind::Binary, startsAs(token, "t") ? "1" : "0"};
    // A full stop that ends a sentence.
    if (token.size() > 2 && token.ends_with('.') &&
        isHexadecimal(token.substr(0, token.size() - 1)))
        return classifyValue(token.substr(0, token.size() - 1));

    const bool plus = token.starts_with('+');
    const auto value = realIn(token.substr(plus ? 1 : 0));
    if (!value) return {ValueKind::NotAValue, token};
    if (value == -1) return {ValueKind::Signs, "-"};
    if (value == 1)
        return plus ? ValueToken{ValueKind::Signs, "+"} : ValueToken{ValueKind::Binary, "1"};
    return value == 0 ? ValueToken{ValueKind::Binary, "0"}
                      : ValueToken{ValueKind::OtherNumber, token};
}

}  // namespace bentscope
