#pragma once

#include <functional>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace bentscope {

/// A setting that a message names, by its JSON key, and the value that it advises, if any.
struct Mention {
    std::string key;
    std::string value{};
};

/// The text that stands for a mention in an error, a warning or advice: "‹format hex›". Core knows
/// no flags, fields or keywords, so each front end passes such messages through `spelled`.
std::string setting(std::string_view key, std::string_view value = {});

using Spelling = std::function<std::string(const Mention&)>;
std::string spelled(std::string_view message, const Spelling& spelling);

/// Where a fault lies in some input. Lines and columns count from 1, and 0 is unknown.
struct Place {
    std::string file{};
    std::size_t line = 0;
    std::size_t column = 0;
};

/// A fault that the user can act on. `what()` is its place and then its cause.
class Error : public std::runtime_error {
public:
    template <class... Args>
    explicit Error(fmt::format_string<Args...> format, Args&&... args)
        : Error(Place(), fmt::format(format, std::forward<Args>(args)...)) {}
    Error(Place place, std::string cause);

    const std::string& cause() const { return cause_; }
    const Place& place() const { return place_; }

private:
    std::string cause_;
    Place place_;
};

template <class T>
void requireWithin(std::string_view what, T value, T low, T high) {
    if (value >= low && value <= high) return;
    throw Error("{} must be from {} to {}, not {}", what, low, high, value);
}

}  // namespace bentscope
