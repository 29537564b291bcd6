#include "core/support/text.h"

#include <cmath>

#include <fmt/format.h>

namespace bentscope {

std::string grouped(std::uint64_t number) {
    return groupedDigits(std::to_string(number));
}

std::string groupedDigits(std::string digits) {
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
    return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
    const std::string_view plural = noun.ends_with('s') ? "es" : "s";
    return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : plural);
}

std::string durationText(double seconds) {
    if (seconds < 0.001) return fmt::format("{:.2f} ms", 1000 * seconds);
    if (seconds < 1) return fmt::format("{:.3f} s", seconds);
    if (seconds < 60) return fmt::format("{:.1f} s", seconds);
    if (seconds >= 1e6 * kYear)
        return fmt::format("10^{:.0f} years", std::log10(std::min(seconds, 1e308) / kYear));
    const auto whole = std::lround(seconds);
    if (seconds >= kYear) return counted(std::lround(seconds / kYear), "year");
    if (whole >= 3 * 86'400) return counted((whole + 43'200) / 86'400, "day");
    if (whole < 3600) return fmt::format("{} min {:02} s", whole / 60, whole % 60);
    return fmt::format("{} h {:02} min", whole / 3600, whole / 60 % 60);
}

std::string scoreText(double score) {
    // A fitness of the user's own may be vast.
    if (std::abs(score) >= 1e16) return fmt::format("{:.4g}", score);
    std::string text = fmt::format("{:.4f}", score);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text;
}

std::string shortened(std::string_view text, std::size_t limit) {
    if (text.size() <= limit) return std::string(text);
    while (limit > 0 && (static_cast<unsigned char>(text[limit]) & 0xc0) == 0x80) --limit;
    return std::string(text.substr(0, limit)) + "...";
}

}  // namespace bentscope
