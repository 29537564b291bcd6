#include "core/formats/write/writing.h"

#include <numeric>

#include "core/boolean/anf.h"
#include "core/formats/write/class_export.h"
#include "core/formats/write/writers.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

std::string spelled(const TruthTable& f, char zero, char one) {
    std::string text(f.size(), zero);
    for (Row x = 0; x < f.size(); ++x)
        if (f[x]) text[x] = one;
    return text;
}

std::string writeHex(const Entry& entry, Company /*company*/) {
    const TruthTable& f = entry.function;
    // One digit would read back as two variables.
    return "0x" + f.hex() + endOfLine(f, f.variables() < 2);
}

std::string writeBits(const Entry& entry, Company company) {
    const TruthTable& f = entry.function;
    // The sizes keep the lines from reading as one wrapped function, or as a truth table.
    return spelled(f, '0', '1') + endOfLine(f, company.count > 1);
}

std::string writeSigns(const Entry& entry, Company company) {
    const TruthTable& f = entry.function;
    const std::string signs = spelled(f, '+', '-');
    // Minus signs alone would pass for a rule under a title, and long lines for wrapped ones.
    const bool mayBeWrapped =
        f.variables() > 4 && company.count > 1 && std::has_single_bit(company.count);
    return (f.weight() == f.size() ? '[' + signs + ']' : signs) + endOfLine(f, mayBeWrapped);
}

std::string writeCsv(std::span<const Entry> entries) {
    Table table{{"name", "n", "hex", "degree", "weight", "nonlinearity", "bent", "self_dual",
                 "anti_self_dual", "rotation_symmetric"}};
    for (const Entry& entry : entries) {
        const Analysis a(entry.function);
        // The prefix keeps a spreadsheet from reading 1e10 or 0110 as a number.
        table.rows.push_back({entry.name, Table::number(a.n()), "0x" + a.function.hex(),
                              Table::number(a.degree), Table::number(a.function.weight()),
                              Table::number(a.nonlinearity), Table::logical(a.bent()),
                              Table::logical(a.selfDual), Table::logical(a.antiSelfDual),
                              Table::logical(a.rotationSymmetric)});
    }
    return csvText(table);
}

std::string writePla(std::span<const Entry> entries) {
    const int n = entries.front().function.variables();
    for (const Entry& entry : entries)
        if (entry.function.variables() != n)
            throw Error("a PLA holds functions of one size, and these have {} and {} variables", n,
                        entry.function.variables());
    std::string cubes;
    std::size_t count = 0;
    for (Row x = 0; x < rowCount(n); ++x) {
        if (std::ranges::none_of(entries, [x](const Entry& entry) { return entry.function[x]; }))
            continue;
        for (int i = 0; i < n; ++i) cubes += ((x >> i) & 1) != 0 ? '1' : '0';
        cubes += ' ';
        for (const Entry& entry : entries) cubes += entry.function[x] ? '1' : '0';
        cubes += '\n';
        ++count;
    }
    return fmt::format(".i {}\n.o {}\n.ilb {}\n.p {}\n{}.e\n", n, entries.size(),
                       fmt::join(variableNames(n), " "), count, cubes);
}

/// A formula's n is its highest variable, unless a comment says otherwise. Where sizes differ,
/// each has the comment, so that none seems to have lost a variable.
std::string endOfFormula(const TruthTable& f, Row variablesUsed, Company company) {
    return endOfLine(
        f, company.sizesDiffer || std::cmp_not_equal(std::bit_width(variablesUsed), f.variables()));
}

/// Halving keeps the tree shallow however many terms there are.
void appendSum(Tree& tree, std::span<const Row> terms) {
    if (terms.empty()) return tree.push_back(leaf(Op::Zero));
    const Row term = terms.front();
    if (terms.size() == 1 && term == 0) return tree.push_back(leaf(Op::One));
    if (terms.size() == 1 && std::has_single_bit(term))
        return tree.push_back(leaf(Op::Terminal, std::countr_zero(term)));
    const std::size_t index = tree.size();
    tree.push_back({.op = terms.size() == 1 ? Op::And : Op::Xor});
    const std::array<Row, 2> factors{term & (0 - term), term & (term - 1)};
    const std::span<const Row> parts = terms.size() == 1 ? factors : terms;
    appendSum(tree, parts.first(parts.size() / 2));
    appendSum(tree, parts.subspan(parts.size() / 2));
    closeNode(&tree[index]);
}

