#pragma once

#include "core/formats/read/value_rows.h"

namespace bentscope {

/// Fails at the first token of the row that is not hex, bits or signs, as `notation` says.
void requireNotation(const Source& source, const ValueRow& row, Notation notation);

/// Adds the function that these digits spell, in the notation's usual order, to the reading.
/// `n` is what the file states; hex needs it where leading zeros are missing.
void addFunction(Source& source, std::string_view place, std::string_view digits, Notation notation,
                 std::optional<int> n, std::string name);

}  // namespace bentscope
