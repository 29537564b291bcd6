#include "core/boolean/analysis.h"
#include "core/formats/write/writers.h"
#include "core/support/table.h"

namespace bentscope {
namespace {

std::string spelled(const TruthTable& f, char zero, char one) {
    std::string text(f.size(), zero);
    for (Row x = 0; x < f.size(); ++x)
        if (f[x]) text[x] = one;
    return text;
}

}  // namespace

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

}  // namespace bentscope
