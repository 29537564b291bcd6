#pragma once

#include <utility>

#include "core/support/names.h"
#include "core/support/scanning.h"

namespace bentscope {

/// T itself, or what it holds if it is an optional.
template <class T>
using ValueIn = decltype(std::optional(std::declval<T>()))::value_type;

/// A value as a user types it, read strictly: no octal, no wrapping of negative numbers, no NaN.
/// `name` is what an error calls it.
template <class T>
T parseTyped(std::string_view text, std::string_view name) {
    if constexpr (NamedEnum<T>) {
        return parseName<T>(text, name);
    } else if constexpr (std::is_same_v<T, bool>) {
        return text != "false";
    } else if constexpr (std::is_integral_v<T>) {
        if (const auto value = numberIn<T>(text)) return *value;
        // 1e6 is a natural way to write a budget.
        const auto real = parseTyped<double>(text, name);
        if (real < 0 || real > 1e15 ||
            real != static_cast<double>(static_cast<std::int64_t>(real)) ||
            !std::in_range<T>(static_cast<std::int64_t>(real)))
            throw Error("{} must be a whole number in range, not \"{}\"", name, text);
        return static_cast<T>(real);
    } else if constexpr (std::is_floating_point_v<T>) {
        if (const auto value = realIn(text)) return *value;
        throw Error("{} must be a number, not \"{}\"", name, text);
    } else {
        return T(text);
    }
}

}  // namespace bentscope
