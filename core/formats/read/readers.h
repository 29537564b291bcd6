#pragma once

#include "core/formats/read/data_lines.h"

// The readers behind `readText`. Each adds to the source's reading, or fails at a place in it.
namespace bentscope {

/// These return false, having changed nothing that matters, if the text is not theirs.
bool readJson(Source& source);
bool readPla(Source& source);
bool readCsv(Source& source);

/// Polynomials and trees.
void readFormulas(Source& source, std::vector<DataLine> lines);
/// Hex, bits and signs.
void readValues(Source& source, std::span<const DataLine> lines);
void readSboxes(Source& source, std::span<const DataLine> lines);

}  // namespace bentscope
