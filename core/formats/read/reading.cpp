#include "core/formats/read/reading.h"

#include "core/formats/read/phases.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

template <class T>
ReadOptionRow optionFor(std::optional<T> ReadOptions::* member, ReadOptionRow row) {
    row.isSwitch = std::is_same_v<T, bool>;
    row.isNumber = std::is_integral_v<T> && !row.isSwitch;
    if constexpr (NamedEnum<T>) row.choices = choicesOf<T>();
    row.read = [member](ReadOptions& options, std::string_view text, std::string_view name) {
        options.*member = parseTyped<T>(text, name);
    };
    return row;
}

/// Some notations are only written.
ReadOptionRow formatOption(ReadOptionRow row) {
    row.choices = choicesOf<Notation>(canRead);
    row.read = [](ReadOptions& options, std::string_view text, std::string_view name) {
        options.notation = parseName<Notation>(text, name, canRead);
    };
    return row;
}

using read::Source;

// A pick is never silent.

/// Erases the functions, and says whether more is left than labels, headings and comments.
bool holdsOtherText(Source& source, const read::Cells& cells) {
    // Where keys or headings say which values are the functions, nothing was picked.
    if (source.statesBitOrder || std::ranges::all_of(cells, [](const read::Cell& cell) {
            return cell.keyed && namesFunction(cell.role);
        }))
        return false;
    for (const read::Cell& cell : cells)
        for (const std::string_view part : {cell.label, cell.name, cell.origin, cell.text})
            if (!part.empty()) source.erase(part, part.data() == cell.text.data() ? '@' : ' ');
    // A function may have an index and two words beside it. A heading has no value and no call,
    // and is no sentence.
    static const Pattern kBeside(R"(@.*\b\d|\b\d+\b.*\b\d|(\b[a-zA-Z]\w*\b.*){3})");
    static const Pattern kNoHeading(
        R"([:=].*\d|=\s*\w|\w[(;]|\d\W+\d|\w *[+*^&] *\w|[a-z]\.$|(\w+\W+){8})");
    std::string_view rest = source.text;
    for (const Fate fate : source.fates())
        if (const std::string_view line = trimmed(takeLine(rest), " \t\r,");
            fate == Fate::Numbers || (fate == Fate::Text && kNoHeading.occursIn(line)) ||
            (fate == Fate::Read && !consistsOf(line, "@") && kBeside.occursIn(line)))
            return true;
    return false;
}

/// How many functions were picked, and from which lines.
std::string pickNote(const Reading& reading) {
    std::vector<std::string> lines;
    for (const auto& [first, last, fate, why] : reading.passages)
        if (fate == Fate::Read && lines.size() < 6)
            lines.push_back(fmt::format(fmt::runtime(first < last ? "{}-{}" : "{}"), first, last));
    if (lines.size() > 5) lines.back() = "...";
    return fmt::format("picked {} out of other text, from line{} {}. ",
                       counted(reading.entries.size(), "function"),
                       lines.size() == 1 && isDecimal(lines[0]) ? "" : "s", fmt::join(lines, ", "));
}

/// Advice is checked by reading the file again, up to this many bytes.
constexpr std::size_t kWorthRereading = 1 << 20;

/// Read backwards, f(x) becomes f(x + 1), and its dual gains the parity of a.
bool verdictTurnsOnOrder(const Entry& entry) {
    const TruthTable& f = entry.function;
    const int n = f.variables();
    if (n % 2 != 0 || std::abs(static_cast<int>(f.size() - 2 * f.weight())) != bentAmplitude(n))
        return false;
    const auto dual = dualOf(walsh(f));
    if (!dual) return false;
    const TruthTable forwards = f ^ *dual;
    const TruthTable backwards =
        reversedRows(f) ^ *dual ^ TruthTable::from(n, [](Row a) { return dot(a, a); });
    return forwards != backwards &&
           (forwards.weight() % f.size() == 0 || backwards.weight() % f.size() == 0);
}

void warnOfOrders(Source& source) {
    const ReadOptions& options = source.options;
    const Reading& reading = source.reading;
    if (options.bitOrder && !reading.bitOrder)
        source.warn("‹bit_order› has no effect on this notation");
    if (options.variableOrder && source.namesVariables)
        source.warn("‹variable_order› has no effect, because the input names its variables");
    if (options.column && reading.columns.empty())
        source.warn("‹column› has no effect, because only one column holds functions");
    if ((options.modulus || options.basis) && reading.notation != Notation::Trace)
        source.warn("‹modulus› and ‹basis› have no effect, because this is no trace formula");
    if (!reading.bitOrder || options.bitOrder || source.statesBitOrder) return;
    if (const auto turning = std::ranges::count_if(reading.entries, verdictTurnsOnOrder))
        source.warn(
            fmt::format("read as {}; the other bit order would change the self-dual or "
                        "anti-self-dual verdict of {}. ‹bit_order› decides",
                        nameOf(*reading.bitOrder), counted(turning, "function")));
}

