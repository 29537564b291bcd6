#pragma once

#include <string>
#include <vector>

#include "core/classes/compare.h"

// The outcome of a comparison, for people and for other programs.
namespace bentscope {

/// "g(x) = f(y) + x2 + 1", and then a line such as "y1 = x1 + x3 + 1" for each variable.
std::vector<std::string> substitutionLines(const Substitution& substitution);

/// Both functions, and the substitution or the reason that there is none. It needs no package.
std::string likenessLatex(const Likeness& likeness);

/// A script that checks the substitution on every row. Throws if there is none.
std::string likenessSage(const Likeness& likeness);

}  // namespace bentscope
