#include "core/boolean/anf.h"
#include "core/formats/write/writers.h"

namespace bentscope {
namespace {

/// How C or Verilog spells gates.
struct Language {
    /// Of a variable's number, from 0.
    std::string_view variable;
    std::string_view negation;
    /// Of a gate's name and its value.
    std::string_view definition;
    /// Before the digit of a constant.
    std::string_view bit;
};
constexpr Language kC{"(x >> {} & 1)", "!", "    const uint32_t {} = {};\n", ""};
constexpr Language kVerilog{"x[{}]", "~", "    wire {} = {};\n", "1'b"};

/// A line for each gate, and the name of the output.
std::pair<std::string, std::string> gateLines(const Netlist& netlist, int n,
                                              const Language& language) {
    // In the order of `Op`, of three wires, the negation and the start of a constant.
    constexpr auto kForms =
        names("{0} | {1}", "{0} ^ {1}", "{0} & {1}", "{0} & ({3}{1})", "{3}({0} ^ {1})",
              "({0} & {1}) | (({3}{0}) & {2})", "{3}{0}", "", "{4}0", "{4}1");
    std::vector<std::string> wires;
    wires.reserve(n + netlist.gates().size());
    for (int i = 0; i < n; ++i) wires.push_back(fmt::format(fmt::runtime(language.variable), i));
    std::string lines;
    for (const auto& [op, inputs] : netlist.gates()) {
        const std::string value =
            fmt::format(fmt::runtime(kForms.at(static_cast<std::size_t>(op))), wires[inputs[0]],
                        wires[inputs[1]], wires[inputs[2]], language.negation, language.bit);
        wires.push_back(fmt::format("g{}", wires.size() - n + 1));
        lines += fmt::format(fmt::runtime(language.definition), wires.back(), value);
    }
    return {lines, wires[netlist.output]};
}

/// A user's name stays on its line, and the quotes keep it from being a directive or ending in a
/// backslash.
std::string commentsOn(const Entry& entry, const std::optional<Netlist>& netlist) {
    std::string name = entry.name;
    std::ranges::replace_if(name, [](unsigned char c) { return c < ' ' || c == 127; }, ' ');
    std::string text = name.empty() ? "" : fmt::format("// Name: \"{}\"\n", name);
    if (netlist)
        text += fmt::format("// {} of two inputs.\n", counted(netlist->gateCount(), "gate"));
    if (!netlist && !nounOf(entry.genome).empty())
        text += fmt::format("// Its {} works only under a symmetry, so those gates are left out.\n",
                            nounOf(entry.genome));
    return text;
}

std::string programName(std::span<const Entry> entries, std::size_t index) {
    return entries.size() == 1 ? "f" : fmt::format("f{}", index + 1);
}

std::string tableInC(const TruthTable& f) {
    std::string text = fmt::format("    static const uint64_t table[{}] = {{", f.words().size());
    for (std::size_t word = 0; word < f.words().size(); ++word)
        text += fmt::format("{}0x{:016x}u,", word % 4 == 0 ? "\n        " : " ", f.words()[word]);
    return text +
           fmt::format(
               "\n    }};\n    x &= 0x{:x}u;\n    return (int)((table[x / 64] >> (x % 64)) & 1);\n",
               f.size() - 1);
}

/// The ANF if it is short, and otherwise the table, its last row first.
std::string formulaOrTableInVerilog(const TruthTable& f) {
    constexpr Row kMostTerms = 256;
    if (const TruthTable anf = moebius(f); anf.weight() <= kMostTerms) {
        std::vector<std::string> terms;
        for (const Row term : monomials(anf)) {
            std::vector<std::string> factors;
            for (Row rest = term; rest != 0; rest &= rest - 1)
                factors.push_back(fmt::format("x[{}]", std::countr_zero(rest)));
            terms.push_back(term == 0 ? "1'b1" : fmt::format("({})", fmt::join(factors, " & ")));
        }
        if (terms.empty()) terms.emplace_back("1'b0");
        return fmt::format("    assign f = {};\n", fmt::join(terms, "\n             ^ "));
    }
    return fmt::format(
        "    wire [{}:0] rows = {{\n        64'h{:016x}\n    }};\n    assign f = rows[x];\n",
        f.size() - 1, fmt::join(f.words().rbegin(), f.words().rend(), ",\n        64'h"));
}

}  // namespace

std::string writeSage(std::span<const Entry> entries) {
    std::string text =
        "from sage.crypto.boolean_function import BooleanFunction\n\n# Sage's x0 is x1 "
        "here.\nfunctions = [\n";
    for (const Entry& entry : entries) {
        const TruthTable& f = entry.function;
        // Sage takes the size from the number of digits, and one digit is two variables.
        text += f.variables() < 2 ? fmt::format("    BooleanFunction([{:d}, {:d}]),\n", f[0], f[1])
                                  : fmt::format("    BooleanFunction(\"{}\"),\n", f.hex());
    }
    return text + "]\nf = functions[0]\n";
}

std::string writeC(std::span<const Entry> entries) {
    std::string text = "#include <stdint.h>\n";
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const int n = entries[i].function.variables();
        const auto netlist = netlistOf(entries[i].genome, n, entries[i].symmetry);
        text += fmt::format(
            "\n/* A function of {} variables. x1 is the lowest bit of x. */\n{}int {}(uint32_t x) "
            "{{\n",
            n, commentsOn(entries[i], netlist), programName(entries, i));
        if (netlist) {
            const auto [lines, output] = gateLines(*netlist, n, kC);
            const bool usesX = lines.find('x') != std::string::npos || lines.empty();
            text += fmt::format("{}{}    return (int){};\n}}\n", usesX ? "" : "    (void)x;\n",
                                lines, output);
        } else {
            text += tableInC(entries[i].function) + "}\n";
        }
    }
    return text;
}

std::string writeVerilog(std::span<const Entry> entries) {
    std::string text;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const int n = entries[i].function.variables();
        const auto netlist = netlistOf(entries[i].genome, n, entries[i].symmetry);
        text += fmt::format(
            "{}// A function of {} variables. x[0] is x1.\n{}module {}(input wire [{}:0] x, output "
            "wire f);\n",
            i == 0 ? "" : "\n", n, commentsOn(entries[i], netlist), programName(entries, i), n - 1);
        if (netlist) {
            const auto [lines, output] = gateLines(*netlist, n, kVerilog);
            text += fmt::format("{}    assign f = {};\nendmodule\n", lines, output);
        } else {
            text += formulaOrTableInVerilog(entries[i].function) + "endmodule\n";
        }
    }
    return text;
}

}  // namespace bentscope
