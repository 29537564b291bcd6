#pragma once

#include <functional>

#include "core/construction/formula/formula.h"
#include "core/formats/notation.h"

namespace bentscope {

enum class BitOrder { F0First, F0Last };
constexpr auto namesOf(BitOrder /*tag*/) {
    return names("f0-first", "f0-last");
}

enum class VariableOrder { X1Low, X1High };
constexpr auto namesOf(VariableOrder /*tag*/) {
    return names("x1-low", "x1-high");
}

enum class Layout { Rows, Columns, Joined };
constexpr auto namesOf(Layout /*tag*/) {
    return names("rows", "columns", "joined");
}

/// Whatever is left open is detected.
struct ReadOptions {
    std::optional<int> n{};
    std::optional<Notation> notation{};
    std::optional<BitOrder> bitOrder{};
    std::optional<VariableOrder> variableOrder{};
    std::optional<Layout> layout{};
    /// Where several columns hold functions: a heading, their number from 1, or "all".
    std::optional<std::string> column{};
    /// Of trace formulas.
    std::optional<std::string> modulus{};
    std::optional<Basis> basis{};
    /// A regular expression. Each match is one function, and nothing else is read.
    std::optional<std::string> match{};
    /// Of an S-box: every sum of its output bits is read.
    std::optional<bool> components{};

    bool operator==(const ReadOptions&) const = default;
};

/// A row of the table of reading options, which gives the flags, the window's fields and Python's
/// keywords.
struct ReadOptionRow {
    const char* key;
    std::string_view label;
    std::string_view help;
    /// What an empty field stands for.
    std::string_view unset;
    bool isNumber = false;
    /// It takes no value on the command line.
    bool isSwitch = false;
    /// The values of a name.
    std::vector<std::string_view> choices{};
    /// From what a user typed. An error calls the option by the name given.
    std::function<void(ReadOptions&, std::string_view text, std::string_view name)> read{};
};

const std::vector<ReadOptionRow>& readOptionTable();

}  // namespace bentscope
