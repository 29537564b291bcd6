#include "core/formats/read/split/cutter.h"
#include "core/formats/read/split/headings.h"
#include "core/formats/read/split/labels.h"
#include "core/formats/read/type/recognise.h"
#include "core/support/table.h"

namespace bentscope::read {
namespace {

constexpr int kMaxBracketNesting = 64;
/// Calls that only wrap their argument, beside those with a function's name or a list in them.
constexpr auto kWrappers = names("c", "array", "vector", "matrix", "list", "tuple", "print", "mod");

struct Label {
    std::string_view text{};
    Role role = Role::None;
    bool keyed = false;
    /// The 4 variables of "f(x1,...,x4)".
    const Declaration* declaration = nullptr;
};

/// A record while it is being split.
struct Record {
    std::uint32_t id = 0;
    std::size_t firstCell = 0;
    /// The bracket that it is in, and that bracket's label, which its items inherit.
    char bracket = 0;
    int depth = 0;
    Label outer{};
    /// The label that waits for a value, and the words since the last value or gap.
    Label label{};
    std::string_view words{};
    /// What follows "f =" and is no function.
    std::string_view value{};
    int wordCount = 0;
    bool hasText = false;
    bool hasData = false;
    /// It is in brackets after data, as in "7888 (rank 1024)".
    bool isRemark = false;
    const Declaration* declaration = nullptr;
    std::string_view name{};
    std::string_view origin{};
};

/// Might be a hex table or a monomial, but is a word as well.
bool isWordLike(const Cell& cell) {
    return cell.type.evidence <= Evidence::Faint && !cell.type.spaced &&
           isLetter(charAt(cell.text, 0)) &&
           (cell.type.kind != Kind::Hex || lowered(cell.text[0]) == 'f' ||
            !hasAnyOf(cell.text, kDigits));
}

/// Takes "3.", "(a)", a bullet, a prompt or R's "[17]" from the front of a line.
std::string_view takeListMark(std::string_view& text) {
    static const Pattern kMark(R"([ \t\r]*([-*]|[(.[]*\d+[.)\]]+|\(?[a-zA-Z]\))[ \t\r]+\S)");
    // Values and operands, as in "0. 1. 1. 0.", "- 1 1", "(a) + b" and "[0] [1]".
    static const Pattern kData(
        R"(\s*([-*]\s+[-+1]+(\s|$)|\S+\s+([-+.\d]+\.(\s|$)|\+(\s|$)|[*^&=:])|\[\S+\s+\[\S{0,3}(\s|$)))");
    std::string_view near = text.substr(0, nextOf(text.substr(0, 24), "\n"));
    if (!hasAnyOf(near.substr(0, 12), "-*.)]") || !kMark.starts(near) || kData.starts(near))
        return {};
    const std::string_view mark = takeToken(near);
    text.remove_prefix(spanning(text, mark).size());
    return mark.size() == 1 ? std::string_view() : mark;
}

class Splitter {
public:
    Splitter(Source& source, std::span<const Aside> asides)
        : source_(source), cutter_(source), context_(source, asides) {}

    Cells run() {
        for (std::string_view rest = source_.text; !rest.empty();) {
            const std::string_view from = rest;
            Record record = open();
            if (!takeSheetRow(rest, record)) {
                const std::string_view mark = takeListMark(rest);
                // R numbers the lines of one long list.
                if (mark.starts_with('['))
                    source_.erase(mark);
                else
                    record.label.text = mark;
                takePieces(rest, record);
            }
            closeLine(record, trimmed({from.data(), rest.data()}), rest.data());
        }
        // The cells of an object come together, though lists lie between them.
        if (!std::ranges::is_sorted(cells_, {}, &Cell::record))
            std::ranges::stable_sort(cells_, {}, &Cell::record);
        return std::move(cells_);
    }

private:
    Record open() { return {.id = ++records_, .firstCell = cells_.size()}; }

    Run cellsOf(const Record& record) {
        return {cells_.begin() + static_cast<std::ptrdiff_t>(record.firstCell), cells_.end()};
    }

