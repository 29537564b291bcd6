#include "core/formats/read/split/cutter.h"

#include "core/formats/read/type/expression.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

constexpr CharSet kSignCharacters = "+*^&|";

/// As "***" and "+++-" are: no operator.
bool isOrnament(std::string_view word) {
    return word.size() > 1 && consistsOf(word, "+-*^&|") && word != "&&" && word != "||";
}

bool endsInSign(std::string_view word) {
    if (isOneOf(word.back(), "+*^&|~\\")) return !isOrnament(word) && !word.ends_with("++");
    return endsInSignCommand(word);
}

bool startsWithSign(std::string_view word) {
    if (kSignCharacters.has(word[0])) return !isOrnament(word);
    return word[0] == '\\' || word.starts_with(".*");
}

std::optional<Variable> loneVariable(std::string_view word) {
    const auto variable = takeVariable(word);
    return word.empty() ? variable : std::nullopt;
}

/// Whether a gap between these words is a product, as in "x1 x2 + x3 x4" and "x1 (x2 + x3)".
/// Between longer terms, as in "x1x2+x3x4 x1x3+x2x4", it parts columns.
bool gapMultiplies(std::string_view left, std::string_view right) {
    const auto isGroup = [](std::string_view word) {
        return word.starts_with('(') && !contains(word, "=") &&
               (hasAnyOf(word, "+^|&*\\") || (mentionsVariable(word) && !contains(word, " ")));
    };
    const auto before = loneVariable(left.substr(left.find_last_of("+*^~") + 1));
    const auto after = loneVariable(right.substr(0, nextOf(right, "+*^(.")));
    if (before && after)
        return (before->index < 0) == (after->index < 0) &&
               (before->stem != 'f' || before->index < 0);
    if (right.starts_with('(') && (isAnyOf(left, names("tr")) || startsAs(left, "tr_")))
        return true;
    const bool leftCloses = left.ends_with(')') && hasAnyOf(left, "+^");
    return (leftCloses && (after || isGroup(right) || mentionsVariable(right))) ||
           (isGroup(right) && (mentionsVariable(left) || (before && before->stem != 'f')));
}

bool isOperand(std::string_view word) {
    return loneVariable(word) || word.starts_with('(') || isAnyOf(word, names("0", "1", "not"));
}

std::size_t closingQuote(std::string_view text) {
    std::size_t at = text.find('"', 1);
    while (at != kNowhere && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
    return at;
}

}  // namespace

std::size_t Cutter::pastBracket(std::string_view text, std::size_t open) {
    std::vector<const char*> opened;
    for (std::size_t at = open; at < text.size() && !unclosed_.contains(&text[open]);
         at = nextOf(text, "([{)]}\"", at + 1)) {
        if (text[at] == '"') {
            const std::size_t close = nextOf(text, "\"\n", at + 1);
            if (charAt(text, close) == '"') at = close;
        } else if (isOneOf(text[at], "([{")) {
            opened.push_back(&text[at]);
            if (opened.size() > 1024)
                source_.fail(text.substr(at), "brackets are nested too deeply");
        } else if (opened.pop_back(); opened.empty()) {
            return at + 1;
        }
    }
    unclosed_.insert(opened.begin(), opened.end());
    // In a remark it does no harm, but before data it means that the rest is missing.
    std::string_view after = text.substr(open);
    const std::string_view first = takeToken(after, kValueGaps);
    if (text[open] != '(' || first.empty() || isListWord(first) || mentionsVariable(first) ||
        arityOfName(first) > 0)
        source_.fail(text.substr(open), "this bracket is never closed; the text may be cut short");
    return open + 1;
}