Tree anfTree(const TruthTable& f) {
    constexpr Row kMostTerms = 1 << 20;
    const TruthTable anf = moebius(f);
    if (anf.weight() > kMostTerms)
        throw Error("this function has {} terms, and a tree is written for up to {}", anf.weight(),
                    kMostTerms);
    Tree tree;
    appendSum(tree, monomials(anf));
    return tree;
}

/// A bare constant would read as a bit.
std::string bracketedText(const Tree& tree, int n) {
    const bool isConstant = tree.size() == 1 && tree.front().op != Op::Terminal;
    return isConstant ? fmt::format("NOT({:d})", tree.front().op == Op::Zero)
                      : treeText(tree, variableNames(n));
}

/// ECF has no constants, and a terminal alone would not show that the numbers start at 0.
std::string ecfText(const Tree& tree, int /*n*/) {
    std::vector<std::string> words;
    for (const Node& node : tree) {
        if (node.op == Op::Terminal)
            words.push_back(fmt::format("v{}", node.terminal));
        else
            words.push_back(node.op == Op::Zero  ? "XOR v0 v0"
                            : node.op == Op::One ? "XNOR v0 v0"
                                                 : nameOf(node.op));
    }
    return tree.size() == 1 && tree.front().op == Op::Terminal
               ? fmt::format("AND {0} {0}", words[0])
               : fmt::format("{}", fmt::join(words, " "));
}

template <std::string (*Spell)(const Tree&, int)>
std::string treeLine(const Entry& entry, Company company) {
    const int n = entry.function.variables();
    Tree tree = treeOf(entry.genome);
    if (!tree.empty() && !entry.symmetry.empty()) {
        // The evolved tree goes in a comment, so that what reads back is the function.
        return fmt::format("# {}\n# {}\n# A formula for the function itself:\n{}",
                           caveatFor(tree, entry.symmetry), Spell(tree, n),
                           treeLine<Spell>({entry.function}, company));
    }
    if (tree.empty()) tree = anfTree(entry.function);
    Row used = 0;
    for (const Node& node : tree) used |= node.op == Op::Terminal ? Row{1} << node.terminal : 0;
    return Spell(tree, n) + endOfFormula(entry.function, used, company);
}

std::string writeAnf(const Entry& entry, Company company) {
    const std::vector<Row> terms = monomials(moebius(entry.function));
    const int n = entry.function.variables();
    const Row used = std::accumulate(terms.begin(), terms.end(), Row{0}, std::bit_or{});
    // A bare constant would read as a bit.
    if (used == 0)
        return fmt::format("f(x1{}) = {}\n", n == 1 ? "" : fmt::format(",...,x{}", n),
                           anfText(terms));
    return anfText(terms) + endOfFormula(entry.function, used, company);
}

std::string writeLatex(const Entry& entry, Company /*company*/) {
    const int n = entry.function.variables();
    // Inline, so that TeX can break a long formula; line by line, so that it can read it.
    const std::string sum = anfText(monomials(moebius(entry.function)), kLatexStyle);
    return fmt::format("$f(x_{{1}}{}) = {}$\n\n",
                       n == 1 ? "" : fmt::format(", \\dots, x_{{{}}}", n), sum);
}

std::string writeDot(const Entry& entry, Company /*company*/) {
    const int n = entry.function.variables();
    return nounOf(entry.genome).empty() ? genomeDot(anfTree(entry.function), n, {})
                                        : genomeDot(entry.genome, n, entry.symmetry);
}

using Writer = std::string (*)(std::span<const Entry>);

struct Format {
    std::string_view title;
    std::string_view extension;
    Writer write;
};

