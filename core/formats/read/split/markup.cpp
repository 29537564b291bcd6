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
constexpr auto kSpacing =
    names("left", "right", "big", "bigl", "bigr", "bigg", "biggl", "biggr", "thinspace", "nonumber",
          "notag", "quad", "qquad", "displaystyle", "hline", "toprule", "midrule", "bottomrule",
          "tt", "bf", "item", "centering");

constexpr auto kBlockComments = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"/*", "*/"}, {"<!--", "-->"}, {"<?", "?>"}, {R"(""")", R"(""")"}, {"'''", "'''"}});

/// Neither a formula nor part of one, so that a | or & beside it parts columns.
bool isPlainField(std::string_view field) {
    field = trimmed(field);
    return !hasAnyOf(field, "+*^()~!'") && !mentionsVariable(field) &&
           (field.size() != 1 || !isLetter(field[0]));
}

class MarkupEraser {
public:
    explicit MarkupEraser(Source& source)
        : source_(source),
          text_(source.text),
          isXml_(contains(text_, "</") || contains(text_, "/>")) {}

    std::vector<Aside> run() {
        for (std::string_view rest = text_; !rest.empty();) {
            const std::string_view line = takeLine(rest);
            noteDelimiter(line);
            if (!hasAnyOf(line, "#%/<\"'`\\$|&(Cmn*~}\033") && !line.starts_with("+-")) continue;
            isLatexRow_ = false;
            const bool isCsvRow =
                delimiter_ != 0 && !isOneOf(line[0], "#/") && line.find(delimiter_) != kNowhere;
            quoteEnd_ = isCsvRow ? source_.offsetOf(line) + line.rfind(delimiter_) : 0;
            lineEnd_ = source_.offsetOf(line) + line.size();
            unwrap(line);
            isLatex_ = inFormula_ || contains(line, "\\") ||
                       (contains(line, "$") && !contains(line, "$.1"));
            for (std::size_t at = source_.offsetOf(line); at < lineEnd_;)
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

    /// Of each of these only the groups stay.
    void unwrap(std::string_view line) {
        static const Pattern kWrapped(
            // A terminal's colour, Markdown's bold and fence, and a spreadsheet's quoted value.
            R"re(\x1b\[[0-9;]*.|(^|[ \t|])\*\*([^ *].*?)\*\*|```[^`]*$|"(0|-?1)")re"
            // GAP calls the one of GF(2) Z(2)^0, and the zero 0*Z(2). Modulo 2 changes nothing.
            R"(|(?:\*|\b)Z\(2\)(?:\^0)?|(?:%|\\[bp]?mod|\bmod) *2( *(?:[+*^&).;$]|$)))"
            R"(|\b(?:n(?:um)?py?\.\w*\d|GF\(2\)|Symbol)\('?([^)']{0,50})'?\))"
            R"(|\bn(?:um)?py?\.(?:(True|False)_)?)");
        kWrapped.forEachIn(line, [&](const Pattern::Match& match) {
            const bool isOne = match[0][0] == 'Z';
            const char* from = match[0].begin();
            for (const std::string_view kept : match | std::views::drop(1))
                if (!kept.empty()) drop({std::exchange(from, kept.end()), kept.begin()});
            drop({from, match[0].end()});
            if (isOne) drop(match[0].substr(0, 1), '1');
            return true;
        });
        // \bar{x}_1 becomes \bar{x_1}, so that the variable is in one piece.
        static const Pattern kSplit(R"([{ ][a-zX](\}_(?:\d+|\{\d+\})))");
        if (!contains(line, "}_")) return;
        kSplit.forEachIn(line, [&](const Pattern::Match& match) {
            char* const brace = &source_.text[source_.offsetOf(match[1])];
            return std::rotate(brace, brace + 1, brace + match[1].size()) != nullptr;
        });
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
        if (rest[0] == '~' && isLatex_) return drop(rest.substr(0, 1), kLatexTilde);
        if (!isOneOf(rest[0], "#%/<\"'\\$")) return 0;
        if (rest[0] == '\\') return eraseCommand(rest);
        if (rest[0] == '$' && !(rest.starts_with("$.") && isDigit(charAt(rest, 2))))
            return drop(rest.substr(0, 1), ' ');
        if (at < quoteEnd_ || (rest[0] == '%' && contains(line.substr(0, 200), "Ring("))) return 0;
        for (const auto& [open, close] : kBlockComments) {
            // A string that is assigned to something holds data.
            if (!rest.starts_with(open)) continue;
            const std::size_t end = text_.find(close, at + open.size());
            // As in "runs/*.txt".
            if (end == kNowhere && pastAll(line, kSpaces) < at - source_.offsetOf(line)) return 0;
            if (end == kNowhere) source_.fail(rest, "this comment is never closed");
            if (open != close || pastAll(line, kSpaces) == at - source_.offsetOf(line))
                return comment(text_.substr(at, end + close.size() - at));
            drop(text_.substr(end, close.size()));
            return drop(rest.substr(0, open.size()));
        }
        if (rest[0] == '"') quoteEnd_ = at + rest.find('"', 1) + 1;
        if (rest[0] == '<' && isXml_) return eraseTag(rest);
        return startsComment(rest, before) ? comment(rest) : 0;
    }

    /// Not in 95%, 16#7888#, the heading "#,", the index "#1:", Verilog's "#(." or "#DIV/0!".
    static bool startsComment(std::string_view rest, char before) {
        static const Pattern kOther(
            R"(#(\d{1,3} *[:=)\t]|[,;]| \||\(\.|DIV/0!|N/A|NAME\?|(NUM|REF|VALUE)!))");
        if (rest[0] != '#') return rest[0] == '%' ? !isDigit(before) : rest.starts_with("//");
        return !(isDigit(before) && isDigit(charAt(rest, 1))) && !kOther.starts(rest);
    }

    std::size_t comment(std::string_view place) {
        const std::string_view words = place.substr(0, 200);
        const auto size = sizeIn(words);
        const Role role = size ? Role::None : roleOf(words);
        if (size || role >= Role::Coefficients)
            asides_.push_back({place.data(), size ? source_.keep(*size) : nullptr, role});
        if (size) source_.note(place, Fate::Size);
        return drop(place);
    }

    std::size_t eraseCommand(std::string_view rest) {
        const std::size_t end =
            std::find_if_not(rest.begin() + 1, rest.end(), isLetter) - rest.begin();
        const std::string_view name = rest.substr(1, end - 1);
        if (rest.starts_with("\\\\oplus") || rest.starts_with("\\\\cdot"))
            return drop(rest.substr(0, 1));
        // JSON spells ⊕ as \u2295.
        const auto point =
            rest.starts_with("\\u") ? numberIn<std::uint16_t>(rest.substr(2, 4), 16) : std::nullopt;
        if (point && typewriterForm(*point) != *point)
            return drop(rest.substr(0, 5)) +
                   drop(rest.substr(5, 1), static_cast<char>(typewriterForm(*point)));
        isLatexRow_ |= rest.starts_with("\\\\") && !inFormula_;
        // A thin space is one gap, however many blanks stand around it.
        if (isOneOf(charAt(rest, 1), ",;:>! ")) return drop(rest.substr(0, pastAll(rest, " ", 2)));
        if (name.empty()) return isOneOf(charAt(rest, 1), "\\[]()#%") ? drop(rest.substr(0, 2)) : 0;
        if (name == "mapsto") return drop(rest.substr(0, end), ':');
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
        static const Pattern kColumns(R"(^\s*(Columns? (\d+)(?: .*[\d:]|:)?)\s*$)");
        if (const auto match = contains(line, "Column") ? kColumns.firstIn(line) : std::nullopt) {
            const bool isFirst = (*match)[2] == "1";
            drop((*match)[1], ' ');
            if (!isFirst) drop((*match)[1].substr(0, 1), '\\');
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
            asides_.push_back({line.data(), source_.keep(std::move(*ring))});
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
            if (aligns || (isRow && !source_.options.match))
                drop(line.substr(at, 1), aligns ? kErased : '\t');
        }
    }

    Source& source_;
    std::vector<Aside> asides_;
    const std::string_view text_;
    const bool isXml_;
    std::size_t lineEnd_ = 0;
    /// No comment starts before this offset, where a string ends.
    std::size_t quoteEnd_ = 0;
    /// The LaTeX environment that is open.
    bool inTable_ = false;
    bool inFormula_ = false;
    bool isLatex_ = false;
    bool isLatexRow_ = false;
    bool afterBars_ = false;
    char delimiter_ = 0;
    std::optional<int> n_;
};

}  // namespace

std::vector<Aside> eraseMarkup(Source& source) {
    return MarkupEraser(source).run();
}

}  // namespace bentscope::read
