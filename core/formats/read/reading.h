#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/formats/entry.h"
#include "core/formats/notation.h"
#include "core/support/files.h"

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

inline constexpr std::size_t kMaxFunctionsRead = 2'000'000;
/// The truth tables of one file, taken together.
inline constexpr std::uint64_t kMaxRowsRead = std::uint64_t{1} << 32;

/// Whatever is left open is detected.
struct ReadOptions {
    std::optional<int> n{};
    std::optional<Notation> notation{};
    std::optional<BitOrder> bitOrder{};
    std::optional<VariableOrder> variableOrder{};
    std::optional<Layout> layout{};
};

/// The functions of a file, and how it was understood.
struct Reading {
    std::vector<Entry> entries;
    Notation notation = Notation::Hex;
    /// These are empty where the notation leaves no choice.
    std::optional<BitOrder> bitOrder;
    std::optional<Layout> layout;
    std::vector<std::string> warnings;
};

/// The one way in: decode, find the data, decide the notation, parse. Errors give line and column.
Reading readText(std::string_view bytes, const ReadOptions& options = {}, const Path& name = {});
Reading readFunctions(const Path& path, const ReadOptions& options = {});

/// "8 functions of 2 variables, read as anf".
std::string describe(const Reading& reading);

}  // namespace bentscope
