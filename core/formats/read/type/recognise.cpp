#include "core/formats/read/type/recognise.h"

#include "core/formats/read/type/expression.h"
#include "core/support/pattern.h"

namespace bentscope::read {
namespace {

using Recogniser = std::optional<Type> (*)(std::string_view);

std::uint32_t lengthOf(std::string_view digits) {
    return static_cast<std::uint32_t>(digits.size());
}

/// A table of a whole length is fair from `fair` digits on, and clear from `clear` on.
Evidence byLength(std::size_t length, std::size_t fair, std::size_t clear) {
    if (!std::has_single_bit(length)) return length >= 12 ? Evidence::Fair : Evidence::Faint;
    return length >= clear ? Evidence::Clear : length >= fair ? Evidence::Fair : Evidence::Faint;
}

struct Literal {
    std::string digits;
    Kind kind;
};

/// 0x7888UL and 0b1000; and Verilog's 16'h7888, 4'b1000 and 4'd8, which may lack leading zeros.
std::optional<Literal> literalIn(std::string_view text) {
    const std::size_t mark = pastAll(text, kDigits);
    const bool verilog = charAt(text, mark) == '\'';
    const std::size_t at = verilog ? pastAll(text, "sS", mark + 1) : 1;
    const char base = lowered(charAt(text, at));
    // 0b10 has the length of a hex table, and so had better be one.
    if (verilog ? !isOneOf(base, "hbd")
                : text[0] != '0' || !isOneOf(base, "xb") ||
                      (std::has_single_bit(text.size()) && isHexadecimal(text)))
        return std::nullopt;
    std::string digits(trimmed(text.substr(at + 1), "uUlL"));
    std::erase(digits, '_');
    if (base == 'd') {
        const auto number = numberIn<std::uint64_t>(digits);
        digits = number ? fmt::format("{:b}", *number) : "";
    }
    const bool hex = isOneOf(base, "xh");
    if (!consistsOf(digits, hex ? kHexDigits : "01")) return std::nullopt;
    const std::size_t width =
        numberIn<std::uint16_t>(text.substr(0, mark)).value_or(0) / (hex ? 4 : 1);
    digits.insert(0, width - std::min(width, digits.size()), '0');
    return Literal{std::move(digits), hex ? Kind::Hex : Kind::Bits};
}

std::optional<Type> literal(std::string_view text) {
    const auto found = literalIn(text);
    if (!found) return std::nullopt;
    const std::uint32_t length = lengthOf(found->digits);
    return Type{found->kind, std::has_single_bit(length) ? Evidence::Clear : Evidence::Fair, false,
                true, length};
}

std::optional<Type> wholeWord(std::string_view text) {
    const auto table = [&](Kind kind, std::size_t fair, std::size_t clear) {
        return Type{kind, byLength(text.size(), fair, clear), false, false, lengthOf(text)};
    };
    // 10000000 is more often a budget.
    if (consistsOf(text, "01")) return table(Kind::Bits, 4, text == "10000000" ? 16 : 8);
    // Minus signs alone are mostly a rule under a title.
    if (consistsOf(text, "-")) return table(Kind::Signs, kNowhere, kNowhere);
    if (consistsOf(text, "+-")) return table(Kind::Signs, 2, 4);
    if (isDecimal(text)) return table(Kind::Hex, 4, 16);
    if (!isHexadecimal(text)) return std::nullopt;
    return table(Kind::Hex, 4, hasAnyOf(text, kDigits) ? 4 : 8);
}

std::optional<Type> word(std::string_view text) {
    // GAP and bc carry a long word on with a backslash.
    if (!contains(text, "\\\n")) return wholeWord(text);
    return hasAnyOf(text, " ,") ? std::nullopt : wholeWord(digitsOf({.text = text}));
}

/// Values or numbers with gaps between them, in at most one pair of brackets; or 78 88.
std::optional<Type> list(std::string_view text) {
    const bool bracketed = isOneOf(text.front(), "[({") && isOneOf(text.back(), "])}");
    if (bracketed) text = trimmed(text.substr(1, text.size() - 2));
    // The semicolons of a matrix part rows.
    if (contains(text, ";") && hasAnyOf(trimmed(text.substr(0, text.find(';'))), " ,"))
        return std::nullopt;
    std::uint32_t count = 0;
    std::uint32_t others = 0;
    bool numbers = true;
    bool bytes = true;
    bool hasZero = false;
    bool hasSign = false;
    bool afterSign = false;
    for (std::string_view rest = text; others < 2 || numbers || bytes;) {
        const std::string_view token = takeToken(rest, " \t\n\r,;:\\\"'");
        if (token.empty()) break;
        const char value = valueOf(token);
        // Text from a PDF has a gap in "- 1".
        count += std::exchange(afterSign, token == "-") && token == "1" ? 0 : 1;
        others += value == 0 ? 1 : 0;
        numbers &= token != "+" && isListWord(token);
        bytes &= token.size() == 2 && isHexadecimal(token);
        hasZero |= value == '0';
        hasSign |= value == '-' || token[0] == '+';
    }
    const bool hasSlip = bracketed && others == 1 && count >= 4 && !mentionsVariable(text);
    if (count == 0 || !(others == 0 || numbers || bytes || hasSlip)) return std::nullopt;
    // Quotes are around each value, or else each string is a list of its own.
    const auto quotes = std::ranges::count_if(text, [](char c) { return isOneOf(c, "\"'"); });
    if (quotes > 0 && (others > 0 || quotes != 2 * count)) return std::nullopt;
    if (others == 0 && !(hasZero && hasSign))
        return Type{hasSign ? Kind::Signs : Kind::Bits, byLength(count, 2, 4), true, false, count};
    const bool isTime = numbers && charAt(text, 2) == ':' && text < "24";
    if (isTime) return Type{};
    if (bytes && count > 1 && !contains(text, ","))
        return Type{Kind::Hex, byLength(2 * count, numbers ? 8 : 4, 16), true, false, 2 * count};
    // Mostly values: a table with an index, a score or a slip.
    return Type{Kind::Numbers, count >= 8 && 4 * others < count ? Evidence::Fair : Evidence::Faint,
                true, false, count};
}

/// Without the brackets of "(7888)" or "[----]".
std::optional<Type> enclosedWord(std::string_view text) {
    if (text.size() < 3 || !isOneOf(text.front(), "[({") || !isOneOf(text.back(), "])}"))
        return std::nullopt;
    auto type = word(trimmed(text.substr(1, text.size() - 2)));
    if (type && type->kind == Kind::Signs) type->evidence = byLength(type->length, 2, 2);
    return type;
}

std::optional<Type> formula(std::string_view text) {
    // Plain words are most of a log, and F_2^6 is a space.
    if (std::ranges::all_of(text, isLetter) || text.starts_with("F_2") ||
        text.starts_with("\\mathbb"))
        return std::nullopt;
    thread_local std::vector<Step> steps;
    steps.clear();
    const Expression found = parseExpression(text, steps);
    const bool namesOperator = found.calls && (mentionsVariable(text) || steps.size() > 1 ||
                                               (found.prefix && hasAnyOf(text, kDigits)));
    if (found.fault) {
        // A sentence or a statement may start as a tree does.
        static const Pattern kEnglish("([Ii]f|[Aa]nd|[Oo]r) |[Nn]ot [^x]*$");
        if (kEnglish.starts(text)) return std::nullopt;
        const bool hasSum = hasAnyOf(text, "+") && std::ranges::any_of(text, isLetter);
        const std::string_view rest = found.fault->place;
        const bool hasOperands =
            !steps.empty() &&
            (!isLetter(charAt(rest, 0)) || arityOfName(rest.substr(0, rest.find(' '))) > 0) &&
            !hasAnyOf(rest, ",:") && mentionsVariable(rest) &&
            mentionsVariable({text.data(), rest.data()});
        if (namesOperator || hasOperands ||
            (mentionsVariable(text) && (hasAnyOf(text, "+*^&|") || steps.size() > 1)))
            return Type{Kind::Faulty, found.foreign ? Evidence::Fair : Evidence::Clear};
        if (found.foreign ||
            (hasSum && (found.hasSign || (!steps.empty() && hasAnyOf(text, " '"))) &&
             !contains(text, "++")) ||
            (text.ends_with(')') && mentionsVariable(text)))
            return Type{Kind::Faulty, Evidence::Fair};
        return std::nullopt;
    }

    const bool numbered = std::ranges::any_of(steps, [](Step step) {
        return step.variable.index != Variable::kNoIndex && step.variable.stem != kDigitStem;
    });
    // "not a" and "and a b" are English as well.
    if (found.calls)
        return Type{
            Kind::Tree,
            numbered || hasAnyOf(text, hasAnyOf(text, kDigits) ? CharSet("AONXI") : "([AONXI")
                ? Evidence::Clear
                : Evidence::None};
    if (found.hasSign && consistsOf(text, "01 orand")) return Type{Kind::Anf, Evidence::None};
    if (found.hasSign)
        return Type{Kind::Anf, numbered || found.hasProduct ? Evidence::Clear : Evidence::Fair};
    // With no sign, only x1 and x1x2 speak for themselves: "S1", "n8d4" and "a b" are names.
    if (!mentionsVariable(text))
        return numbered ? std::optional(Type{Kind::Anf, Evidence::Faint}) : std::nullopt;
    return Type{Kind::Anf, steps.size() > 1 ? Evidence::Clear : Evidence::Fair};
}

/// A table but for a slip or two.
std::optional<Type> nearTable(std::string_view text) {
    const auto count = [&](CharSet set) {
        return static_cast<std::size_t>(
            std::ranges::count_if(text, [&](char c) { return set.has(c); }));
    };
    const std::size_t valid = std::max(count(kHexDigits), count("+-"));
    const bool near = valid >= 3 && trimmed(text, ".").size() - valid <= 1 + text.size() / 16;
    if (!near && !startsAs(text, "0x") && !(isDigit(text[0]) && contains(text, "'h")))
        return std::nullopt;
    const bool isLong = text.size() >= 12 || text[0] == '0';
    return Type{Kind::Faulty, isLong ? Evidence::Fair : Evidence::Faint, false, false,
                lengthOf(text)};
}

std::optional<Type> letters(std::string_view text) {
    if (!isRising(text) || !std::ranges::all_of(text, isLetter) ||
        (text.front() < 'a') != (text.back() < 'a'))
        return std::nullopt;
    return Type{Kind::Word, Evidence::Faint, false, false, lengthOf(text)};
}

/// A new notation is one more row.
constexpr auto kRecognisers =
    std::to_array<Recogniser>({literal, word, list, enclosedWord, formula, letters, nearTable});

}  // namespace

Type recognise(std::string_view text) {
    if (text.empty()) return {};
    for (const Recogniser recogniser : kRecognisers)
        if (const auto type = recogniser(text)) return *type;
    return {};
}

char valueOf(std::string_view word) {
    if (word.size() == 1) return word[0] == '+' ? '1' : isOneOf(word[0], "01-") ? word[0] : '\0';
    if (isAnyOf(word, names("true", "false"))) return startsAs(word, "t") ? '1' : '0';
    if (!hasAnyOf(word, "+-.")) return 0;
    const auto value = realIn(word.substr(word.starts_with('+') ? 1 : 0));
    return value == 0 ? '0' : value == 1 ? '1' : value == -1 ? '-' : '\0';
}

bool isListWord(std::string_view word) {
    if (isDecimal(word)) return word.size() <= 3;
    if (word == "...") return true;
    if (!isOneOf(charAt(word, 0), "0123456789+-.tTfF") || isHexadecimal(word)) return false;
    return valueOf(word) != 0 || realIn(word.substr(word.starts_with('+') ? 1 : 0));
}

std::string digitsOf(const Cell& cell) {
    if (auto found = cell.type.literal ? literalIn(cell.text) : std::nullopt)
        return std::move(found->digits);
    std::string digits;
    std::string_view rest = cell.text;
    bool afterSign = false;
    for (auto token = takeToken(rest, kValueGaps); !token.empty();
         token = takeToken(rest, kValueGaps)) {
        if (std::exchange(afterSign, token == "-") && token == "1") continue;
        const char value = cell.type.spaced ? valueOf(token) : '\0';
        if (startsAs(token, "0x")) token = trimmed(token.substr(2), "uUlL");
        digits += value != 0 ? std::string_view(&value, 1) : token;
    }
    return digits;
}

bool mentionsVariable(std::string_view text) {
    for (std::size_t at = nextOf(text, "xX$"); at < text.size(); at = nextOf(text, "xX$", at + 1)) {
        const char before = at == 0 ? ' ' : text[at - 1];
        std::string_view rest = text.substr(at);
        const auto variable = takeVariable(rest);
        if (variable && variable->index >= 0 && variable->index < 64 && !isLetter(before) &&
            !isDigit(before))
            return true;
    }
    return false;
}

}  // namespace bentscope::read
