#include "core/formats/read/phases.h"
#include "core/formats/read/split/labels.h"
#include "core/formats/read/type/expression.h"
#include "core/formats/read/type/recognise.h"
#include "core/support/table.h"

namespace bentscope::read {
namespace {

using Fields = std::vector<std::string_view>;

bool isBit(std::string_view field) {
    return isOneOf(valueOf(plainField(field)), "01") && field != "+";
}

/// The columns named x1, x2, ..., or else a, b, c, ... with at least one column to spare.
std::vector<std::size_t> inputColumns(const Fields& headings) {
    std::vector<std::size_t> numbered;
    std::vector<std::size_t> lettered;
    for (std::size_t i = 0; i < headings.size(); ++i) {
        std::string_view name = plainField(headings[i]);
        if (hasAnyOf(headings[i], "+*^=") || contains(name, "\\oplus") ||
            namesNotation(roleOf(name)))
            return {};
        const auto variable = takeVariable(name);
        if (!variable || !name.empty()) continue;
        if (variable->stem == 'x' && variable->index >= 0) numbered.push_back(i);
        if (*variable == Variable{static_cast<char>('a' + lettered.size())} &&
            i + 1 < headings.size())
            lettered.push_back(i);
    }
    if (numbered.size() == headings.size()) return {};
    return numbered.empty() ? lettered : numbered;
}

/// The rows below the headings, up to the first line of another kind.
std::vector<Fields> takeRows(std::string_view& text, char delimiter, const Fields& headings,
                             const std::vector<std::size_t>& inputs) {
    std::vector<Fields> rows;
    Fields row;
    for (std::string_view rest = text; !rest.empty() && rows.size() <= 4 * kMaxFunctionsRead;
         text = rest) {
        takeRow(rest, delimiter, row);
        if (row == headings || consistsOf({text.data(), rest.data()}, " \t\r\n-=:+|,;")) continue;
        if (row.size() <= inputs.back() || row.size() == inputs.size() ||
            std::ranges::none_of(inputs, [&](std::size_t i) { return isBit(row[i]); }))
            break;
        rows.push_back(row);
    }
    return rows;
}

void addOutputs(Source& source, const Fields& headings, std::vector<std::size_t> inputs,
                const std::vector<Fields>& rows) {
    Fields names;
    for (const std::size_t i : inputs) names.push_back(plainField(headings[i]));
    const bool lettered = names[0].size() == 1;
    // In a, b, c, d, e, f, g the last letters may be outputs.
    if (lettered && std::has_single_bit(rows.size()))
        inputs.resize(std::min<std::size_t>(inputs.size(), std::countr_zero(rows.size())));
    const std::vector<int> positions = variablePositions(names);
    if (!lettered && positions.empty())
        source.fail(names[0], "the variables must be x1 to xn, or x0 onwards, each once");
    const int n = static_cast<int>(inputs.size());
    if (n > kMaxVariables || rows.size() != rowCount(n))
        source.fail(names[0], fmt::format("a truth table of {} needs 2^{} rows, and this has {}",
                                          counted(n, "variable"), n, rows.size()));

    const auto bitIn = [&](const Fields& row, std::size_t column) {
        if (column >= row.size() || !isBit(row[column]))
            source.fail(row[std::min(column, row.size() - 1)],
                        fmt::format("expected 0 or 1 under {}", source.quoted(headings[column])));
        return valueOf(plainField(row[column])) == '1';
    };
    std::vector<const Fields*> byInput(rows.size());
    for (const Fields& row : rows) {
        Row x = 0;
        for (int i = 0; i < n; ++i)
            x |= static_cast<Row>(bitIn(row, inputs[i])) << (lettered ? i : positions[i]);
        if (std::exchange(byInput[x], &row) != nullptr)
            source.fail(row.front(), "this row repeats the inputs of an earlier one");
        source.note(spanning(row.front(), row.back()), Fate::Read);
    }
    for (std::size_t column = 0; column < headings.size(); ++column) {
        const auto bits = std::ranges::count_if(
            rows, [&](const Fields& row) { return column < row.size() && isBit(row[column]); });
        if (std::ranges::count(inputs, column) > 0 ||
            isAnyOf(headings[column], bentscope::names("", "#", "i", "x", "row", "index", "id")))
            continue;
        if (std::cmp_less_equal(2 * bits, rows.size())) {
            source.skip(headings[column], "this column does not hold 0s and 1s");
            continue;
        }
        source.reserve(headings[column], n);
        source.reading.entries.push_back(
            {TruthTable::from(n, [&](Row x) { return bitIn(*byInput[x], column); }),
             std::string(source.asWritten(headings[column]))});
    }
}

/// The 0s and 1s of a line such as "0 1 1", "01 -> 1" or "f(0,1) = 1", in their words.
bool takeBits(Run record, Fields& words) {
    words.clear();
    for (const Cell& cell : record) {
        const std::string_view label = cell.listed ? "" : cell.label;
        for (std::string_view rest : {label.substr(label.find_first_of("([") + 1), cell.text})
            for (auto word = takeToken(rest, kValueGaps); !word.empty();
                 word = takeToken(rest, kValueGaps))
                if (!consistsOf(
                        words.emplace_back(isBit(word) ? (valueOf(word) == '1' ? "1" : "0") : word),
                        "01") ||
                    words.size() > 1024)
                    return false;
    }
    return words.size() > 1 && !record[0].keyed && !record[0].sized;
}

class PlaReader {
public:
    explicit PlaReader(Source& source) : source_(source) {}

