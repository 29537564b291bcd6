#pragma once

#include <cstddef>
#include <vector>

#include "core/support/error.h"
#include "core/support/scanning.h"

namespace bentscope {

/// An enum whose values count from 0 and have the public names that `namesOf` lists.
template <class E>
concept NamedEnum = requires(E value) { namesOf(value); };

template <class... Texts>
constexpr auto names(Texts... texts) {
    return std::array<std::string_view, sizeof...(Texts)>{texts...};
}

template <NamedEnum E>
std::string nameOf(E value) {
    return std::string(namesOf(value).at(static_cast<std::size_t>(value)));
}

template <NamedEnum E>
constexpr auto valuesOf() {
    std::array<E, namesOf(E{}).size()> values{};
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<E>(i);
    return values;
}

/// Whether a user can ask for it by name. An enum with values that only files hold defines
/// `isChoice`.
template <NamedEnum E>
constexpr bool isTypable(E value) {
    if constexpr (requires { isChoice(value); }) return isChoice(value);
    return true;
}

template <NamedEnum E>
using Offer = bool (*)(E);

template <NamedEnum E>
std::vector<std::string_view> choicesOf(Offer<E> offers = isTypable<E>) {
    std::vector<std::string_view> choices;
    for (const E value : valuesOf<E>())
        if (offers(value)) choices.push_back(namesOf(value).at(static_cast<std::size_t>(value)));
    return choices;
}

template <NamedEnum E>
std::string choicesOf(std::string_view separator, Offer<E> offers = isTypable<E>) {
    return fmt::format("{}", fmt::join(choicesOf<E>(offers), separator));
}

/// `what` names the option or key in the error, which lists only what is offered. Another value of
/// the enum is the caller's to refuse, with its reason.
template <NamedEnum E>
E parseName(std::string_view name, std::string_view what, Offer<E> offers = isTypable<E>) {
    for (const E value : valuesOf<E>())
        if (nameOf(value) == name) return value;
    throw Error("{} must be one of {}, not \"{}\"", what, choicesOf<E>(", ", offers), name);
}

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