template <std::string (*WriteOne)(const Entry&, Company)>
std::string oneAfterAnother(std::span<const Entry> entries) {
    const bool sizesDiffer = std::ranges::any_of(entries, [&](const Entry& entry) {
        return entry.function.variables() != entries[0].function.variables();
    });
    std::string text;
    for (const Entry& entry : entries) text += WriteOne(entry, {entries.size(), sizesDiffer});
    return text;
}

const Format& formatOf(Notation notation) {
    static constexpr std::array<Format, namesOf(Notation{}).size()> kFormats{{
        {"Hex", "hex", oneAfterAnother<writeHex>},
        {"Bits", "bits", oneAfterAnother<writeBits>},
        {"Signs", "signs", oneAfterAnother<writeSigns>},
        {"ANF", "anf", oneAfterAnother<writeAnf>},
        {"Tree as text", "tree", oneAfterAnother<treeLine<bracketedText>>},
        {"JSON", "json", writeJson},
        {"CSV", "csv", writeCsv},
        {"PLA", "pla", writePla},
        {"S-box", "txt", nullptr},
        {"Trace form", "txt", oneAfterAnother<writeTrace>},
        {"Decimal", "txt", nullptr},
        {"SageMath", "sage", writeSage},
        {"LaTeX", "tex", oneAfterAnother<writeLatex>},
        {"C", "c", writeC},
        {"Tree as DOT", "dot", oneAfterAnother<writeDot>},
        {"Tree as in ECF", "txt", oneAfterAnother<treeLine<ecfText>>},
        {"Trace form in LaTeX", "tex", oneAfterAnother<writeTraceLatex>},
        {"Trace form in SageMath", "sage", writeTraceSage},
        {"Groups for GAP", "g", nullptr},
        {"Verilog", "v", writeVerilog},
    }};
    return kFormats.at(static_cast<std::size_t>(notation));
}

}  // namespace

std::string writeEntries(std::span<const Entry> entries, Notation notation,
                         const Control& control) {
    if (!canWrite(notation)) throw Error("{} is read only: it cannot be written", nameOf(notation));
    if (entries.empty()) throw Error("there is no function to write");
    if (notation != Notation::Gap) return formatOf(notation).write(entries);
    // The one writer that has to search.
    const std::vector<TruthTable> functions = mapped(entries, &Entry::function);
    const SymmetryList list(functions, {.control = control});
    if (!list.skipped.empty())
        throw Error("the groups of function {} cannot be found: {}", list.skipped[0].function,
                    list.skipped[0].reason);
    if (!list.undecided.empty()) throw Halted();
    return gapScript(list, functions);
}

Table frontTable(std::span<const Entry> entries, const Goal& goal, bool withHex,
                 std::span<const KnownValues> known) {
    Goal shown{goal.extremes()};
    for (const Property property : {Property::Nonlinearity, Property::Degree})
        if (!shown.asks(property)) shown.add({property, Relation::Max});
    Table table{{"n"}};
    for (const Clause& clause : shown.clauses)
        table.columns.emplace_back(withHex ? keyOf(clause.property)
                                           : std::string(rowOf(clause.property).label));
    if (withHex) table.columns.emplace_back("hex");

    std::vector<std::pair<Measures, std::vector<Table::Value>>> rows;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const TruthTable& f = entries[i].function;
        const auto checks =
            checkGoal(Analysis(f), shown, {}, known.empty() ? entries[i].gates() : known[i]);
        const auto valueOf = [&](Property property) {
            return std::ranges::find(checks, property,
                                     [](const ClauseCheck& check) { return check.clause.property; })
                ->value;
        };
        auto& row = rows.emplace_back(shown.measuresOf(valueOf), 1).second;
        row.front() = Table::number(f.variables());
        for (const ClauseCheck& check : checks) row.push_back(Table::number(check.value));
        // The prefix keeps a spreadsheet from reading it as a number.
        if (withHex) row.emplace_back("0x" + f.hex());
    }
    std::ranges::stable_sort(rows, std::greater(), [](const auto& row) { return row.first; });
    table.rows = mapped(rows, [](const auto& row) { return row.second; });
    return table;
}

std::string_view extensionOf(Notation notation) {
    return formatOf(notation).extension;
}

std::string_view titleOf(Notation notation) {
    return formatOf(notation).title;
}

}  // namespace bentscope