std::string_view Cutter::wordAt(std::string_view text) {
    constexpr CharSet kStops = " \t\n\r,;=:<>\"`([{";
    std::size_t end = nextOf(text, kStops);
    for (; end < text.size(); end = nextOf(text, kStops, end)) {
        // The colons of 78:88 and 12:30 are no labels' marks.
        const bool partsBytes = text[end] == ':' && end % 3 == 2 &&
                                isHexadecimal(text.substr(end - 2, 2)) &&
                                pastAll(text, kHexDigits, end + 1) == end + 3;
        // Text from a PDF has a gap in "x 1".
        const bool partsIndex = text[end] == ' ' && end > 0 && text[end - 1] == 'x' &&
                                (end == 1 || !isLetter(text[end - 2])) &&
                                isDigit(charAt(text, end + 1));
        if (partsBytes || partsIndex)
            ++end;
        else if (isOneOf(text[end], "([{"))
            end = pastBracket(text, end);
        else
            break;
        if (text.starts_with('[') && charAt(text, end) == '[') break;
    }
    if (end > 0 && text.substr(end - 1).starts_with("->")) --end;
    return text.substr(0, end);
}

std::string_view Cutter::wordAfter(std::string_view last, std::string_view text, CharSet gaps) {
    const std::size_t end = spanning(text, last).size();
    return wordAt(text.substr(pastAll(text, gaps, end)));
}

std::string_view Cutter::endOfList(std::string_view first, std::string_view text) {
    const bool sbox = source_.options.notation == Notation::Sbox;
    const auto isByte = [](std::string_view word) {
        return word.size() == 2 && isHexadecimal(word);
    };
    std::string_view last = first;
    for (std::string_view before = first;;) {
        std::string_view next = wordAfter(last, text, " \t\r,;");
        // A backslash, on this line or on the next that is not blank, carries the list on.
        if (const std::string_view below = next.empty() ? wordAfter(last, text, kSpaces) : next;
            below == "\\")
            next = wordAfter(below, text, kSpaces);
        if (next.empty()) return last;
        // In [0 1; 1 0] a semicolon ends a row, and in [0; 1; 1; 0] it parts values.
        if (last.data()[last.size()] == ';' && first.data()[first.size()] != ';') return last;
        const bool isSign = next == "+" || next == "-";
        const bool joins = isSign ? first == "+" || first == "-" ||
                                        (next == "-" && wordAfter(next, text, " ") == "1")
                                  : (isListWord(last) && isListWord(next) &&
                                     isLetter(last[0]) == isLetter(next[0])) ||
                                        (isByte(last) && isByte(next) && last.data()[2] == ' ') ||
                                        (sbox && isHexadecimal(last) && isHexadecimal(next));
        // The 1 of "3, 1 + x1" starts a formula.
        if (!joins)
            return startsWithSign(next) && !isOrnament(next) && last.data()[last.size()] == ' '
                       ? before
                       : last;
        before = std::exchange(last, next);
    }
}

std::string_view Cutter::endOfPrefixTree(std::string_view first, std::string_view text) {
    std::string_view last = first;
    for (int missing = arityOfName(first);;) {
        // What follows a whole tree on its line stays with it, and so is reported.
        const std::string_view next =
            missing > 0 ? wordAfter(last, text, kSpaces) : wordAfter(last, text, " ");
        const auto variable = loneVariable(next);
        const bool isLeaf = variable && (missing > 0 || variable->index != Variable::kNoIndex);
        // An operator that we do not know must not set its arguments free.
        const bool isUnknown = missing > 0 && first[0] < 'a' && next.size() > 1 &&
                               isLetter(next[0]) && next[1] < 'a' && next.data()[-1] == ' ';
        if (!isLeaf && arityOfName(next) == 0 && (missing <= 0 || !isOperand(next)) && !isUnknown)
            return last;
        missing += isUnknown && !isLeaf && arityOfName(next) == 0 ? 1 : arityOfName(next) - 1;
        last = next;
    }
}

/// Where a formula that has come to `last` goes on within its line; empty if it does not.
std::string_view Cutter::onwardInLine(std::string_view last, std::string_view next,
                                      std::string_view text) {
    const std::string_view gap(last.data() + last.size(), next.data());
    if (endsInSign(last)) return next;
    if (contains(gap, "\t")) return {};
    if (startsWithSign(next) || (isAnyOf(last, names("not")) && isOperand(next))) return next;
    // These are also words of a sentence, or start a tree.
    if (isAnyOf(next, names("xor", "and", "or", "-"))) {
        const std::string_view after =
            next == "-" ? wordAfter(next, text, " ") : wordAfter(next, text, kSpaces);
        const bool joins = next == "-" ? (mentionsVariable(last) || isDecimal(last)) &&
                                             (mentionsVariable(after) || after == "1")
                                       : (isOperand(last) && isOperand(after)) ||
                                             (next.size() == 3 && lowered(next[0]) == 'x' &&
                                              mentionsVariable(last) && mentionsVariable(after));
        return joins ? after : std::string_view();
    }
    if (next[0] == '-' && mentionsVariable(last) && mentionsVariable(next)) return next;
    return std::ranges::count(gap, ' ') <= 1 && gapMultiplies(last, next) ? next
                                                                          : std::string_view();
}