    void read(std::string_view text) {
        while (!text.empty() && !ended_) {
            const std::string_view whole = takeLine(text);
            const std::string_view line = trimmed(whole.substr(0, whole.find('#')));
            if (line.starts_with('.'))
                keyword(line);
            else if (!line.empty())
                takeMarks(line);
        }
        if (!marks_.empty()) failAtLength();
        const std::string_view end = std::string_view(source_.text).substr(source_.offsetOf(text));
        if (declaredCubes_.value_or(cubes_) != cubes_)
            source_.fail(end, fmt::format(".p promises {}, and there are {}",
                                          counted(*declaredCubes_, "cube"), cubes_));
        if (end.find_first_of("01") != kNowhere)
            source_.skip(trimmed(end), "it comes after .e, and a file holds one PLA");
        makeTables(end);
        for (std::size_t i = 0; i < outputs_; ++i) {
            TruthTable& f = source_.reading.entries[i].function;
            if (listsZeros_) requireOneValue(end, f, zeros_[i]);
            if (positions_.empty()) f = source_.ordered(std::move(f), std::nullopt);
        }
    }

private:
    void keyword(std::string_view line) {
        source_.note(line, Fate::Size);
        std::string_view rest = line;
        const std::string word = lowered(takeToken(rest));
        const auto count = [&] {
            const auto number = numberIn(trimmed(rest));
            if (!number || *number < 0) source_.fail(line, fmt::format("{} needs a count", word));
            return static_cast<std::size_t>(*number);
        };
        if (word == ".e" || word == ".end") {
            ended_ = true;
        } else if (word == ".p") {
            declaredCubes_ = count();
        } else if (!source_.reading.entries.empty()) {
            source_.fail(line, fmt::format("{} must come before the cubes", shortened(word, 12)));
        } else if (word == ".i" || word == ".o") {
            (word == ".i" ? inputs_ : outputs_) = count();
        } else if (word == ".ilb" || word == ".ob") {
            for (auto name = takeToken(rest); !name.empty(); name = takeToken(rest))
                (word == ".ob" ? outputNames_ : inputNames_).push_back(name);
        } else if (word == ".type" &&
                   isAnyOf(trimmed(rest), names("f", "fd", "fr", "fdr", "esop"))) {
            exclusive_ = startsAs(trimmed(rest), "esop");
            listsZeros_ = hasAnyOf(rest, "rR");
            hasDontCares_ = hasAnyOf(rest, "dD");
        } else {
            source_.fail(line, source_.quoted(line) +
                                   " is not supported: only binary PLAs of "
                                   "type f, fd, fr, fdr or esop are");
        }
    }

