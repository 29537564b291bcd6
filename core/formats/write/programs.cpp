#include "core/formats/write/writers.h"

namespace bentscope {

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
        const TruthTable& f = entries[i].function;
        const std::string name = entries.size() == 1 ? "f" : fmt::format("f{}", i + 1);
        text += fmt::format(
            "\n/* A function of {} variables. x1 is the lowest bit of x. */\nint {}(uint32_t x) "
            "{{\n    static const uint64_t table[{}] = {{",
            f.variables(), name, f.words().size());
        for (std::size_t word = 0; word < f.words().size(); ++word)
            text +=
                fmt::format("{}0x{:016x}u,", word % 4 == 0 ? "\n        " : " ", f.words()[word]);
        text += fmt::format(
            "\n    }};\n    x &= 0x{:x}u;\n    return (int)((table[x / 64] >> (x % 64)) & "
            "1);\n}}\n",
            f.size() - 1);
    }
    return text;
}

}  // namespace bentscope