Reading readOnce(std::string_view bytes, const ReadOptions& options, const Path& name);

std::optional<Reading> tryReading(std::string_view bytes, const ReadOptions& options,
                                  const Path& name) try {
    return readOnce(bytes, options, name);
} catch (const Error&) {
    return std::nullopt;
}

/// Where a long file starts with a function a line, its lines are counted, which is much quicker
/// than reading them.
void refusePastLimit(const Source& source) {
    constexpr int kLinesSampled = 1001;
    const std::string_view text = source.text;
    std::size_t count = 0;
    for (std::size_t at = text.find("hex\""); at != kNowhere; at = text.find("hex\"", at + 1))
        if (++count > kMaxFunctionsRead) source.failPastLimit(text.substr(at));
    if (source.fates().size() <= kMaxFunctionsRead) return;
    std::string_view rest = text;
    for (int i = 0; i < kLinesSampled; ++i) takeLine(rest);
    const auto sample = tryReading({text.data(), rest.data()}, source.options, {});
    if (!sample || sample->entries.size() < kLinesSampled * 9 / 10) return;
    std::string_view past;
    for (count = 0, rest = text; !rest.empty();)
        if (const auto line = trimmed(takeLine(rest));
            !line.empty() && !isOneOf(line[0], "#%/") && count++ == kMaxFunctionsRead)
            past = line;
    // A power of two may be the rows of one truth table.
    if (!past.empty() && !std::has_single_bit(count)) source.failPastLimit(past);
}

void readCells(Source& source, const Path& name) {
    const std::vector<read::Aside> asides = eraseMarkup(source);
    const bool isHeaded = readHeadedTruthTable(source);
    read::Cells cells = split(source, asides);
    if (isHeaded || readBareTruthTable(source, cells)) {
        for (const read::Cell& cell : cells)
            if (cell.type.evidence >= read::Evidence::Fair)
                source.skip(cell.text, "it is no part of the truth table");
        return;
    }
    if (name.extension() == ".anf" && !source.options.notation)
        for (read::Cell& cell : cells)
            if (cell.role == read::Role::None && cell.type.kind == read::Kind::Bits &&
                cell.bracketed)
                cell.role = read::Role::Coefficients;
    if (source.options.notation == Notation::Sbox) {
        makeSboxes(source, cells);
    } else {
        gather(source, cells);
        choose(source, cells);
        makeFunctions(source, cells);
    }
    source.reading.picked |= holdsOtherText(source, cells);
}

void readWhole(Source& source, const Path& name) {
    const ReadOptions& options = source.options;
    const std::string_view text = source.text;
    if (trimmed(text).starts_with("digraph "))
        source.fail(text, "this is a DOT drawing, which cannot be read; the tree notation can");
    if (text.starts_with("#include <stdint.h>\n\n/* A function of"))
        source.fail(text, "this is a C program, which cannot be read; hex and JSON can");
    if (text.starts_with("// A function of") && contains(text, "\nmodule f"))
        source.fail(text, "this is a Verilog module, which cannot be read; hex and JSON can");
    // Our own exports are in the usual order.
    source.statesBitOrder = text.starts_with("name,n,hex,degree,weight,nonlinearity,bent,") ||
                            contains(text.substr(0, 100), "# Sage's x0 is x1 here.");
    if (options.notation == Notation::Json && !hasAnyOf(text, "[{"))
        source.fail(text, "this is not JSON");
    refusePastLimit(source);
    // In our own exports, a function's name may look like any notation.
    const bool isOurs = source.statesBitOrder && !options.notation;
    if (isOurs || (!readStoredJson(source) && !readPla(source) && !readTraces(source, text)))
        readCells(source, name);
}

Reading readOnce(std::string_view bytes, const ReadOptions& options, const Path& name) {
    Source source(decode(bytes), options);
    options.match ? readMatches(source) : readWhole(source, name);
    warnOfOrders(source);
    return source.finish();
}

/// The options that would get the file read, found by trying them.
std::string remediesFor(std::string_view bytes, const ReadOptions& options, const Path& name) {
    std::vector<std::string_view> remedies;
    const auto attempt = [&]<class T>(std::optional<T> ReadOptions::* option, const T& value,
                                      std::string_view advice) {
        if (options.*option || bytes.size() > kWorthRereading) return;
        ReadOptions changed = options;
        changed.*option = value;
        const std::optional<Reading> reading = tryReading(bytes, changed, name);
        if (reading && std::ranges::count(reading->passages, Fate::Skipped, &Passage::fate) == 0 &&
            reading->entries.front().function.variables() > 1 &&
            (reading->layout != Layout::Columns || reading->notation != Notation::Hex))
            remedies.push_back(advice);
    };
    attempt(&ReadOptions::notation, Notation::Sbox,
            "‹format sbox› reads an S-box, each output bit as a function");
    attempt(&ReadOptions::notation, Notation::Hex, "‹format hex› reads the words as hex tables");
    attempt(&ReadOptions::notation, Notation::Decimal,
            "‹format decimal› reads each number as a table");
    attempt(&ReadOptions::column, std::string("all"), "‹column all› reads each as a function");
    attempt(&ReadOptions::layout, Layout::Rows, "‹layout rows› takes each line as one table");
    attempt(&ReadOptions::layout, Layout::Joined, "‹layout joined› takes the lines together");
    attempt(&ReadOptions::layout, Layout::Columns, "‹layout columns› takes a function a column");
    if (!options.match) remedies.push_back(read::kMatchAdvice);
    return remedies.empty() ? "" : fmt::format(". {}", fmt::join(remedies, "; "));
}