/// Whether the line that starts with `next` goes on with a formula from `first` to `last`.
bool Cutter::runsOn(std::string_view first, std::string_view last, std::string_view next) const {
    if (endsInSign(last) || next.starts_with("\\oplus")) return true;
    if (source_.options.layout == Layout::Joined && mentionsVariable(last) &&
        mentionsVariable(next))
        return !next.starts_with("f(");
    const bool isBullet = next == "*" && source_.offsetOf(first) >= 2 && first.data()[-2] == '*';
    return kSignCharacters.has(next[0]) && !isOrnament(next) && !isBullet && first[0] != '+' &&
           !isListWord(first) && source_.options.layout != Layout::Rows;
}

std::string_view Cutter::endOfFormula(std::string_view first, std::string_view last,
                                      std::string_view text) {
    bool isFormula = false;
    for (;;) {
        std::string_view next = wordAfter(last, text, kSpaces);
        if (next.empty()) return last;
        if (!contains({last.data() + last.size(), next.data()}, "\n")) {
            next = onwardInLine(last, next, text);
            if (next.empty()) return last;
        } else {
            if (!runsOn(first, last, next)) return last;
            // A title that ends in a star must not swallow the line below it.
            const std::string_view sofar = trimmed(spanning(first, last), " +*^&|\\\r");
            isFormula = isFormula || mentionsVariable(sofar) || recognise(sofar).kind != Kind::Text;
            if (!isFormula) return last;
        }
        last = next;
    }
}

std::string_view Cutter::takeCell(std::string_view& text) {
    const std::string_view first = wordAt(text);
    std::string_view last = first;
    if (arityOfName(first) > 1 || isAnyOf(first, names("not")))
        last = endOfPrefixTree(first, text);
    else if (isListWord(first) || isHexadecimal(first))
        last = endOfList(first, text);
    if (!first.empty() && (last.data() == first.data() || arityOfName(first) == 1))
        last = endOfFormula(first, last, text);
    const std::string_view cell = first.empty() ? text.substr(0, 1) : spanning(first, last);
    text.remove_prefix(cell.size());
    return cell;
}

void takeRow(std::string_view& text, char delimiter, std::vector<std::string_view>& fields) {
    fields.clear();
    if (delimiter == ' ') {
        std::string_view line = takeLine(text);
        for (auto field = takeToken(line, " \t\r|"); !field.empty();
             field = takeToken(line, " \t\r|"))
            fields.push_back(field);
        return;
    }
    const auto closes = [&](std::size_t open) {
        return isOneOf(charAt(text, nextOf(text, ")]\n", open)), ")]");
    };
    for (bool more = true; more;) {
        text.remove_prefix(pastAll(text, " \r"));
        const std::size_t close = text.starts_with('"') ? closingQuote(text) : kNowhere;
        std::size_t end = close == kNowhere ? 0 : close;
        // Brackets protect the commas of a tree or a list that has no quotes.
        for (int depth = 0;
             end < text.size() && text[end] != '\n' && (text[end] != delimiter || depth > 0); ++end)
            if (isOneOf(text[end], "(["))
                depth += closes(end) ? 1 : 0;
            else if (isOneOf(text[end], ")]") && depth > 0)
                --depth;
        const std::string_view field = trimmed(text.substr(0, end));
        // Text after the closing quote stays, so that it is reported and not lost.
        fields.push_back(close != kNowhere && field.size() == close + 1 ? field.substr(1, close - 1)
                                                                        : field);
        more = charAt(text, end) == delimiter;
        text.remove_prefix(std::min(text.size(), end + 1));
    }
}

}  // namespace bentscope::read
