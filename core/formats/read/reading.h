#pragma once

#include "core/boolean/sbox.h"
#include "core/construction/formula/formula.h"
#include "core/formats/entry.h"
#include "core/formats/notation.h"
#include "core/support/files.h"
#include "core/support/pattern.h"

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

inline constexpr std::size_t kMaxFunctionsRead = 2'000'000;
/// The truth tables of one file, taken together.
inline constexpr std::uint64_t kMaxRowsRead = std::uint64_t{1} << 32;

/// What became of a line. Where several things did, the last of these counts.
enum class Fate : std::uint8_t { Blank, Comment, Text, Numbers, Heading, Size, Skipped, Read };
constexpr auto namesOf(Fate /*tag*/) {
    return names("blank", "comment", "text", "numbers", "heading", "size", "skipped", "read");
}

/// Lines in a row with one fate. They count from 1.
struct Passage {
    std::size_t first = 0;
    std::size_t last = 0;
    Fate fate = Fate::Blank;
    /// Why they were passed over; empty if they were read.
    std::string_view why;
};

/// The functions of a file, and how it was understood.
struct Reading {
    std::vector<Entry> entries;
    /// With the notation of S-boxes. The entries are their output bits, or their components.
    std::vector<Sbox> sboxes;
    Notation notation = Notation::Hex;
    /// These are empty where the notation leaves no choice.
    std::optional<BitOrder> bitOrder;
    std::optional<Layout> layout;
    std::vector<std::string> warnings;
    /// The functions stood among other data, code or prose. The last warning says so.
    bool picked = false;

    /// The names of the columns that hold functions, if there are several, and which was read.
    std::vector<std::string> columns;
    std::optional<std::size_t> column;

    /// The decoded file, the fate of each of its lines, and the parts that became functions.
    std::string text;
    std::vector<Passage> passages;
    std::vector<Extent> taken;
};

/// The one way in; phases.h lists its steps. Errors give line and column. The file's name is
/// evidence too: a list of bits in a .anf file is a list of coefficients.
Reading readText(std::string_view bytes, const ReadOptions& options = {}, const Path& name = {});
Reading readFunctions(const Path& path, const ReadOptions& options = {});

/// "8 functions of 2 variables, read as anf".
std::string describe(const Reading& reading);

}  // namespace bentscope
