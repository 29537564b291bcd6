#pragma once

#include "core/formats/read/cell.h"
#include "core/formats/read/source.h"

namespace bentscope::read {

/// Each fills `entries[i]` for the cells of its kind. All sizes are checked before any table is
/// made.
void makeFormulas(Source& source, const Cells& cells, std::vector<Entry>& entries);
void makeTables(Source& source, const Cells& cells, std::vector<Entry>& entries);

/// Where lines of values are not a function each, the functions that they make; otherwise nothing.
std::vector<Entry> makeArranged(Source& source, const Cells& cells);

}  // namespace bentscope::read
