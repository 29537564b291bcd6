#pragma once

#include "core/formats/entry.h"
#include "core/formats/notation.h"
#include "core/support/table.h"

namespace bentscope {

/// The text of a file. Whatever can be read comes back the same with no options.
std::string writeEntries(std::span<const Entry> entries, Notation notation,
                         const Control& control = {});

/// The usual file extension, without the dot.
std::string_view extensionOf(Notation notation);

/// A name for menus, such as "Hex" or "SageMath".
std::string_view titleOf(Notation notation);

/// A row for each function of a front, the best by the first max or min first. It has the goal's
/// measures, then the nonlinearity and the degree. `known` may spare working out dear ones.
Table frontTable(std::span<const Entry> entries, const Goal& goal, bool withHex,
                 std::span<const KnownValues> known = {});

}  // namespace bentscope
