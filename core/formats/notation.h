#pragma once

#include "core/support/names.h"

namespace bentscope {

enum class Notation {
    Hex,
    Bits,
    Signs,
    Anf,
    Tree,
    Json,
    Csv,
    Pla,
    Sbox,
    Trace,
    Decimal,
    Sage,
    Latex,
    C,
    Dot,
    Ecf,
    TraceLatex,
    TraceSage,
    Gap,
    Verilog
};
constexpr auto namesOf(Notation /*tag*/) {
    return names("hex", "bits", "signs", "anf", "tree", "json", "csv", "pla", "sbox", "trace",
                 "decimal", "sage", "latex", "c", "dot", "ecf", "trace-latex", "trace-sage", "gap",
                 "verilog");
}

constexpr bool canRead(Notation notation) {
    return notation <= Notation::Decimal;
}
constexpr bool canWrite(Notation notation) {
    return notation != Notation::Sbox && notation != Notation::Decimal;
}

}  // namespace bentscope
