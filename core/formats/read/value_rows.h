#pragma once

#include <span>
#include <vector>

#include "core/formats/read/data_lines.h"

namespace bentscope {

/// The values of one line, or of one innermost pair of brackets however many lines it takes.
struct ValueRow {
    std::string_view text;
    const DataLine* line = nullptr;
    bool bracketed = false;
    /// The first of its line, which takes the line's name.
    bool leads = false;

    /// Every digit and sign in order; -1 is "-".
    std::string digits{};
    std::size_t tokens = 0;
    std::size_t longestToken = 0;
    bool hasSigns = false;
    bool hasHex = false;
    bool hasMarkedHex = false;
    /// The first token that no truth table of this kind can hold.
    std::string_view misfit{};
};

std::vector<ValueRow> splitRows(const Source& source, std::span<const DataLine> lines);

/// Fills in what follows from the row's text.
void scanRow(ValueRow& row);

}  // namespace bentscope
