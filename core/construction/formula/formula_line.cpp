#include "core/construction/formula/formula_line.h"

#include "core/support/scanning.h"

namespace bentscope {
namespace {

constexpr CharSet kAroundFormula = " \t\r$.,;\"";
constexpr CharSet kBetweenWords = " \t\r$.,;:=\"'()[]{}*^/_|&\\";

std::string_view withoutDelimiters(std::string_view text) {
    text = trimmed(text, kAroundFormula);
    if (text.starts_with("\\[") || text.starts_with("\\(")) text.remove_prefix(2);
    if (text.ends_with("\\]") || text.ends_with("\\)")) text.remove_suffix(2);
    return trimmed(text, kAroundFormula);
}

std::optional<StatedSize> statedSize(std::string_view text) {
    constexpr std::size_t kLongest = 40;
    std::string plain = lowered(text.substr(0, kLongest));
    std::erase_if(plain, [](char c) { return isOneOf(c, " \t\r$.,;#%{}()"); });
    const auto after = [&](std::string_view start) {
        return plain.starts_with(start) ? numberIn(std::string_view(plain).substr(start.size()))
                                        : std::nullopt;
    };
    if (text.size() > kLongest) return std::nullopt;
    if (const auto n = after("n=")) return StatedSize{.n = n};
    for (const char* start : {"gf2^", "overgf2^"})
        if (const auto degree = after(start)) return StatedSize{.fieldDegree = degree};
    return std::nullopt;
}

/// Where a remark begins: at a comma outside brackets, or at the word "over".
std::size_t endOfFormula(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
        const bool parts = isOneOf(text[at], ",;") && (at == 0 || text[at - 1] != '\\');
        if (depth == 0 && (parts || text.substr(at).starts_with(" over "))) return at;
    }
    return text.size();
}

template <class Predicate>
bool anyWord(std::string_view text, Predicate predicate) {
    while (!text.empty())
        if (predicate(takeToken(text, kBetweenWords))) return true;
    return false;
}

}  // namespace

FormulaLine splitFormulaLine(std::string_view line) {
    const std::size_t comment = std::min(nextOf(line, "#%"), line.find("//"));
    FormulaLine parts{withoutDelimiters(line.substr(0, comment))};
    parts.size = statedSize(parts.content.empty() ? line : parts.content);
    if (parts.size) return parts;
    const std::string_view head = parts.content.substr(0, endOfFormula(parts.content));
    const std::size_t sign = head.find_last_of("=:");
    if (sign != kNowhere) parts.label = trimmed(head.substr(0, sign), " \t$:");
    parts.formula = withoutDelimiters(head.substr(sign + 1));
    const std::string_view rest = trimmed(parts.content.substr(head.size()), kAroundFormula);
    parts.size = statedSize(rest.empty() ? line.substr(comment) : rest);
    if (!parts.size) parts.rest = rest;
    return parts;
}

bool holdsOtherNotation(std::string_view text) {
    return anyWord(text, [](std::string_view word) {
        return word.starts_with("0x") ||
               (isOneOf(charAt(word, 0), "xv") && isDigit(charAt(word, 1))) ||
               (word.size() >= 4 && (isHexadecimal(word) || consistsOf(word, "+-")));
    });
}

bool isProse(std::string_view text) {
    return !holdsOtherNotation(text) && anyWord(text, [](std::string_view word) {
        return word.size() >= 3 && std::ranges::all_of(word, isLetter) && !isHexadecimal(word) &&
               !consistsOf(word, "xyt") && word != "sqrt" && word != "frac";
    });
}

}  // namespace bentscope
