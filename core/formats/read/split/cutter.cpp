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
    // "Found!" ends in none.
    if (word.back() == '!') return word.size() == 1 || isOneOf(word[word.size() - 2], "+*^&|");
    if (isOneOf(word.back(), "+*^&|~\\")) return !isOrnament(word) && !word.ends_with("++");
    return word.back() == kLatexTilde || endsInSignCommand(word);
}

bool startsWithSign(std::string_view word) {
    if (kSignCharacters.has(word[0])) return !isOrnament(word);
    return word[0] == '\\' || word.starts_with(".*");
}

std::optional<Variable> loneVariable(std::string_view word) {
    const auto variable = takeVariable(word);
    return word.empty() ? variable : std::nullopt;
}

/// Whether the text has a word of a sentence, which is no monomial, key, call or command.
bool hasPlainWord(std::string_view text) {
    static const Pattern kWord(R"((?i)(^|[^\\a-z])([a-z]+[g-w]|[g-w][a-z])[a-z]*([] .,)]|$))");
    return kWord.occursIn(text);
}

/// What the parser makes of a word that may be a factor.
struct Factor {
    /// Its variables, if it is read whole.
    std::vector<Step> steps;
    /// Only a formula has such a word. Otherwise it may be a name, as C1 and a are.
    bool isSure = false;
    /// "cd" is a monomial, and "bad" a word.
    bool isLikely = false;
    bool isTree = false;

    explicit Factor(std::string_view word) {
        if (word.empty() || isListWord(word) || isDecimal(word)) return;
        std::string plain(trimmed(word, "+*^&|."));
        std::erase(plain, '\'');
        const Expression found = parseExpression(plain, steps);
        // A command, a Greek letter, a sign of mathematics, an accent, or a letter for an index.
        static const Pattern kForeign(R"(\\|\x7f|^([α-ω∀-⋿]|[xX]?[¯Ā-ͯḀ-ỿ]+)[_{}\d]*$|^x_)");
        isTree = found.calls && steps.size() > 2;
        isSure = !found.fault
                     ? found.hasSign || found.calls || (mentionsVariable(plain) && plain[0] != 'f')
                     : (mentionsVariable(plain) || kForeign.occursIn(word)) &&
                           !hasAnyOf(word, ",=:") && !hasPlainWord(word);
        std::erase_if(steps, [&](Step step) { return step.op != Op::Terminal || found.fault; });
        plain = trimmed(plain, "()[]{}");
        isLikely = isSure || hasAnyOf(plain, kDigits) ||
                   (isRising(plain) && consistsOf(plain, "abcdefghpqrsuvwxyzABCD"));
    }
};

bool isOperand(std::string_view word) {
    return loneVariable(trimmed(word, "~!")) || word.starts_with('(') ||
           isAnyOf(word, names("0", "1", "not"));
}

}  // namespace

std::size_t Cutter::pastBracket(std::string_view text, std::size_t open) {
    std::vector<const char*> opened;
    for (std::size_t at = open; at < text.size() && !unclosed_.contains(&text[open]);
         at = nextOf(text, "([{)]}\"'", at + 1)) {
        if (isOneOf(text[at], "\"'")) {
            // A prime or an apostrophe opens no string.
            const std::size_t close =
                nextOf(text, text[at] == '"' ? CharSet("\"\n") : "'\n", at + 1);
            if (charAt(text, close) == text[at] &&
                (text[at] == '"' || isOneOf(text[at - 1], "([{,= ")))
                at = close;
        } else if (isOneOf(text[at], "([{")) {
            opened.push_back(&text[at]);
            if (opened.size() > 1024)
                source_.fail(text.substr(at), "brackets are nested too deeply");
        } else if (opened.pop_back(); opened.empty()) {
            return at + 1;
        }
    }
    unclosed_.insert(opened.begin(), opened.end());
    // In prose or a string it does no harm, but before data it means that the rest is missing.
    const std::string_view line = text.substr(open, nextOf(text.substr(open, 200), "\n"));
    // What a sentence or a statement leaves open is no list, unless it is assigned.
    static const Pattern kSentence(R"(\b[a-zA-Z]+ [^=:"\n]*\z|\) *\z)");
    const std::size_t start = source_.offsetOf(line);
    const std::string_view before(line.data() - std::min<std::size_t>(start, 40), line.data());
    const bool isProse =
        line == "(" || kSentence.occursIn(before) || (hasPlainWord(line) && !hasAnyOf(line, "\""));
    if (!isProse && text.end() == std::string_view(source_.text).end())
        source_.fail<Undecided>(line, "this bracket is never closed; the text may be cut short");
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
        // "a1 a2 a3 + a4" is a formula, and the 1 of "3, 1 + x1" starts one.
        if (!joins && isLetter(first[0]) && isByte(first) && hasAnyOf(next, "+*^\\")) return first;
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

