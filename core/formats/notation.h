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
    Sage,
    Latex,
    C,
    Dot,
    Ecf
};
constexpr auto namesOf(Notation /*tag*/) {
    return names("hex", "bits", "signs", "anf", "tree", "json", "csv", "pla", "sbox", "trace",
                 "sage", "latex", "c", "dot", "ecf");
}

constexpr bool canRead(Notation notation) {
    return notation <= Notation::Trace;
}
constexpr bool canWrite(Notation notation) {
    return notation != Notation::Sbox && notation != Notation::Trace;
}

}  // namespace bentscope