    bool takeSheetRow(std::string_view& rest, Record& record) {
        const std::string_view from = rest;
        if (!afterData_ || !hasAnyOf(rest.substr(0, rest.find('\n')), kDigits)) {
            if (auto sheet = takeHeadings(rest)) {
                sheet_ = std::move(sheet);
                source_.note(trimmed({from.data(), rest.data()}), Fate::Heading);
                return record.hasText = true;
            }
        }
        if (!sheet_) return false;
        takeRow(rest, sheet_->delimiter, fields_);
        if (!sheet_->holds(fields_)) {
            rest = from;
            return false;
        }
        const std::string_view row(from.data(), rest.data());
        if (consistsOf(row, " \t\r\n-=:|,;") || fields_ == sheet_->headings) return true;
        for (std::size_t i = 0; i < std::min(fields_.size(), sheet_->roles.size()); ++i) {
            record.label = {sheet_->headings[i], sheet_->roles[i], true};
            if (record.label.role == Role::Property || takeFact(fields_[i], record)) continue;
            const std::string_view field = plainField(fields_[i].substr(fields_[i].rfind('=') + 1));
            if (!field.empty()) addCell({.text = field, .type = recognise(field)}, record);
        }
        record.label = {};
        if (cells_.size() == record.firstCell)
            source_.skip(trimmed(row), "this row has no function");
        return record.hasData = true;
    }

    /// To the end of the line, or of the bracket.
    void takePieces(std::string_view& rest, Record& record) {
        while (!rest.empty()) {
            const char c = rest[0];
            const bool isQuote = isOneOf(c, "\"'`");
            const std::size_t close = isQuote ? closingQuote(rest) : kNowhere;
            if (close != kNowhere) {
                const std::string_view inside = rest.substr(1, close - 1);
                rest.remove_prefix(close + 1);
                takePiece({.text = trimmed(inside), .quoted = true}, rest, record);
            } else if (isQuote || isOneOf(c, " \r\t\n,;=:<>") || rest.starts_with("->") ||
                       (rest.starts_with("b'") && pastAll(rest, kHexDigits, 2) >= 6)) {
                rest.remove_prefix(1);
                if (c == '\n' && record.bracket == 0) return;
                if (isOneOf(c, "\t\n,;")) record.words = {};
                if (isOneOf(c, ",;")) record.label = {};
            } else if (!takeVariables(rest, record)) {
                std::string_view text = cutter_.takeCell(rest);
                // A full stop ends a sentence.
                if (text.size() > 2 && text.ends_with('.') && !text.ends_with(".."))
                    text.remove_suffix(1);
                takePiece({.text = text}, rest, record);
            }
        }
    }

    static std::size_t closingQuote(std::string_view text) {
        for (std::size_t at = 1; at < text.size() && text[at] != '\n';
             at += text[at] == '\\' ? 2 : 1)
            if (text[at] == text[0]) return at;
        return kNowhere;
    }

    bool takeVariables(std::string_view& rest, Record& record) {
        if (record.label.role != Role::Variables) return false;
        const std::string_view list =
            rest.substr(0, rest[0] == '[' ? nextOf(rest, "]") + 1 : nextOf(rest, "\n\t;"));
        auto variables = variablesIn(list);
        if (!variables) return false;
        record.declaration = source_.keep(std::move(*variables));
        record.label = {};
        rest.remove_prefix(list.size());
        return true;
    }

    /// A piece is a fact about its record, a label, a bracket to go into, or a cell.
    void takePiece(Cell cell, std::string_view after, Record& record) {
        if (!isOneOf(charAt(cell.text, 0), "[{") && takeFact(cell.text, record)) return;
        if (cell.text.empty()) return;
        cell.type = recognise(cell.text);
        if (source_.options.notation == Notation::Sbox && hasAnyOf(cell.text, " \t,;") &&
            consistsOf(cell.text, "0123456789abcdefABCDEF \t\r,;"))
            cell.type = {Kind::Numbers, Evidence::Fair, true};
        after.remove_prefix(pastAll(after, " \r"));
        const bool marked =
            isOneOf(charAt(after, 0), "=:") || after.starts_with("->") || after.starts_with("<-");
        if (marked && !standsBeforeMark(cell, record)) return takeLabel(cell, record);
        if (cell.type.kind >= Kind::Faulty && enter(cell, record)) return;
        // An equation such as x1x2 + x3 = 0 is no function.
        if (marked && after[0] == '=' && cell.type.kind == Kind::Anf &&
            isAnyOf(trimmed(after.substr(0, nextOf(after, "\n,;")), " =.\r"), names("0", "1"))) {
            cell.text = spanning(cell.text, trimmed(after.substr(0, nextOf(after, "\n,;"))));
            cell.type.kind = Kind::Faulty;
        }
        addCell(cell, record);
    }

    /// Data, as in "7888: bent", and not a label, as in "Rule 1024:" or "f(x1, x2) =".
    static bool standsBeforeMark(const Cell& cell, const Record& record) {
        const bool isCall = cell.type.kind != Kind::Tree && isLetter(cell.text[0]) &&
                            cell.text.ends_with(')') &&
                            charAt(cell.text, nextOf(cell.text, "(+*^ ")) == '(' &&
                            !mentionsVariable(cell.text.substr(0, 3));
        if (isCall || cell.type.evidence < Evidence::Fair) return false;
        return cell.type.evidence == Evidence::Clear ||
               (isTable(cell.type.kind) && record.words.empty() && !cell.quoted);
    }