    void makeTables(std::string_view place) {
        if (!source_.reading.entries.empty()) return;
        if (inputs_ == 0 || outputs_ == 0)
            source_.fail(place, ".i and .o must come first, and be at least 1");
        const auto n = static_cast<int>(inputs_);
        source_.reserve(place, n, outputs_);
        for (std::size_t i = 0; i < outputs_; ++i)
            source_.reading.entries.push_back(
                {TruthTable(n),
                 std::string(i < outputNames_.size() ? source_.asWritten(outputNames_[i]) : "")});
        if (listsZeros_) zeros_.assign(outputs_, TruthTable(n));
        if (inputNames_.size() == inputs_) positions_ = variablePositions(inputNames_);
        source_.namesVariables = !positions_.empty();
    }

    /// A cube may run over lines, but ends with one.
    void takeMarks(std::string_view line) {
        makeTables(line);
        source_.note(line, Fate::Read);
        for (const char& c : line)
            if (!isOneOf(c, " \t|,;\\")) marks_.push_back(&c);
        if (marks_.size() > inputs_ + outputs_) failAtLength();
        if (marks_.size() == inputs_ + outputs_) cube(std::exchange(marks_, {}));
    }

    [[noreturn]] void failAtLength() const {
        source_.fail({marks_[0], 1},
                     fmt::format("this cube does not have the {} that .i and .o call for",
                                 counted(inputs_ + outputs_, "value")));
    }

    /// Types fr and fdr list the rows where the function is 0 too.
    void requireOneValue(std::string_view place, const TruthTable& ones,
                         const TruthTable& zeros) const {
        if (const Row both = (ones & zeros).weight())
            source_.fail(place, "the PLA contradicts itself: it gives both 0 and 1 at " +
                                    counted(both, "input"));
        if (const Row neither = (~ones & ~zeros).weight())
            source_.fail(place, "the PLA leaves " + counted(neither, "input") +
                                    " undefined, and so is not one function");
    }

    void cube(const std::vector<const char*>& marks) {
        ++cubes_;
        Row fixed = 0;
        Row free = 0;
        for (std::size_t i = 0; i < inputs_; ++i) {
            if (!isOneOf(*marks[i], "01-2"))
                source_.fail({marks[i], 1}, "an input must be 0, 1 or -");
            if (*marks[i] != '0')
                (*marks[i] == '1' ? fixed : free) |=
                    Row{1} << (positions_.empty() ? static_cast<int>(i) : positions_[i]);
        }
        for (std::size_t i = 0; i < outputs_; ++i) {
            const char* mark = marks[inputs_ + i];
            if (!isOneOf(*mark, "01~") && (hasDontCares_ || *mark != '-'))
                source_.fail(
                    {mark, 1},
                    "an output must be 0, 1 or ~: with a don't-care it is not one function");
            if (*mark == '1') cover(source_.reading.entries[i].function, fixed, free);
            if (*mark == '0' && listsZeros_) cover(zeros_[i], fixed, free);
        }
    }

    void cover(TruthTable& f, Row fixed, Row free) const {
        for (Row part = free;; part = (part - 1) & free) {
            if (exclusive_ || !f[fixed | part]) f.flip(fixed | part);
            if (part == 0) break;
        }
    }

