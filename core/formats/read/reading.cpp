#include "core/formats/read/reading.h"

#include "core/boolean/symmetry.h"
#include "core/formats/read/decode.h"
#include "core/formats/read/readers.h"
#include "core/support/stored.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// The fences of a Markdown code block can stand around any notation.
std::string withoutFences(std::string text) {
    for (std::size_t at = text.find("```"); at != kNowhere; at = text.find("```", at + 1)) {
        const std::size_t length = std::min(text.size(), text.find('\n', at)) - at;
        const bool isFence =
            (at == 0 || text[at - 1] == '\n') && text.find('`', at + 3) >= at + length;
        if (isFence) text.replace(at, length, length, ' ');
        at += length - 1;
    }
    return text;
}

/// Formats with a structure of their own, which show by their first lines.
bool readStructured(Source& source) {
    using Reader = bool (*)(Source&);
    constexpr std::array<std::pair<Notation, Reader>, 3> kReaders{
        {{Notation::Json, readJson}, {Notation::Pla, readPla}, {Notation::Csv, readCsv}}};
    for (const auto& [notation, read] : kReaders) {
        if (source.options.notation.value_or(notation) != notation) continue;
        source.reading.notation = notation;
        if (read(source)) return true;
        // A CSV without a header is lines of values.
        if (source.options.notation && notation != Notation::Csv)
            source.fail(0, fmt::format("this is not {}", nameOf(notation)));
    }
    return false;
}

void readLines(Source& source) {
    const auto asked = source.options.notation;
    std::vector<DataLine> lines = findData(source);
    const bool hasFormula = std::ranges::any_of(
        lines, [](const DataLine& line) { return line.shape != Shape::Values; });
    const bool formulas = asked && asked != Notation::Csv
                              ? asked == Notation::Anf || asked == Notation::Tree
                              : hasFormula;
    if (formulas) return readFormulas(source, std::move(lines));
    std::erase_if(lines, [&](const DataLine& line) {
        if (line.shape != Shape::Values)
            source.skip(line.text, fmt::format("it is not {}", nameOf(*asked)));
        return line.shape != Shape::Values;
    });
    if (asked == Notation::Sbox) return readSboxes(source, lines);
    readValues(source, lines);
}

TruthTable reversedRows(const TruthTable& f) {
    return TruthTable::from(f.variables(), [&](Row x) { return f[f.size() - 1 - x]; });
}

TruthTable reversedVariables(const TruthTable& f) {
    LinearMap map = LinearMap::identity(f.variables());
    std::ranges::reverse(map.columns);
    const TabledMap reversed(map);
    return TruthTable::from(f.variables(), [&](Row x) { return f[reversed(x)]; });
}

/// Read backwards, f(x) becomes f(x + 1), and its dual gains the parity of a.
bool verdictTurnsOnOrder(const TruthTable& f) {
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

void applyOrders(Source& source) {
    const ReadOptions& options = source.options;
    Reading& reading = source.reading;
    const bool reverse =
        reading.bitOrder && options.bitOrder && options.bitOrder != reading.bitOrder;
    const bool renumber = options.variableOrder == VariableOrder::X1High && !source.namesVariables;
    for (Entry& entry : reading.entries) {
        if (reverse) entry = {reversedRows(entry.function), entry.name};
        if (renumber) entry = {reversedVariables(entry.function), entry.name};
    }
    if (reverse) reading.bitOrder = options.bitOrder;
    if (options.bitOrder && !reading.bitOrder)
        source.warn("--bit-order has no effect on this notation");
    if (options.variableOrder && source.namesVariables)
        source.warn("--variable-order has no effect, because the input names its variables");
    if (!reading.bitOrder || options.bitOrder || source.isOurOwn) return;
    const auto turning = std::ranges::count_if(
        reading.entries, [](const Entry& entry) { return verdictTurnsOnOrder(entry.function); });
    if (turning > 0)
        source.warn(
            fmt::format("read as {}; the other bit order would change the self-dual or "
                        "anti-self-dual verdict of {}. --bit-order decides",
                        nameOf(*reading.bitOrder), counted(turning, "function")));
}

}  // namespace

Reading readText(std::string_view bytes, const ReadOptions& options, const Path& /*name*/) {
    if (options.n && (*options.n < 1 || *options.n > kMaxVariables))
        throw Error("n must be from 1 to {}, not {}", kMaxVariables, *options.n);
    if (options.notation && !canRead(*options.notation))
        throw Error("{} is written only: it cannot be read", nameOf(*options.notation));
    Source source(withoutFences(decode(bytes)), options);
    // The labels of a drawing would pass for formulas.
    if (trimmed(source.text).starts_with("digraph "))
        source.fail(0, "this is a DOT drawing, which cannot be read; the tree notation can");
    if (!readStructured(source)) readLines(source);
    source.finish();
    applyOrders(source);
    return std::move(source.reading);
}

Reading readFunctions(const Path& path, const ReadOptions& options) {
    return parseFile(path, [&](std::string_view bytes) { return readText(bytes, options); });
}

std::string describe(const Reading& reading) {
    const auto [smallest, largest] = std::ranges::minmax_element(
        reading.entries, {}, [](const Entry& entry) { return entry.function.variables(); });
    const int low = smallest->function.variables();
    const int high = largest->function.variables();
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
