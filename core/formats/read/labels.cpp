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

/// The text between the signs "=" and ":". Those in "(n = 4)" and in 78:88 do not count.
std::vector<std::string_view> piecesOf(std::string_view line) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        depth += static_cast<int>(line[at] == '(') - static_cast<int>(line[at] == ')');
        if (depth > 0 || (line[at] != '=' && line[at] != ':')) continue;
        const std::string_view piece = line.substr(start, at - start);
        const std::string_view next = line.substr(at + 1, 3);
        if (line[at] == ':' && piece.size() == 2 && isHexadecimal(piece) &&
            isHexadecimal(next.substr(0, 2)) && next.size() >= 2 &&
            (next.size() == 2 || next[2] == ':'))
            break;
        if (!trimmed(piece, kLabelMarks).empty()) pieces.push_back(trimmed(piece, " \t&"));
        start = at + 1;
    }
    pieces.push_back(trimmed(line.substr(start)));
    return pieces;
}

/// Parts "7888; f2" into the end of one field and the label of the next.
Labelled splitTrailingLabel(std::string_view piece) {
    std::size_t gap = kNowhere;
    int depth = 0;
    for (std::size_t at = piece.size(); at-- > 0;) {
        depth += static_cast<int>(isOneOf(piece[at], ")]}")) -
                 static_cast<int>(isOneOf(piece[at], "([{"));
        if (depth != 0 || !isOneOf(piece[at], " \t,;")) continue;
        const std::string_view label = trimmed(piece.substr(at + 1), kLabelMarks);
        const std::string_view data = trimmed(piece.substr(0, at), " \t,;");
        if (label.empty() || data.empty() || !isLetter(label[0]) || isOneOf(data.back(), "+*^"))
            continue;
        if (gap == kNowhere || piece[at] == ',' || piece[at] == ';') gap = at;
        if (piece[at] != ' ' || piece.size() - at > 40) break;
    }
    if (gap == kNowhere) return {piece.substr(piece.size()), piece};
    return {trimmed(piece.substr(gap + 1), kLabelMarks), trimmed(piece.substr(0, gap), " \t,;")};
}

/// Too much like a function to be part of a label.
bool isSurelyData(std::string_view text) {
    std::string_view rest = text;
    const std::string_view first = takeToken(rest, kValueSeparators);
    const Shape shape = shapeOf(text);
    // Neither f(a,b,c) nor Sage's R.<x0,x1> is.
    if (text.find('<') != kNowhere || (shape != Shape::Tree && text.ends_with(')') &&
                                       !text.starts_with('(') && text.find('+') == kNowhere))
        return false;
    if (shape == Shape::Polynomial) return true;
    const bool isTable = first.size() >= 4 && !isYear(first) &&
                         !std::ranges::all_of(first, isLetter) &&
                         classifyValue(first).kind != ValueKind::NotAValue;
    return shape == Shape::Tree || isTable || (shape == Shape::Values && text.size() > 6);
}

/// Parts "3. x1x2", "(a) 7888", "- 7888" and R's "[1] 0 0 0 1".
Labelled splitListMark(std::string_view line) {
    std::string_view rest = line;
    const std::string_view mark = takeToken(rest);
    rest = trimmed(rest);
    std::string_view probe = rest;
    const std::string_view second = takeToken(probe);
    // In "0. 1. 1. 0." they are values.
    if (rest.empty() || mark.size() > 7 || second.ends_with('.')) return {{}, line};
    const std::string_view inner = trimmed(mark, "().[]");
    if (mark.starts_with('[') && mark.ends_with(']') && isDecimal(inner) && !rest.starts_with('['))
        return {{}, rest};
    if ((mark == "-" || mark == "*") && second.size() >= 2 && !consistsOf(second, "+-1"))
        return {{}, rest};
    const bool closed = mark.ends_with(')') || (mark.ends_with('.') && !mark.starts_with('('));
    const bool counts =
        isDecimal(inner) || (inner.size() == 1 && isLetter(inner[0]) && !isOneOf(rest[0], "+*^(&"));
    return closed && counts ? Labelled{mark, rest} : Labelled{{}, line};
}

}  // namespace

std::vector<Labelled> splitFields(std::string_view line) {
    const std::vector<std::string_view> pieces = piecesOf(line);
    if (pieces.size() == 1) return {splitListMark(pieces.front())};
    std::vector<Labelled> fields;
    std::string_view label;
    for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
        const auto [next, data] = splitTrailingLabel(pieces[i]);
        const bool holdsData = i == 0
                                   ? isSurelyData(data)
                                   : isSurelyData(data) || (!next.empty() && isData(shapeOf(data)));
        // An equation such as x1x2 + x3 = 0 is left whole, and refused.
        if (holdsData && i == 0 && next.empty() && shapeOf(data) == Shape::Polynomial)
            return {{{}, line}};
        if (holdsData) fields.push_back({label, data});
        label = holdsData ? next : trimmed(pieces[i], kLabelMarks);
    }
    fields.push_back({label, pieces.back()});
    return fields;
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
                        (!std::ranges::all_of(first, isLetter) || rest.starts_with('(')) &&
                        !isYear(first);
    if (isWord && shape == Shape::Prose && rest.size() >= 4 && !isOneOf(rest[0], "+*^&-"))
        return {trimmed(rest, "()"), first};
    return {{}, line};
}

std::optional<int> sizeInLabel(std::string_view label) {
    const std::size_t open = label.find('(');
    if (open == kNowhere) return std::nullopt;
    std::string_view arguments = label.substr(open + 1);
    int listed = 0;
    std::string_view probe = arguments;
    for (auto token = takeToken(probe, ", )"); !token.empty() && listed >= 0;
         token = takeToken(probe, ", )"))
        listed =
            isLetter(token[0]) && (token.size() == 1 || isDecimal(trimmed(token.substr(1), "_{}")))
                ? listed + 1
                : -1;
    std::optional<int> lowest;
    int highest = 0;
    for (auto token = takeToken(arguments, ", )"); !token.empty();
         token = takeToken(arguments, ", )")) {
        if (lowered(token[0]) != 'x') continue;
        const auto index = numberIn<std::int16_t>(trimmed(token, "xX_{}"));
        if (!index) continue;
        lowest = std::min<int>(lowest.value_or(*index), *index);
        highest = std::max<int>(highest, *index);
    }
    // f(x) and f(x, y) may stand for whole vectors, and a list with dots must end in a number.
    const bool openEnded = listed < 0 && !isDigit(trimmed(label, ")} ").back());
    if (openEnded || (!lowest && listed < 3)) return std::nullopt;
    return std::max(listed, highest + (lowest == 0 ? 1 : 0));
}

bool namesProperty(std::string_view label) {
    // "seed 2" and "function number" tell functions apart.
    if (std::ranges::any_of(label, isDigit) || mentions(label, names("function"))) return false;
    return mentions(label, names("n", "m", "nl", "nonlinearity", "degree", "deg", "weight", "count",
                                 "number", "length", "size", "date", "year", "seed", "version",
                                 "variables", "total", "page", "immunity", "evaluations", "seconds",
                                 "fitness", "walsh", "spectrum", "autocorrelation"));
}

bool namesFunction(std::string_view label) {
    return isDecimal(trimmed(label, "().")) ||
           mentions(label,
                    names("function", "f", "g", "h", "hex", "tt", "bits", "truth", "anf", "signs"));
}

}  // namespace bentscope
