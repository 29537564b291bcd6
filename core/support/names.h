#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "core/support/error.h"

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

template <NamedEnum E>
std::string choicesOf(std::string_view separator) {
    return fmt::format("{}", fmt::join(namesOf(E{}), separator));
}

/// `what` names the option or key in the error.
template <NamedEnum E>
E parseName(std::string_view name, std::string_view what) {
    for (const E value : valuesOf<E>())
        if (nameOf(value) == name) return value;
    throw Error("{} must be one of {}, not \"{}\"", what, choicesOf<E>(", "), name);
}

}  // namespace bentscope
