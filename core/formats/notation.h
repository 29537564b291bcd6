#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/search/snapshot.h"

namespace bentscope {

enum class Notation { Hex, Bits, Signs, Anf, Tree, Json, Csv, Pla, Sbox, Sage, Latex, C, Dot };
constexpr auto namesOf(Notation /*tag*/) {
    return names("hex", "bits", "signs", "anf", "tree", "json", "csv", "pla", "sbox", "sage",
                 "latex", "c", "dot");
}

constexpr bool canRead(Notation notation) {
    return notation <= Notation::Sbox;
}
constexpr bool canWrite(Notation notation) {
    return notation != Notation::Sbox;
}

/// A function with what is known of where it came from.
struct Entry {
    TruthTable function;
    std::string name{};
    /// Over x1..xn; empty if there is none.
    Tree tree{};
    /// The symmetry that the search worked under. A tree is then read at each orbit's lowest row.
    Symmetry symmetry{};
    /// The search that made it.
    std::optional<Settings> settings{};
    /// How it was made otherwise, in a sentence.
    std::string origin{};
};

Entry entryOf(const Settings& settings, const Candidate& candidate);

/// The solutions of a search, or its best if it has none.
std::vector<Entry> entriesOf(const Snapshot& snapshot);

}  // namespace bentscope
