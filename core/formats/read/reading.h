#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/boolean/sbox.h"
#include "core/formats/entry.h"
#include "core/formats/read_options.h"
#include "core/support/extents.h"
#include "core/support/files.h"

namespace bentscope {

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
