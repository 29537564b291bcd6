#pragma once

#include "core/formats/read/cell.h"

// What the words around the data say.
namespace bentscope::read {

/// Of a label, a heading, a key or a title.
Role roleOf(std::string_view label);

/// The variables of "x1, x2, x3", "x_1, \dots, x_6" or SymPy's "x1:7".
std::optional<Declaration> variablesIn(std::string_view list);

/// The size in "n = 6", "Results (n=6)" or "functions of 6 variables".
std::optional<Declaration> sizeIn(std::string_view text);

/// The ring, symbols or parameters that a line of a program sets up; `line` is then narrowed to
/// that statement. `n` is what the program has called n, if anything.
std::optional<Declaration> ringIn(std::string_view& line, std::optional<int> n);

/// Which variable each name is, from 0; nothing unless they are x1 to xn, or x0 onwards, each once.
std::vector<int> variablePositions(const std::vector<std::string_view>& names);

}  // namespace bentscope::read