    void takeLabel(const Cell& cell, Record& record) {
        const std::string_view text =
            record.words.empty() || cell.quoted ? cell.text : spanning(record.words, cell.text);
        if (!record.words.empty()) record.wordCount = 0;
        while (cells_.size() > record.firstCell && cells_.back().text.data() >= text.data())
            cells_.pop_back();
        record.words = {};
        // A number, as in "3: 7888", tells functions apart and says nothing else.
        Label label{text, std::ranges::any_of(text, isLetter) ? roleOf(text) : Role::None,
                    cell.quoted};
        // A prompt labels nothing; and in "hex: f = 1000" both labels count.
        if (isAnyOf(text, names("sage")) || startsAs(text, "out[")) label = {};
        if (namesNotation(record.label.role) && label.role <= Role::Function)
            label.role = record.label.role;
        if (const std::size_t open = cell.text.find('('); open != kNowhere) {
            auto declared = variablesIn(trimmed(cell.text.substr(open), "()"));
            if (!declared) declared = sizeIn(text);
            if (declared) label.declaration = source_.keep(std::move(*declared));
        }
        record.hasText |= label.role != Role::None && !namesFunction(label.role);
        record.label = label;
    }

    /// The value of a label such as "n" or "name".
    bool takeFact(std::string_view text, Record& record) {
        const Role role = record.label.role;
        if (role == Role::Size || role == Role::Variables) {
            std::string number(plainField(text));
            std::ranges::replace(number, ',', '.');
            const double n = realIn(number).value_or(0.5);
            if (std::abs(n) < 1e6 && n == static_cast<int>(n))
                record.declaration = source_.keep({static_cast<int>(n)});
            else if (record.label.keyed && role == Role::Size && !number.empty() &&
                     number != "null")
                source_.fail(text, "n must be a whole number");
        } else if (role == Role::Origin) {
            record.origin = text;
        } else if (role == Role::Name &&
                   (record.label.keyed || recognise(text).evidence < Evidence::Clear)) {
            if (record.name.empty() || startsAs(record.label.text, "name")) record.name = text;
        } else {
            return false;
        }
        record.label = {};
        return true;
    }

    /// Splits what a bracket, a wrapping call or a string holds, as a record of its own.
    bool enter(const Cell& cell, Record& record) {
        std::string_view inside = cell.text;
        Record inner{.firstCell = cells_.size(),
                     .bracket = '"',
                     .depth = record.depth + 1,
                     .outer = record.label.text.empty() ? record.outer : record.label};
        if (cell.quoted &&
            (inner.outer.keyed || cell.type.kind != Kind::Text || !hasAnyOf(inside, ",;=:[")))
            return false;
        if (!cell.quoted) {
            const std::size_t open = nextOf(inside, "([{ ");
            if (!isOneOf(charAt(inside, open), "([{")) return false;
            const std::size_t end = cutter_.pastBracket(inside, open);
            const std::string_view name = inside.substr(0, open);
            if (end < open + 2 || (end < inside.size() && !isOneOf(inside[end], ".'")))
                return false;
            inner.bracket = inside[open];
            inside = inside.substr(open + 1, end - open - 2);
            const bool wraps =
                isAnyOf(name, kWrappers) || (name.size() > 2 && roleOf(name) == Role::Function) ||
                hasAnyOf(cell.type.kind == Kind::Faulty ? inside.substr(0, 1) : inside, "[\"'");
            if (name.empty() ? inner.bracket == '(' && cell.type.kind == Kind::Faulty &&
                                   !hasAnyOf(inside, ",=:\"'")
                             : !wraps || (inner.bracket != '(' && name != "Mod"))
                return false;
            inner.isRemark = record.isRemark || (name.empty() && inner.bracket == '(' &&
                                                 cells_.size() > record.firstCell &&
                                                 cells_.back().record == record.id);
            // SageMath takes a string for hex; and the f of "BooleanFunction(f)" is a variable.
            if (name == "BooleanFunction") inner.outer.role = Role::Hex;
            if (!name.empty() && inside.size() < 4 &&
                (isLetter(charAt(inside, 0)) || isDecimal(inside)))
                return record.hasText = true;
        }
        if (inner.depth > kMaxBracketNesting)
            source_.fail(cell.text, "brackets are nested deeper than the limit of 64");
        // A labelled list is a section of its own.
        section_ += record.label.text.empty() ? 0 : 1;
        inner.id = ++records_;
        takePieces(inside, inner);
        close(inner);
        record.hasData |= inner.hasData;
        record.hasText |= inner.hasText;
        if (!inner.hasData && record.declaration == nullptr) record.declaration = inner.declaration;
        record.label = {};
        record.words = {};
        return true;
    }

