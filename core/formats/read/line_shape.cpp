#include "core/formats/read/line_shape.h"

#include "core/boolean/truth_table.h"
#include "core/formats/read/value_token.h"
#include "core/support/names.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

/// As in x1, x_1, x_{12}, x[0] and Magma's $.1; not as in 0x1f or box1.
bool isVariableAt(std::string_view text, std::size_t at) {
    if (text.substr(at).starts_with("$.")) return at + 2 < text.size() && isDigit(text[at + 2]);
    if (lowered(text[at]) != 'x') return false;
    if (at > 0 && (isLetter(text[at - 1]) || isDigit(text[at - 1]))) return false;
    const std::size_t index = text.find_first_not_of("_{[ ", at + 1);
    return index != kNowhere && isDigit(text[index]);
}

bool hasVariable(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at)
        if (isVariableAt(text, at)) return true;
    return false;
}

bool hasOperation(std::string_view text) {
    if (text.find("\\oplus") != kNowhere) return true;
    const std::string_view inner = trimmed(text, " \t+*^&-");
    return inner.find_first_of("+*^&") != kNowhere && std::ranges::any_of(inner, isLetter);
}

/// The words of three letters or more that are no part of a formula, nor a product such as abd.
int proseWords(std::string_view text) {
    int count = 0;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
        for (end = at; end < text.size() && (isLetter(text[end]) || (text[end] & 0x80) != 0);)
            ++end;
        const std::string_view word = text.substr(at, end - at);
        if (word.size() < 3 || (at > 0 && text[at - 1] == '\\') ||
            isAnyOf(word, names("xor", "and", "not", "mod")))
            continue;
        const std::string letters = lowered(word);
        count += std::ranges::adjacent_find(letters, std::greater_equal{}) == letters.end() ? 0 : 1;
    }
    return count;
}

bool startsTree(std::string_view text) {
    const std::size_t open = text.find('(');
    return open != kNowhere &&
           isAnyOf(trimmed(text.substr(0, open), " \t\"'"),
                   names("or", "xor", "and", "and2", "xnor", "if", "not", "nand", "nor"));
}

bool isDateOrTime(std::string_view token) {
    const auto marks = std::ranges::count_if(token, [](char c) { return isOneOf(c, "-/."); });
    if (!consistsOf(token, "0123456789-/.:T") || !isDigit(token.front()) || token.size() > 19)
        return false;
    return marks == 2 || (token.size() == 5 && token[2] == ':' &&
                          token.find_first_of("-/.") == kNowhere && token.substr(0, 2) < "24");
}

/// A word that is hexadecimal but for a slip or two.
bool isNearlyHex(std::string_view token) {
    const auto digits = std::ranges::count_if(token, [](char c) { return hexDigitValue(c) >= 0; });
    return startsAs(token, "0x") || (token.size() >= 4 && 4 * digits >= 3 * std::ssize(token) &&
                                     std::ranges::count_if(token, isDigit) >= 2);
}

Shape shapeOfList(std::string_view text) {
    std::size_t values = 0;
    std::size_t others = 0;
    bool holdsTable = false;
    for (std::string_view token = takeToken(text, kValueSeparators); !token.empty();
         token = takeToken(text, kValueSeparators)) {
        const bool isValue =
            classifyValue(token).kind != ValueKind::NotAValue || isNearlyHex(token) ||
            (token.size() >= 4 &&
             std::ranges::count_if(token, [](char c) { return !isOneOf(c, "+-"); }) == 1);
        ++(isValue ? values : others);
        holdsTable |= isNearlyHex(token) && !isYear(token) && !isDateOrTime(token);
    }
    if (others == 0 || values >= 3 * others) return Shape::Values;
    return holdsTable || values >= 8 ? Shape::Doubtful : Shape::Prose;
}

}  // namespace

Shape shapeOf(std::string_view text) {
    // The arrow is that of "f: F_2^4 -> F_2".
    if (text.empty() || (text.find("F_") != kNowhere &&
                         (text.find("->") != kNowhere || text.find("\\to") != kNowhere)))
        return Shape::Prose;
    if (startsTree(text)) return Shape::Tree;
    std::string_view rest = text;
    if (isDateOrTime(takeToken(rest))) return Shape::Prose;
    const Shape asList = shapeOfList(text);
    const bool variable = hasVariable(text);
    // The exponent of 1.0e+00 is no sum.
    const bool reals = asList == Shape::Values && text.find('.') != kNowhere && !variable;
    const bool operation = hasOperation(text) && !reals && text.find("0x") == kNowhere;
    if (!variable && !operation) return asList;
    if (proseWords(text) == 0) return Shape::Polynomial;
    if (!variable)
        return asList == Shape::Prose && text.find(" + ") == kNowhere ? Shape::Prose
                                                                      : Shape::Doubtful;
    if (!operation) return asList == Shape::Prose ? Shape::Prose : Shape::Doubtful;
    const std::size_t first = text.find_first_not_of("(1+ \t");
    return first != kNowhere && isVariableAt(text, first) ? Shape::Polynomial : Shape::Doubtful;
}

}  // namespace bentscope