    Source& source_;
    std::size_t inputs_ = 0;
    std::size_t outputs_ = 0;
    std::size_t cubes_ = 0;
    std::optional<std::size_t> declaredCubes_;
    std::vector<std::string_view> inputNames_;
    std::vector<std::string_view> outputNames_;
    std::vector<int> positions_;
    std::vector<const char*> marks_;
    std::vector<TruthTable> zeros_;
    bool listsZeros_ = false;
    bool hasDontCares_ = true;
    bool exclusive_ = false;
    bool ended_ = false;
};

}  // namespace

bool readHeadedTruthTable(Source& source) {
    if (source.options.notation.value_or(Notation::Csv) != Notation::Csv) return false;
    std::string_view rest = source.text;
    for (int count = 0; count < 50 && !rest.empty(); ++count) {
        const std::string_view line = takeLine(rest);
        for (const char delimiter : {',', ';', '\t', ' '}) {
            Fields headings;
            if (std::string_view text = line; line.size() < 100'000)
                takeRow(text, delimiter, headings);
            const std::vector<std::size_t> inputs = inputColumns(headings);
            if (inputs.empty()) continue;
            std::string_view below = rest;
            const std::vector<Fields> rows = takeRows(below, delimiter, headings, inputs);
            // Under x0 to x15, a few rows are a function each.
            if (rows.size() < 2 ||
                (inputs.size() >= 8 && std::has_single_bit(inputs.size()) && rows.size() < 128))
                continue;
            addOutputs(source, headings, inputs, rows);
            source.note(line, Fate::Heading);
            source.erase({line.data(), below.data()});
            source.reading.notation = Notation::Csv;
            return source.namesVariables = true;
        }
    }
    return false;
}

bool readBareTruthTable(Source& source, Cells& cells) {
    if (source.options.layout || source.options.notation.value_or(Notation::Bits) != Notation::Bits)
        return false;
    std::vector<Run> rows;
    Fields words;
    const auto takeRow = [&](Run record) {
        if (record[0].type.kind != Kind::Hex &&
            (record.size() > 1 || record[0].type.spaced || !record[0].label.empty()) &&
            takeBits(record, words))
            rows.push_back(record);
    };
    forEachRun(
        cells,
        [](const Cell& a, const Cell& b) {
            return a.record == b.record && !b.listed && (b.label.empty() || a.label.empty());
        },
        takeRow);
    if (rows.size() < 4 || !std::has_single_bit(rows.size())) return false;
    const auto n = static_cast<std::size_t>(std::countr_zero(rows.size()));
    std::vector<std::string> outputs(rows.size());
    for (const Run& row : rows) {
        takeBits(row, words);
        std::string digits;
        bool parts = false;
        for (const std::string_view word : words) parts |= (digits += word).size() == n;
        Row x = 0;
        for (std::size_t i = 0; i < n && parts; ++i) x |= static_cast<Row>(digits[i] == '1') << i;
        // A row that is long enough to be a table is rather one.
        const bool isTable = std::has_single_bit(digits.size()) &&
                             digits.size() >= std::max<std::size_t>(8, rows.size());
        if (!parts || digits.size() == n || isTable || !outputs[x].empty() ||
            (!row[0].label.empty() && !row[0].listed && digits.size() > 2 * n))
            return false;
        outputs[x] = digits.substr(n);
    }
    if (std::ranges::any_of(
            outputs, [&](const std::string& each) { return each.size() != outputs[0].size(); }))
        return false;
    source.reserve(rows[0][0].text, static_cast<int>(n), outputs[0].size());
    for (std::size_t i = 0; i < outputs[0].size(); ++i)
        source.reading.entries.push_back({source.ordered(
            TruthTable::from(static_cast<int>(n), [&](Row x) { return outputs[x][i] == '1'; }),
            std::nullopt)});
    for (Cell& cell : std::views::join(rows)) {
        source.note(cell.text, Fate::Read);
        cell.type = {};
    }
    source.warn(
        "read as a truth table without headings, the first input being x1; "
        "‹variable_order x1-high› reverses the inputs, and ‹layout› reads them all as values");
    source.reading.notation = Notation::Csv;
    source.reading.layout = Layout::Columns;
    return true;
}

bool readPla(Source& source) {
    if (source.options.notation.value_or(Notation::Pla) != Notation::Pla) return false;
    std::string_view rest = source.text;
    for (int line = 0; line < 200 && !rest.empty(); ++line) {
        const std::string_view from = rest;
        std::string_view words = takeLine(rest);
        if (!isAnyOf(takeToken(words), names(".i", ".o", ".type"))) continue;
        PlaReader(source).read(from);
        source.reading.notation = Notation::Pla;
        return true;
    }
    if (source.options.notation)
        source.fail(source.text, "this is not a PLA, which starts with .i and .o");
    return false;
}

}  // namespace bentscope::read
