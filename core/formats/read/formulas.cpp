#include "core/formats/read/polynomial.h"
#include "core/formats/read/readers.h"
#include "core/support/text.h"
#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

using Lines = std::vector<DataLine>;

/// Among formulas, 0, 1 and ab are formulas too. Other values are a second notation.
void settleValueLines(Source& source, Lines& lines) {
    const bool told = source.options.notation.has_value();
    std::erase_if(lines, [&](const DataLine& line) {
        const bool isConstant = consistsOf(line.text, "01+ ") &&
                                (line.text.size() == 1 || line.text.find('+') != kNowhere);
        if (line.shape != Shape::Values || isConstant || std::ranges::all_of(line.text, isLetter))
            return false;
        if (trimmed(line.text, "[](){} \t").empty()) return true;
        const bool isPageOrYear = isDecimal(line.text) && line.text.size() <= 4;
        if (!told && !isPageOrYear)
            source.fail(line.text,
                        "these are values, and other lines are formulas. A file has one notation; "
                        "--format picks which lines to read");
        source.skip(line.text, "it is not a formula");
        return true;
    });
}

/// Text that was cut at a fixed width leaves no other sign of it.
void warnIfWrapped(Source& source, const Lines& lines) {
    if (lines.size() < 2 || source.options.layout) return;
    const std::size_t width = lines.front().text.size();
    const bool full = std::all_of(lines.begin(), lines.end() - 1, [width](const DataLine& line) {
        return line.text.size() == width;
    });
    if (width >= 40 && full && lines.back().text.size() < width)
        source.warn(
            "read each line as a function; if they are one formula cut at a fixed width, give "
            "--layout joined");
}

Lines joinedLines(const Lines& lines) {
    Lines joined;
    for (const DataLine& line : lines) {
        if (joined.empty() || joined.back().section != line.section || !line.name.empty())
            joined.push_back(line);
        else
            joined.back().text = spanning(joined.back().text, line.text);
    }
    return joined;
}

int sizeOf(Source& source, const DataLine& line, int highest) {
    const int n = source.options.n.value_or(line.n.value_or(std::max(1, highest)));
    if (highest > n)
        source.fail(line.text, fmt::format("this formula has {}, but n is given as {}",
                                           counted(highest, "variable"), n));
    source.reserve(line.text, n);
    return n;
}

void addPolynomials(Source& source, const DataLine& line, const Numbering& numbering) {
    const std::vector<Symbol> symbols = scanPolynomial(source, line.text);
    const auto has = [&](Symbol::Kind kind) {
        return std::ranges::count(symbols, kind, &Symbol::kind) > 0;
    };
    if (has(Symbol::Kind::Not) && line.text.find('+') != kNowhere &&
        source.reading.warnings.empty())
        source.warn("read + as exclusive or; if it means OR, write | instead");
    const Symbol* start = symbols.data();
    int highest = 0;
    for (const Symbol& symbol : symbols) {
        if (symbol.kind == Symbol::Kind::Variable)
            highest = std::max(highest, numbering.positionOf(symbol) + 1);
        if (symbol.kind != Symbol::Kind::Comma && symbol.kind != Symbol::Kind::End) continue;
        const int n = sizeOf(source, line, std::exchange(highest, 0));
        source.reading.entries.push_back(
            {evaluatePolynomial(source, start, numbering, n), line.name});
        start = &symbol + 1;
    }
}

void addTree(Source& source, const DataLine& line, const std::vector<std::string>& terminals) {
    const std::string_view text = trimmed(line.text, " \t\n\"'.;");
    Tree tree;
    try {
        tree = parseTree(text, terminals);
    } catch (const SyntaxError& error) {
        source.fail(text.substr(error.offset), error.what());
    }
    int highest = 0;
    for (const Node& node : tree)
        highest = std::max(highest, node.op == Op::Terminal ? node.terminal + 1 : 0);
    const int n = sizeOf(source, line, highest);
    source.reading.entries.push_back({evaluate(tree, variableTables(n)), line.name, tree});
}

/// Anywhere in the file, labels and titles included; not as part of 0x0 or box0.
bool namesX0(const Source& source) {
    const std::string text = ' ' + lowered(source.text);
    for (const std::string_view name : names("x0", "x_0", "x_{0}"))
        for (std::size_t at = text.find(name); at != kNowhere; at = text.find(name, at + 1))
            if (!isLetter(text[at - 1]) && (text[at - 1] != '0' || isDigit(text[at - 2])) &&
                !isDigit(text[at + name.size()]))
                return true;
    return false;
}

void readTrees(Source& source, const Lines& lines) {
    std::vector<std::string> terminals = variableNames(kMaxVariables);
    if (namesX0(source)) {
        terminals.insert(terminals.begin(), "x0");
        terminals.pop_back();
    }
    for (const DataLine& line : lines) addTree(source, line, terminals);
}

void readPolynomials(Source& source, const Lines& lines) {
    Numbering numbering;
    for (const DataLine& line : lines) {
        for (const Symbol& symbol : scanPolynomial(source, line.text))
            if (symbol.kind == Symbol::Kind::Variable) numbering.note(source, symbol);
    }
    numbering.settle(source, namesX0(source));
    for (const DataLine& line : lines) addPolynomials(source, line, numbering);
}

}  // namespace

void readFormulas(Source& source, std::vector<DataLine> lines) {
    if (source.options.layout == Layout::Joined) lines = joinedLines(lines);
    settleValueLines(source, lines);
    warnIfWrapped(source, lines);
    const auto asked = source.options.notation;
    const bool trees =
        asked == Notation::Tree ||
        (asked != Notation::Anf && std::ranges::count(lines, Shape::Tree, &DataLine::shape) > 0);
    source.reading.notation = trees ? Notation::Tree : Notation::Anf;
    source.namesVariables = true;
    if (trees) return readTrees(source, lines);
    readPolynomials(source, lines);
}

}  // namespace bentscope