    void addCell(Cell cell, Record& record) {
        const bool labelled = !record.label.text.empty();
        // In "f = 2 x1 + x2" the formula starts at the sign, whatever stands there.
        if (cell.type.kind == Kind::Anf && !record.value.empty() &&
            consistsOf({record.value.end(), cell.text.begin()}, " \r"))
            source_.fail<Undecided>(record.value, source_.quoted(record.value).append(kLeftOver));
        const bool isValue = labelled && !record.label.keyed &&
                             record.label.role == Role::Function &&
                             cell.type.evidence < Evidence::Fair &&
                             hasAnyOf({record.label.text.end(), cell.text.begin()}, "=");
        record.value = isValue ? cell.text : "";
        const Label label = labelled ? std::exchange(record.label, {}) : record.outer;
        const bool isWord = (cell.type.kind == Kind::Text || isWordLike(cell)) && !label.keyed;
        cell.label = label.text;
        cell.name = label.keyed ? std::string_view() : label.text;
        cell.role = label.role;
        if (!labelled && !record.words.empty() && !isWord) {
            cell.role = roleOf(record.words);
            // Without a mark, a word cannot deny what is plainly a function.
            if (deniesFunction(cell.role) && cell.type.evidence == Evidence::Clear &&
                !isDecimal(cell.text))
                cell.role = Role::Unknown;
            if (!hasAnyOf(record.words, " ") && record.wordCount == 1) cell.name = record.words;
        }
        record.words = !isWord                ? std::string_view()
                       : record.words.empty() ? cell.text
                                              : spanning(record.words, cell.text);
        record.wordCount += isWord && std::ranges::any_of(cell.text, isLetter) ? 1 : 0;
        record.hasText |= cell.type.kind == Kind::Text;
        if (cell.type.kind == Kind::Text && !(label.keyed && namesNotation(cell.role))) return;
        cell.declaration = label.declaration;

        cell.record = record.id;
        cell.keyed = label.keyed;
        cell.bracketed =
            (record.bracket != 0 && record.bracket != '"') || isOneOf(cell.text[0], "[({");
        cell.listed = !labelled && isOneOf(record.bracket, "[{");
        cell.section = section_;
        record.hasData |= !deniesFunction(cell.role) && !isWord &&
                          (cell.type.evidence >= Evidence::Fair || cell.type.spaced ||
                           !isDecimal(cell.text) || (labelled && namesFunction(cell.role)));
        if (cells_.size() > 4 * kMaxFunctionsRead)
            source_.fail(cell.text, "a file can have up to 8,000,000 cells");
        cells_.push_back(cell);
    }

    /// Gives the cells of a record what it says of them all.
    void close(const Record& record) {
        for (Cell& cell : cellsOf(record)) {
            if (cell.declaration == nullptr) cell.declaration = record.declaration;
            cell.amongWords |= record.wordCount > 0 && cell.type.evidence == Evidence::Faint &&
                               cell.role == Role::None && isDecimal(cell.text);
            if (cell.record != record.id) continue;
            if (!record.name.empty()) cell.name = record.name;
            cell.origin = record.origin;
            const int others = record.wordCount - (isWordLike(cell) ? 1 : 0);
            cell.amongWords |= others > 0 &&
                               (cell.label.empty() || cell.listed ||
                                (isWordLike(cell) && cell.text.size() == 1)) &&
                               !cell.keyed;
            cell.inProse =
                record.isRemark || (cell.amongWords && others >= 3 && cell.role != Role::None);
        }
    }

    void closeLine(const Record& record, std::string_view line, const char* end) {
        close(record);
        source_.note(line, Fate::Text);
        const bool hasValues =
            record.hasData || (!record.hasText && cells_.size() > record.firstCell);
        if (hasValues)
            context_.applyTo(cellsOf(record), end);
        else
            context_.takeTitle(line, end,
                               record.label.text.empty() ? Role::None : record.label.role,
                               record.declaration);
        if (line.empty()) return;
        afterData_ = hasValues;
        if (hasValues) return;
        for (Cell& cell : cellsOf(record)) cell.section = ++section_;
        ++section_;
    }

    Source& source_;
    Cutter cutter_;
    Context context_;
    Cells cells_;
    std::optional<Sheet> sheet_;
    std::vector<std::string_view> fields_;

    bool afterData_ = false;
    std::uint32_t records_ = 0;
    std::uint32_t section_ = 0;
};

}  // namespace

Cells split(Source& source, std::span<const Aside> asides) {
    return Splitter(source, asides).run();
}

}  // namespace bentscope::read