/// Whether the formula's last word and the next are factors of a product, however wide the gap.
bool Cutter::areFactors(Stretch& formula, std::string_view next) const {
    const std::string_view last = formula.last;
    const std::string_view gap(last.end(), next.begin());
    const Factor left(last);
    const Factor right(left.isSure || !left.steps.empty() ? next : "");
    if ((left.isTree && right.isTree) || contains(source_.asWritten(gap), "$")) return false;
    const bool isFirst = last.data() == formula.first.data();
    if (left.steps.empty() || right.steps.empty())
        return left.isSure ? right.isSure || right.steps.size() == 1
                           : right.isSure && left.isLikely && left.steps.size() == 1 &&
                                 (!isFirst || isOneOf(last[0], "abcde"));
    const Variable a = left.steps.back().variable;
    const Variable b = right.steps.front().variable;
    std::string_view after = std::string_view(source_.text).substr(source_.offsetOf(next), 99);
    const bool sumFollows = isOneOf(charAt(after, nextOf(after, "+^\\\n")), "+^\\");
    const bool isLone = loneVariable(next.substr(0, nextOf(next, "+*^(."))).has_value();
    if (!left.isSure || !right.isSure) {
        // One of them may be the name before a formula, or a key or a word after it.
        takeToken(after, " =:\n");
        const bool isName =
            (isFirst && !left.isSure && isOneOf(a.stem, "fgh") && b.stem != a.stem &&
             b.stem != a.stem + 1) ||
            (!right.isSure &&
             (isOneOf(charAt(trimmed(after), 0), "=:") || hasPlainWord(takeToken(after, " \n")) ||
              (next[0] < 'a' && isLetter(next[0]) && last.back() >= 'a')));
        const bool isPair =
            gap == " " && isLone && left.steps.size() == 1 && (a.stem != 'f' || a.index < 0);
        const bool areAlike = left.isLikely && right.isLikely &&
                              (left.isSure || !isFirst || right.isSure || sumFollows) &&
                              (a.index < 0 || a.stem == b.stem || std::min(a.stem, b.stem) >= 'u');
        // Among numbered variables, a letter is an unknown factor only where gaps multiply.
        const bool isUnknown =
            right.isSure
                ? gap == " " && next[0] == '(' && a.stem != 'f' && left.steps.size() == 1
                : formula.widestGap > 0 && isLone && b.index < 0 && next[0] >= 'a' && !isName;
        if ((a.index < 0) != (b.index < 0) ? !isUnknown : !isPair && (isName || !areAlike))
            return false;
    }
    // Where a sum's variables start again after its widest gap, another sum may begin.
    if (std::ranges::count(gap, ' ') >
            std::max<std::ptrdiff_t>(formula.widestGap, isLone ? 1 : 0) &&
        consistsOf(gap, " \r") && std::tie(b.stem, b.index) <= std::tie(a.stem, a.index) &&
        isLetter(next[0]) && !isOneOf(last.back(), ")]") && sumFollows &&
        hasAnyOf(spanning(formula.first, last), "+^\\"))
        return false;
    formula.widestGap = std::max<std::ptrdiff_t>(formula.widestGap, 1);
    return true;
}

/// Where a formula goes on within its line; empty if it does not. It takes in every variable,
/// operator and bracket beside it, so that the parser reads it whole or tells where it stops.
std::string_view Cutter::onwardInLine(Stretch& formula, std::string_view next,
                                      std::string_view text) {
    const std::string_view last = formula.last;
    const bool isSign = !next.empty() && startsWithSign(next);
    if (!next.empty() && endsInSign(last)) return next;
    const bool addsOn = isSign && (next == "+" || !isListWord(next)) && formula.first[0] != '+';
    if (contains({last.end(), next.begin()}, "\t"))
        return addsOn && Factor(last).isSure ? next : "";
    if (isSign || ((consistsOf(next, ")]}~/") || next == "...") && mentionsVariable(last)))
        return next;
    if (isAnyOf(last, names("not")) || consistsOf(last, ")]}/"))
        return Factor(next).isSure || (isLetter(last[0]) && isOperand(next)) ? next : "";
    // These are also words of a sentence, or start a tree.
    if (arityOfName(next) > 0) {
        const std::string_view after = wordAfter(next, text, kSpaces);
        if (isAnyOf(next, names("xor", "and", "or")) && isOperand(last) && isOperand(after))
            return after;
        if (next == "and" || next == "or" || !Factor(last).isSure) return {};
        return after.empty() ? next : isOperand(after) || Factor(after).isSure ? after : "";
    }
    // Signs that the parser may not know, as in "x1 -> x2", must not set their operands free.
    const std::string_view ahead(next.begin(), text.end());
    const bool isSymbol = next.size() == 3 && next >= "←" && next <= "⫿";
    const std::string_view signs =
        isSymbol ? next : ahead.substr(0, pastAll(ahead.substr(0, 4), "-<>=!?/.@~"));
    if (signs == "=" || signs == "<-") return {};
    if (!signs.empty() && signs.size() >= next.size()) next = wordAfter(signs, text, " \r");
    // A sign that ends the line has lost its operand.
    if (next.empty() && hasAnyOf(signs, "-<>/@~") &&
        isFormula(recognise(spanning(formula.first, last)).kind))
        return signs;
    if (signs == "-" && (mentionsVariable(last) || isDecimal(last)) &&
        (next == "1" || mentionsVariable(next)))
        return next;
    return !next.empty() && areFactors(formula, next) ? next : "";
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
    for (Stretch formula{first, last};; formula.last = last) {
        std::string_view next = wordAfter(last, text, kSpaces);
        if (!contains({last.end(), next.begin()}, "\n")) {
            next = onwardInLine(formula, next, text);
            if (next.empty()) return last;
            if (const auto width = next.begin() - last.end(); width > 1)
                formula.widestGap = std::max(formula.widestGap, width);
        } else {
            if (next.empty() || !runsOn(first, last, next)) return last;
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

}  // namespace bentscope::read
