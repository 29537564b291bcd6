#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>

// Small tools for ASCII text that do not depend on the locale. Every view that they return
// lies inside the one given, so that it still tells its place in the file.
namespace bentscope {

inline constexpr std::size_t kNowhere = std::string_view::npos;
inline constexpr std::string_view kSpaces = " \t\n";

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}
constexpr char lowered(char c) {
    return isLetter(c) ? static_cast<char>(c | 0x20) : c;
}
constexpr bool isOneOf(char c, std::string_view set) {
    return set.find(c) != kNowhere;
}
constexpr bool consistsOf(std::string_view text, std::string_view set) {
    return !text.empty() && text.find_first_not_of(set) == kNowhere;
}
constexpr bool isDecimal(std::string_view text) {
    return consistsOf(text, "0123456789");
}
constexpr bool isHexadecimal(std::string_view text) {
    return consistsOf(text, "0123456789abcdefABCDEF");
}

inline std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = lowered(c);
    return result;
}

/// `prefix` is in lower case.
constexpr bool startsAs(std::string_view text, std::string_view prefix) {
    return std::ranges::equal(text.substr(0, prefix.size()), prefix, {},
                              [](char c) { return lowered(c); });
}

template <class Words>
bool isAnyOf(std::string_view text, const Words& words) {
    return std::ranges::any_of(words, [&](std::string_view word) {
        return text.size() == word.size() && startsAs(text, word);
    });
}

constexpr std::string_view trimmed(std::string_view text, std::string_view set = kSpaces) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(set)));
    return text.substr(0, text.find_last_not_of(set) + 1);
}

/// From the start of `first` to the end of `last`, both views of one text.
constexpr std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), last.data() + last.size()};
}

/// Removes the next line from `text` and returns it.
constexpr std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

/// Removes the next run of characters that are not separators, and returns it; empty at the end.
constexpr std::string_view takeToken(std::string_view& text,
                                     std::string_view separators = kSpaces) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(separators)));
    const std::string_view token = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(token.size());
    return token;
}

template <class Number = int>
std::optional<Number> numberIn(std::string_view text, int base = 10) {
    Number value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value)
                                                                    : std::nullopt;
}

/// A finite number, in any of the usual spellings.
inline std::optional<double> realIn(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool whole = error == std::errc() && end == text.data() + text.size();
    return whole && consistsOf(text, "0123456789+-.eE") ? std::optional(value) : std::nullopt;
}

}  // namespace bentscope