/// Advice with a pattern that reads the same functions, if one is found by trying.
std::string matchAdviceFor(const Reading& reading, std::string_view bytes, ReadOptions options) {
    if (bytes.size() > kWorthRereading) return std::string(read::kMatchAdvice);
    for (const std::string& pattern : patternsFor(reading.text, reading.taken)) {
        options.match = pattern;
        const std::optional<Reading> again = tryReading(bytes, options, {});
        if (again && std::ranges::equal(again->entries, reading.entries, {}, &Entry::function,
                                        &Entry::function))
            return "‹match " + pattern + "› reads just these";
    }
    return std::string(read::kMatchAdvice);
}

}  // namespace

const std::vector<ReadOptionRow>& readOptionTable() {
    static const std::vector<ReadOptionRow> kTable{
        formatOption(
            {"format", "Format", "The notation of the input (default: detected)", "detect"}),
        optionFor(
            &ReadOptions::n,
            {"n", "n", "The number of variables, where the input does not show it", "detect"}),
        optionFor(&ReadOptions::bitOrder,
                  {"bit_order", "Bit order",
                   "Where f(0) is (default: last in hex, first in bits and signs)", "usual"}),
        optionFor(&ReadOptions::variableOrder,
                  {"variable_order", "Variable order",
                   "Whether x1 is the lowest (default) or highest bit of a row", "usual"}),
        optionFor(&ReadOptions::layout,
                  {"layout", "Layout", "A function a row, a function a column, or all lines as one",
                   "detect"}),
        optionFor(&ReadOptions::column,
                  {"column", "Column",
                   "Where several columns hold functions: a heading, a number from 1, or all", ""}),
        optionFor(&ReadOptions::match,
                  {"match", "Match",
                   "A regular expression: each match, or its first group, is one function",
                   "a pattern that picks the functions, such as 0x[0-9a-f]+"}),
        optionFor(&ReadOptions::modulus,
                  {"modulus", "Modulus",
                   "Of a trace formula's field, such as t^4+t+1 (default: the Conway polynomial)",
                   "Conway"}),
        optionFor(&ReadOptions::basis,
                  {"basis", "Basis", "Of that field (default self-dual; polynomial is SageMath's)",
                   "usual"}),
        optionFor(
            &ReadOptions::components,
            {"components", "Components", "Read every non-zero sum of an S-box's output bits", ""}),
    };
    return kTable;
}

Reading readText(std::string_view bytes, const ReadOptions& options, const Path& name) {
    if (options.n) requireWithin("n", *options.n, 1, kMaxVariables);
    if (options.notation && !canRead(*options.notation))
        throw Error("{} is written only: it is no ‹format›", nameOf(*options.notation));
    if (options.components.value_or(false) && options.notation != Notation::Sbox)
        throw Error("‹components› goes with ‹format sbox›");
    try {
        Reading reading = readOnce(bytes, options, name);
        if (reading.picked)
            reading.warnings.push_back(pickNote(reading) + matchAdviceFor(reading, bytes, options));
        return reading;
    } catch (const read::Undecided& error) {
        throw Error(error.place(), error.cause() + remediesFor(bytes, options, name));
    }
}

Reading readFunctions(const Path& path, const ReadOptions& options) {
    return parseFile(path, [&](std::string_view bytes) { return readText(bytes, options, path); });
}

std::string describe(const Reading& reading) {
    const auto [low, high] =
        std::ranges::minmax(reading.entries | std::views::transform([](const Entry& entry) {
                                return entry.function.variables();
                            }));
    std::string text =
        fmt::format("{} of {}{}, read as {}", counted(reading.entries.size(), "function"),
                    low == high ? "" : fmt::format("{} to ", low), counted(high, "variable"),
                    nameOf(reading.notation));
    if (reading.bitOrder)
        text += reading.bitOrder == BitOrder::F0First ? ", f(0) first" : ", f(0) last";
    if (reading.layout == Layout::Rows && reading.entries.size() > 1) text += ", a function a row";
    if (reading.layout == Layout::Columns) text += ", a function a column";
    if (reading.layout == Layout::Joined) text += ", lines joined";
    return text;
}

}  // namespace bentscope
