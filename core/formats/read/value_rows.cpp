#include "core/formats/read/value_rows.h"

#include "core/formats/read/value_token.h"

namespace bentscope {
namespace {

/// Lines that start 0, 1, 2, ... or 1, 2, 3, ... lose that column.
void dropNumbering(std::vector<ValueRow>& rows) {
    if (rows.size() < 3) return;
    std::vector<std::string_view> rests;
    const int base = rows.front().text.starts_with('0') ? 0 : 1;
    for (const ValueRow& row : rows) {
        std::string_view rest = row.text;
        const auto number = numberIn<std::size_t>(takeToken(rest, kValueSeparators));
        if (number != rests.size() + base || trimmed(rest, kValueSeparators).empty()) return;
        rests.push_back(trimmed(rest, kValueSeparators));
    }
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i].text = rests[i];
}

class RowSplitter {
public:
    explicit RowSplitter(const Source& source) : source_(source) {}

    void add(const DataLine& line) {
        const char* const end = line.text.data() + line.text.size();
        if (opened_.empty() || start_ == nullptr) begin(line.text.data(), line);
        for (const char* at = line.text.data(); at != end; ++at) {
            const bool opens = isOneOf(*at, "[({");
            if (!opens && !isOneOf(*at, "])}")) continue;
            emit(at);
            if (opens) {
                if (opened_.size() == kMaxBracketNesting)
                    source_.fail({at, 1},
                                 fmt::format("brackets are nested deeper than the limit of {}",
                                             kMaxBracketNesting));
                opened_.push_back(at);
            } else {
                if (opened_.empty()) source_.fail({at, 1}, "this bracket closes nothing");
                opened_.pop_back();
            }
            begin(at + 1, line);
        }
        if (opened_.empty() || trimmed({start_, end}, kValueSeparators).empty()) emit(end);
    }

    std::vector<ValueRow> finish() {
        if (!opened_.empty())
            source_.fail({opened_.back(), 1},
                         "this bracket is never closed; the text may be cut short");
        return std::move(rows_);
    }

private:
    static constexpr std::size_t kMaxBracketNesting = 64;

    void begin(const char* at, const DataLine& line) {
        start_ = at;
        line_ = &line;
    }

    void emit(const char* end) {
        std::string_view text = trimmed({std::exchange(start_, nullptr), end}, kValueSeparators);
        // In [0 1; 1 0] a semicolon ends a row, and in [0; 1; 1; 0] it parts values.
        const bool matrix = !opened_.empty() &&
                            trimmed(text.substr(0, text.find(';'))).find_first_of(" ,") != kNowhere;
        for (auto part = takeToken(text, matrix ? ";" : ""); !part.empty();
             part = takeToken(text, matrix ? ";" : "")) {
            if (rows_.size() == 4 * kMaxFunctionsRead)
                source_.fail(part, fmt::format("a file can have up to {} rows", rows_.size()));
            rows_.push_back({trimmed(part), line_, !opened_.empty(),
                             rows_.empty() || rows_.back().line != line_});
        }
    }

    const Source& source_;
    std::vector<ValueRow> rows_;
    std::vector<const char*> opened_;
    const char* start_ = nullptr;
    const DataLine* line_ = nullptr;
};

}  // namespace

void scanRow(ValueRow& row) {
    std::string_view firstNonSign;
    std::string_view rest = row.text;
    bool afterLoneSign = false;
    for (auto token = takeToken(rest, kValueSeparators); !token.empty();
         token = takeToken(rest, kValueSeparators)) {
        // A backslash at the end of a line carries a word on.
        const bool runsOn = token.ends_with('\\');
        const auto [kind, digits] = classifyValue(token.substr(0, token.size() - (runsOn ? 1 : 0)));
        // Text from a PDF may have a gap in "- 1".
        if (token == "\\" ||
            (std::exchange(afterLoneSign, token == "-" || token == "+") && token == "1"))
            continue;
        row.digits += digits;
        row.tokens += runsOn ? 0 : 1;
        row.longestToken = std::max(row.longestToken, digits.size());
        row.hasSigns |= kind == ValueKind::Signs;
        row.hasHex |= kind == ValueKind::Hex || kind == ValueKind::MarkedHex;
        row.hasMarkedHex |= kind == ValueKind::MarkedHex;
        if (firstNonSign.empty() && kind != ValueKind::Signs && digits != "1") firstNonSign = token;
        if (row.misfit.empty() && (kind == ValueKind::OtherNumber || kind == ValueKind::NotAValue))
            row.misfit = token;
    }
    if (row.misfit.empty() && row.hasSigns) row.misfit = firstNonSign;
}

std::vector<ValueRow> splitRows(const Source& source, std::span<const DataLine> lines) {
    RowSplitter splitter(source);
    for (const DataLine& line : lines) splitter.add(line);
    std::vector<ValueRow> rows = splitter.finish();
    dropNumbering(rows);
    for (ValueRow& row : rows) scanRow(row);
    return rows;
}

}  // namespace bentscope
