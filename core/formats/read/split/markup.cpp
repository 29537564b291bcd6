#include "core/formats/read/phases.h"
#include "core/formats/read/split/labels.h"
#include "core/formats/read/type/expression.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

/// LaTeX commands that go with their arguments, those that leave them, and those that have none.
constexpr auto kDroppedWithArguments =
    names("begin", "end", "label", "tag", "pmod", "cline", "cmidrule", "hspace", "vspace",
          "documentclass", "usepackage");
constexpr auto kFonts = names("texttt", "mathtt", "textbf", "mathbf", "textit", "mathrm", "text",
                              "emph", "mbox", "textrm", "operatorname");
constexpr auto kSpacing = names("left", "right", "big", "bigl", "bigr", "nonumber", "notag", "quad",
                                "qquad", "displaystyle", "hline", "toprule", "midrule",
                                "bottomrule", "tt", "bf", "item", "centering");

constexpr auto kBlockComments = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"/*", "*/"}, {"<!--", "-->"}, {"<?", "?>"}, {R"(""")", R"(""")"}, {"'''", "'''"}});

/// Neither a formula nor part of one, so that a | or & beside it parts columns.
bool isPlainField(std::string_view field) {
    field = trimmed(field);
    return !hasAnyOf(field, "+*^()~!") && !mentionsVariable(field) &&
           (field.size() != 1 || !isLetter(field[0]));
}

class MarkupEraser {
public:
    MarkupEraser(Source& source, std::deque<Declaration>& declarations)
        : source_(source),
          declarations_(declarations),
          text_(source.text),
          isXml_(contains(text_, "</") || contains(text_, "/>")) {}

    std::vector<Aside> run() {
        for (std::string_view rest = text_; !rest.empty();) {
            const std::string_view line = takeLine(rest);
            noteDelimiter(line);
            if (!hasAnyOf(line, "#%/<\"'`\\$|&(Cmn*\033") && !line.starts_with("+-")) continue;
            isLatexRow_ = false;
            const bool isCsvRow =
                delimiter_ != 0 && !isOneOf(line[0], "#/") && line.find(delimiter_) != kNowhere;
            quoteEnd_ = isCsvRow ? source_.offsetOf(line) + line.rfind(delimiter_) : 0;
            const std::size_t end = source_.offsetOf(line) + line.size();
            lineEnd_ = end;
            for (std::size_t at = source_.offsetOf(line); at < end;)
                at += std::max<std::size_t>(1, eraseAt(at, line));
            if (isCsvRow) continue;
            eraseFurniture(line, rest);
            partColumns(line, '|', trimmed(line).starts_with('|'));
            partColumns(line, '&', inTable_ || isLatexRow_);
        }
        return std::move(asides_);
    }

private:
    std::size_t drop(std::string_view place, char filler = kErased) {
        source_.erase(place, filler);
        return place.size();
    }

    /// Below the headings of a CSV file, a name may hold a # or a |.
    void noteDelimiter(std::string_view line) {
        if (source_.offsetOf(line) > 4096 || hasAnyOf(line, "\\:=#")) return;
        const char delimiter = charAt(line, nextOf(line, ",;\t"));
        while (delimiter != 0 && !line.empty())
            if (const auto word = takeToken(line, ",;\t");
                word.size() < 12 && namesNotation(roleOf(word)))
                delimiter_ = delimiter;
    }

    /// Returns how far to go on.
    std::size_t eraseAt(std::size_t at, std::string_view line) {
        const std::string_view rest = text_.substr(at, lineEnd_ - at);
        const char before = rest.data() == line.data() ? ' ' : text_[at - 1];
        if (!isOneOf(rest[0], "#%/<\"'`\\$mnGSZ*\033")) return 0;
        // A terminal's colour, and Markdown's bold.
        if (rest.starts_with("\033["))
            return drop(rest.substr(0, pastAll(rest, "0123456789;", 2) + 1));
        if (rest.starts_with("**") && isOneOf(before, " \t|") && !isOneOf(charAt(rest, 2), " *"))
            if (const std::size_t end = rest.find("**", 2); end != kNowhere)
                return std::min(drop(rest.substr(0, 2)), drop(rest.substr(end, 2)));
        // GAP calls the one of GF(2) Z(2)^0, and the zero 0*Z(2).
        for (const std::string_view one : names("*Z(2)^0", "*Z(2)", "Z(2)^0", "Z(2)"))
            if (rest.starts_with(one) && (one[0] == '*' || !isLetter(before)))
                return drop(rest.substr(1, one.size() - 1)) +
                       drop(rest.substr(0, 1), one[0] == 'Z' ? '1' : kErased);
        if (rest[0] == '\\') return eraseCommand(rest);
        if (rest[0] == '$' && !(rest.starts_with("$.") && isDigit(charAt(rest, 2))))
            return drop(rest.substr(0, 1), ' ');
        if (const std::size_t length = isLetter(before) ? 0 : moduloLength(rest))
            return drop(rest.substr(0, length));
        for (const std::string_view prefix : names("np.", "numpy.", "GF(2)", "Symbol"))
            if (rest.starts_with(prefix) && !isLetter(before) &&
                (prefix.back() == '.' || charAt(rest, prefix.size()) == '('))
                return eraseWrapper(rest, prefix.size());
        if (at < quoteEnd_ || (rest[0] == '%' && contains(line.substr(0, 200), "Ring("))) return 0;
        for (const auto& [open, close] : kBlockComments) {
            // A string that is assigned to something holds data.
            if (!rest.starts_with(open)) continue;
            const std::size_t end = text_.find(close, at + open.size());
            if (end == kNowhere) source_.fail(rest, "this comment is never closed");
            if (open != close || pastAll(line, kSpaces) == at - source_.offsetOf(line))
                return comment(text_.substr(at, end + close.size() - at));
            drop(text_.substr(end, close.size()));
            return drop(rest.substr(0, open.size()));
        }
        // A spreadsheet may quote each value.
        for (const std::string_view value : names("\"0\"", "\"1\"", "\"-1\""))
            if (rest.starts_with(value))
                return drop(rest.substr(0, 1)) + value.size() - 2 +
                       drop(rest.substr(value.size() - 1, 1));
        if (rest[0] == '"') quoteEnd_ = at + rest.find('"', 1) + 1;
        if (rest.starts_with("```") && !contains(rest.substr(3), "`")) return drop(rest);
        if (rest[0] == '<' && isXml_) return eraseTag(rest);
        return startsComment(rest, before) ? comment(rest) : 0;
    }

    /// Not in 95%, 16#7888#, the heading "#,", the index "#1:", Verilog's "#(." or "#DIV/0!".
    static bool startsComment(std::string_view rest, char before) {
        if (rest[0] != '#') return rest[0] == '%' ? !isDigit(before) : rest.starts_with("//");
        const std::size_t digits = pastAll(rest, kDigits, 1);
        if (digits > 1)
            return !isDigit(before) &&
                   (digits > 4 || !isOneOf(charAt(rest, pastAll(rest, " ", digits)), ":=)\t"));
        return std::ranges::none_of(
            names("#,", "#;", "# |", "#(.", "#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!",
                  "#VALUE!"),
            [&](std::string_view start) { return rest.starts_with(start); });
    }

    /// Of a "% 2" or "mod 2", which changes nothing over GF(2).
    static std::size_t moduloLength(std::string_view text) {
        const std::size_t mark = text.starts_with("mod") ? 3 : text.starts_with('%') ? 1 : 0;
        const std::size_t two = pastAll(text, " ", mark);
        const char next = charAt(text, pastAll(text, " ", two + 1));
        return mark > 0 && charAt(text, two) == '2' && (next == 0 || isOneOf(next, "+*^&).;"))
                   ? two + 1
                   : 0;
    }

    std::size_t comment(std::string_view place) {
        const std::string_view words = place.substr(0, 200);
        const auto size = sizeIn(words);
        const Role role = size ? Role::None : roleOf(words);
        if (size || role >= Role::Coefficients)
            asides_.push_back({place.data(), size ? keep(declarations_, *size) : nullptr, role});
        if (size) source_.note(place, Fate::Size);
        return drop(place);
    }

    /// Keeps only the value of np.int64(1), GF(2)(1) or Symbol('x1'); and True of np.True_.
    std::size_t eraseWrapper(std::string_view rest, std::size_t prefix) {
        const std::size_t end = nextOf(rest, "(,) ]", prefix);
        const std::string_view name = rest.substr(prefix, end - prefix);
        if (name == "True_" || name == "False_") drop(rest.substr(end - 1, 1));
        const bool wraps = (name.empty() || isDigit(name.back())) && charAt(rest, end) == '(';
        const std::size_t close = wraps ? rest.substr(0, 64).find(')', end) : kNowhere;
        if (close == kNowhere) return name.empty() ? 0 : drop(rest.substr(0, prefix));
        const std::string_view value = trimmed(rest.substr(end, close - end), "('");
        drop({value.data() + value.size(), &rest[close] + 1});
        return drop({rest.data(), value.data()});
    }

    std::size_t eraseCommand(std::string_view rest) {
        const std::size_t end =
            std::find_if_not(rest.begin() + 1, rest.end(), isLetter) - rest.begin();
        const std::string_view name = rest.substr(1, end - 1);
        if (rest.starts_with("\\\\oplus") || rest.starts_with("\\\\cdot"))
            return drop(rest.substr(0, 1));
        // JSON spells ⊕ as \u2295.
        if (const auto point =
                numberIn<std::uint16_t>(rest.substr(std::min<std::size_t>(2, rest.size()), 4), 16);
            point && rest.starts_with("\\u") && typewriterForm(*point) != *point) {
            drop(rest.substr(0, 6));
            return drop(rest.substr(5, 1), static_cast<char>(typewriterForm(*point)));
        }
        isLatexRow_ |= rest.starts_with("\\\\") && !inFormula_;
        if (name.empty())
            return isOneOf(charAt(rest, 1), "\\[](),;! #%") ? drop(rest.substr(0, 2)) : 0;
        if (isAnyOf(name, kSpacing)) return drop(rest.substr(0, end));
        const auto closing = [&](std::size_t open) {
            const std::size_t limit = std::min(rest.size(), open + (1 << 16));
            for (std::size_t at = open, depth = 0; at < limit; ++at) {
                depth += static_cast<int>(rest[at] == '{') - static_cast<int>(rest[at] == '}');
                if (depth == 0) return at;
            }
            return open;
        };
        if (charAt(rest, end) != '{') return end;
        if (isAnyOf(name, kFonts)) {
            drop(rest.substr(closing(end), 1));
            return drop(rest.substr(0, end + 1));
        }
        if (!isAnyOf(name, kDroppedWithArguments)) return end;
        const std::string_view what = rest.substr(end, closing(end) - end);
        if (contains(what, "tabular") || contains(what, "longtable") || contains(what, "matrix") ||
            what == "{array")
            inTable_ = name == "begin";
        else if (name == "begin" || name == "end")
            inFormula_ = name == "begin" && !contains(what, "table") && what != "{document";
        std::size_t last = end;
        while (charAt(rest, last) == '{') last = closing(last) + 1;
        return drop(rest.substr(0, last));
    }

    /// An element's name or key becomes the label of its text; one without text keeps its
    /// attributes.
    std::size_t eraseTag(std::string_view rest) {
        const std::size_t end = nextOf(rest, "<>", 1);
        if (charAt(rest, end) != '>' || (!isLetter(rest[1]) && rest[1] != '/')) return 0;
        const std::string_view tag = rest.substr(0, end + 1);
        std::string_view name = tag.substr(1, nextOf(tag, " />", 1) - 1);
        if (name.empty() || isAnyOf(name, names("td", "th", "tr"))) return drop(tag, '\t');
        if (tag.ends_with("/>")) {
            drop(tag.substr(end - 1), ' ');
            return drop(tag.substr(0, name.size() + 1), ' ');
        }
        if (const std::size_t key = tag.find("key=\""); key != kNowhere)
            name = tag.substr(key + 5, nextOf(tag, "\">", key + 5) - key - 5);
        drop({tag.data(), name.data()}, ' ');
        drop({name.data() + name.size(), &tag.back()});
        drop(tag.substr(end), ':');
        return tag.size();
    }

    /// Lines that programs print around their data.
    void eraseFurniture(std::string_view line, std::string_view below) {
        const bool isBorder =
            consistsOf(trimmed(line), "+-=") && (afterBars_ || below.starts_with('|'));
        afterBars_ = line.starts_with('|');
        if (isBorder) drop(line);
        // MATLAB breaks a long row into blocks of columns.
        if (const std::string_view words = trimmed(line);
            (words.starts_with("Columns ") || words.starts_with("Column ")) &&
            isOneOf(words.back(), "0123456789:") && isDigit(charAt(words, words.find(' ') + 1))) {
            drop(words, ' ');
            if (!contains(source_.asWritten(words), " 1 ")) drop(words.substr(0, 1), '\\');
        }
        if (line.size() < 12 && line.starts_with('n'))
            if (const auto size = sizeIn(line)) n_ = size->n;
        // A tree of nested lists, ['XOR', 'x1', 'x2'], is Lisp but for its quotes and commas.
        const std::string_view list = line.substr(nextOf(line, "(["));
        if (std::string_view name = list.substr(std::min<std::size_t>(1, list.size()));
            isOneOf(charAt(name, 0), "'\"") && arityOfName(takeToken(name, "'\"")) > 0 &&
            charAt(name, 1) == ',')
            for (const char& c : list.substr(0, list.find_last_of(")]")))
                if (isOneOf(c, "'\",")) drop({&c, 1}, ' ');
        std::string_view statement = line;
        if (auto ring = ringIn(statement, n_)) {
            asides_.push_back({line.data(), keep(declarations_, std::move(*ring))});
            source_.note(line, Fate::Size);
            drop(statement);
        } else if (contains(line, ".gens()")) {
            drop(line.substr(0, line.find(".gens()") + 7));
        }
    }

    /// Where | or & parts columns it becomes a tab, and where & aligns a formula it goes.
    void partColumns(std::string_view line, char mark, bool isRow) {
        const std::size_t first = line.find(mark);
        if (first == kNowhere || (!isRow && charAt(line, first + 1) == mark)) return;
        const std::string_view head = trimmed(line.substr(0, first));
        const std::string_view tail = trimmed(line.substr(line.rfind(mark) + 1));
        isRow |= (isPlainField(head) && !hasAnyOf(head, "=:") && !head.empty()) ||
                 (isPlainField(tail) && !tail.empty() &&
                  (!consistsOf(tail, "01") || first == line.rfind(mark)));
        for (std::size_t at = first; at != kNowhere; at = line.find(mark, at + 1)) {
            const char next = charAt(line, pastAll(line, kSpaces, at + 1));
            const bool aligns = mark == '&' && !inTable_ &&
                                (inFormula_ || next == '=' ||
                                 (at == first && (head.empty() || head.ends_with('='))));
            if (aligns || isRow) drop(line.substr(at, 1), aligns ? kErased : '\t');
        }
    }

    Source& source_;
    std::deque<Declaration>& declarations_;
    std::vector<Aside> asides_;
    const std::string_view text_;
    const bool isXml_;
    std::size_t lineEnd_ = 0;
    /// No comment starts before this offset, where a string ends.
    std::size_t quoteEnd_ = 0;
    /// The LaTeX environment that is open.
    bool inTable_ = false;
    bool inFormula_ = false;
    bool isLatexRow_ = false;
    bool afterBars_ = false;
    char delimiter_ = 0;
    std::optional<int> n_;
};

}  // namespace

std::vector<Aside> eraseMarkup(Source& source, std::deque<Declaration>& declarations) {
    return MarkupEraser(source, declarations).run();
}

}  // namespace bentscope::read
