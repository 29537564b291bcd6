#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

// Small tools for ASCII text that do not depend on the locale. Every view that they return
// lies inside the one given, so that it still tells its place in the file.
namespace bentscope {

inline constexpr std::size_t kNowhere = std::string_view::npos;

/// A set of characters, made at compile time, so that a test costs one look-up.
class CharSet {
public:
    consteval CharSet(const char* characters) {
        for (; *characters != 0; ++characters)
            members_[*characters / 64] |= std::uint64_t{1} << (*characters % 64);
    }
    constexpr bool has(char c) const {
        const auto code = static_cast<unsigned char>(c);
        return code < 128 && (((code < 64 ? members_[0] : members_[1]) >> (code % 64)) & 1) != 0;
    }

private:
    std::array<std::uint64_t, 2> members_{};
};

inline constexpr CharSet kSpaces = " \t\n\r";
inline constexpr CharSet kDigits = "0123456789";
inline constexpr CharSet kHexDigits = "0123456789abcdefABCDEF";

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}
constexpr char lowered(char c) {
    return isLetter(c) ? static_cast<char>(c | 0x20) : c;
}
constexpr bool isOneOf(char c, CharSet set) {
    return set.has(c);
}

/// The character at this place, or 0 past the end.
constexpr char charAt(std::string_view text, std::size_t at) {
    return at < text.size() ? text[at] : '\0';
}

/// The first place from `at` on that holds no member of the set; at most the size.
constexpr std::size_t pastAll(std::string_view text, CharSet set, std::size_t at = 0) {
    while (at < text.size() && set.has(text[at])) ++at;
    return at;
}

/// The first place from `at` on that holds a member of the set; at most the size.
constexpr std::size_t nextOf(std::string_view text, CharSet set, std::size_t at = 0) {
    while (at < text.size() && !set.has(text[at])) ++at;
    return at;
}

constexpr bool consistsOf(std::string_view text, CharSet set) {
    return !text.empty() && pastAll(text, set) == text.size();
}
constexpr bool hasAnyOf(std::string_view text, CharSet set) {
    return nextOf(text, set) < text.size();
}
constexpr bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != kNowhere;
}
constexpr bool isDecimal(std::string_view text) {
    return consistsOf(text, kDigits);
}
constexpr bool isHexadecimal(std::string_view text) {
    return consistsOf(text, kHexDigits);
}

/// Each character comes after the one before it, as in "acd".
constexpr bool isRising(std::string_view text) {
    return std::ranges::adjacent_find(text, std::greater_equal{}) == text.end();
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

constexpr std::string_view trimmed(std::string_view text, CharSet set = kSpaces) {
    text.remove_prefix(pastAll(text, set));
    while (!text.empty() && set.has(text.back())) text.remove_suffix(1);
    return text;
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
constexpr std::string_view takeToken(std::string_view& text, CharSet separators = kSpaces) {
    text.remove_prefix(pastAll(text, separators));
    const std::string_view token = text.substr(0, nextOf(text, separators));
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
