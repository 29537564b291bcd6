#include "core/formats/read/labels.h"

#include <cstdint>
#include <span>

#include "core/formats/read/line_shape.h"
#include "core/formats/read/value_token.h"
#include "core/support/names.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

constexpr std::string_view kLabelMarks = " \t$&\"'=:,;>";

bool mentions(std::string_view label, std::span<const std::string_view> words) {
    for (auto word = takeToken(label, " \t_-(["); !word.empty(); word = takeToken(label, " \t_-(["))
        if (isAnyOf(trimmed(word, "0123456789)"), words)) return true;
    return false;
}

}  // namespace

Labelled splitMarkedLabel(std::string_view line) {
    Labelled parts{line.substr(0, 0), line};
    for (std::size_t mark = line.find_first_of("=:"); mark != kNowhere;
         mark = parts.data.find_first_of("=:")) {
        const std::string_view before = parts.data.substr(0, mark);
        // As in the title "Bent functions (n = 4)".
        if (before.rfind('(') + 1 > before.rfind(')') + 1) break;
        // In 78:88 the colon groups digits, and in "x1x2 + 1, n = 4" the data came first.
        if (parts.data[mark] == ':' && before.size() == 2 && isHexadecimal(before) &&
            parts.data.substr(mark + 1, parts.data.find(':', mark + 1) - mark - 1).size() == 2 &&
            parts.data[mark + 1] != ' ')
            break;
        if (before.find('+') != kNowhere && shapeOf(trimmed(before)) == Shape::Polynomial) break;
        if (!trimmed(before, kLabelMarks).empty()) parts.label = trimmed(before, kLabelMarks);
        parts.data = trimmed(parts.data.substr(mark + 1));
    }
    if (!parts.label.empty()) return parts;
    std::string_view rest = parts.data;
    const std::string_view number = takeToken(rest);
    rest = trimmed(rest);
    const bool numbered = number.size() > 1 && number.size() < 8 && isOneOf(number.back(), ".)") &&
                          isDecimal(trimmed(number, "().")) &&
                          (number.front() != '(' || number.back() == ')');
    // In "0. 1. 1. 0." they are values.
    std::string_view second = rest;
    return numbered && !rest.empty() && !takeToken(second).ends_with('.') ? Labelled{number, rest}
                                                                          : parts;
}

Labelled splitLooseLabel(std::string_view line) {
    constexpr std::string_view kGaps = " \t,;\"";
    std::string_view rest = line;
    const std::string_view first = takeToken(rest, kGaps);
    rest = trimmed(rest, kGaps);
    if (rest.empty()) return {{}, line};
    std::string_view probe = rest;
    const std::string_view second = takeToken(probe, kGaps);
    const bool isName =
        isLetter(first[0]) && first.find_first_of("+*^(") == kNowhere &&
        shapeOf(first) != Shape::Polynomial &&
        (isHexadecimal(first) ? first.size() < second.size() && lowered(first[0]) == 'f'
                              : classifyValue(first).kind == ValueKind::NotAValue);
    const Shape shape = shapeOf(rest);
    if (isName && shape == Shape::Values && rest.size() >= 4 && !isOneOf(rest[0], "&") &&
        (shapeOf(line) != Shape::Polynomial))
        return {first, rest};
    if (isName && isData(shape) && shape != Shape::Values && first.size() > 1 &&
        !isOneOf(rest[0], "+*^&-\\") &&
        (isOneOf(line[first.size()], "\t,;") || lowered(first[0]) == 'f'))
        return {first, rest};
    const bool isWord = first.size() >= 4 && classifyValue(first).kind != ValueKind::NotAValue &&
                        !std::ranges::all_of(first, isLetter) && !isYear(first);
    if (isWord && shape == Shape::Prose && rest.size() >= 4 && !isOneOf(rest[0], "+*^&-"))
        return {trimmed(rest, "()"), first};
    return {{}, line};
}

std::optional<int> sizeInLabel(std::string_view label) {
    const std::size_t open = label.find('(');
    if (open == kNowhere) return std::nullopt;
    std::string_view arguments = label.substr(open + 1);
    std::optional<int> lowest;
    int highest = 0;
    for (auto token = takeToken(arguments, ", )"); !token.empty();
         token = takeToken(arguments, ", )")) {
        if (lowered(token[0]) != 'x') continue;
        const auto index = numberIn<std::int16_t>(trimmed(token, "xX_{}"));
        if (!index) return std::nullopt;
        lowest = std::min<int>(lowest.value_or(*index), *index);
        highest = std::max<int>(highest, *index);
    }
    return lowest ? std::optional(highest + (*lowest == 0 ? 1 : 0)) : std::nullopt;
}

bool namesProperty(std::string_view label) {
    return mentions(label, names("n", "m", "nl", "nonlinearity", "degree", "deg", "weight", "count",
                                 "number", "length", "size", "date", "year", "seed", "version",
                                 "variables", "total", "page", "immunity", "evaluations", "seconds",
                                 "fitness", "walsh", "spectrum", "autocorrelation"));
}

bool namesFunction(std::string_view label) {
    return isDecimal(trimmed(label, "().")) ||
           mentions(label, names("f", "g", "h", "hex", "tt", "bits", "truth", "anf", "signs"));
}

}  // namespace bentscope
