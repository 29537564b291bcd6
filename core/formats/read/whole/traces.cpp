
#include "core/construction/formula/formula_text.h"
#include "core/formats/read/phases.h"

namespace bentscope::read {
namespace {

/// What a text says of a formula's size: `n = 8`, or `over GF(2^4)`.
struct StatedSize {
    std::optional<int> n{};
    std::optional<int> fieldDegree{};
};

/// A line such as `$f(x) = Tr(x^15)$, n = 8  # Dillon`, in parts that are views of it.
struct FormulaLine {
    /// The line without its comment.
    std::string_view content;
    std::string_view label{};
    /// What would be the formula. It has not been parsed.
    std::string_view formula{};
    /// What follows that, unless it is a size.
    std::string_view rest{};
    std::optional<StatedSize> size{};
};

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

/// Whether a text holds something like a truth table, or a numbered variable.
bool holdsOtherNotation(std::string_view text) {
    return anyWord(text, [](std::string_view word) {
        return word.starts_with("0x") ||
               (isOneOf(charAt(word, 0), "xv") && isDigit(charAt(word, 1))) ||
               (word.size() >= 4 && (isHexadecimal(word) || consistsOf(word, "+-")));
    });
}

/// Whether it is words, and no data.
bool isProse(std::string_view text) {
    return !holdsOtherNotation(text) && anyWord(text, [](std::string_view word) {
        return word.size() >= 3 && std::ranges::all_of(word, isLetter) && !isHexadecimal(word) &&
               !consistsOf(word, "xyt") && word != "sqrt" && word != "frac";
    });
}

/// Beside functions in another notation, a trace is only their title.
bool holdsOnlyTraces(std::string_view text) {
    if (!callsTrace(text.substr(0, 1 << 14))) return false;
    bool found = false;
    while (!text.empty()) {
        const FormulaLine line = splitFormulaLine(takeLine(text));
        found = found || callsTrace(line.formula);
        if (callsTrace(line.formula)
                ? holdsOtherNotation(line.label) || holdsOtherNotation(line.rest)
                : !line.formula.empty() && !isProse(line.content))
            return false;
    }
    return found;
}

void readTrace(Source& source, const FormulaLine& line, StatedSize size, const FieldChoice& field) {
    if (!size.fieldDegree && field.modulus) size.fieldDegree = degreeOfModulus(*field.modulus);
    if (!size.n && size.fieldDegree)
        size.n = std::clamp(*size.fieldDegree, 0, 99) * (hasAnyOf(line.formula, "yY") ? 2 : 1);
    const std::optional<int> n = source.options.n ? source.options.n : size.n;
    if (n) source.reserve(line.formula, *n);
    if (size.n && size.n != n)
        source.warn(fmt::format("the file says n = {}, and ‹n› was followed", *size.n));
    try {
        // Without a size, a slip is still the first thing to mend.
        const Tree formula = parseFormula(line.formula, n.value_or(24));
        if (!n) throw Error("a trace formula gives a function of any size: ‹n› says which");
        source.reading.entries.push_back(
            {.function = source.ordered(functionOfFormula(formula, *n, field), std::nullopt),
             .name = std::string(source.asWritten(line.label)),
             .origin = formulaOrigin(formula, *n, field)});
    } catch (const SyntaxError& error) {
        source.fail(line.formula.substr(error.offset), "in this trace formula, " + error.cause());
    } catch (const Error& error) {
        source.fail(line.formula, error.cause());
    }
    source.note(line.formula, Fate::Read);
    if (!line.rest.empty()) source.skip(line.rest, "only a size may follow a trace formula");
}

}  // namespace

bool readTraces(Source& source, std::string_view text) {
    const ReadOptions& options = source.options;
    if (options.notation ? options.notation != Notation::Trace : !holdsOnlyTraces(text))
        return false;
    const FieldChoice field{
        options.modulus ? std::optional(parseModulus(*options.modulus)) : std::nullopt,
        options.basis.value_or(Basis::SelfDual)};
    StatedSize size;
    for (std::string_view rest = text; !rest.empty();) {
        const FormulaLine line =
            splitFormulaLine(options.match ? std::exchange(rest, {}) : takeLine(rest));
        const bool isProseLine =
            line.formula.empty() || (!callsTrace(line.formula) && isProse(line.content));
        if (!options.match && line.formula.empty() && line.size) {
            size = *line.size;
            source.note(line.content, Fate::Size);
        } else if (!options.match && isProseLine) {
            source.note(line.content, Fate::Text);
        } else {
            readTrace(source, line, line.size.value_or(size), field);
        }
    }
    if (source.reading.entries.empty())
        source.fail(source.text, "there is no trace formula here, such as Tr(x^15)");
    source.reading.notation = Notation::Trace;
    return true;
}

}  // namespace bentscope::read
