#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace bentscope {

struct Labelled {
    std::string_view label;
    std::string_view data;
};

/// The fields of "f1 = 7888; f2 = 1781", "7888 nl=6" or "3. x1x2". There is at least one.
std::vector<Labelled> splitFields(std::string_view line);

/// Splits "f1 7888", "first,0x7888" and "7888 (bent)", where only a gap sets the label apart.
Labelled splitLooseLabel(std::string_view line);

/// The n of "f(x1,...,x4)" or "f(x0, x1, x2)".
std::optional<int> sizeInLabel(std::string_view label);

/// As "degree" or "number of rows" do.
bool namesProperty(std::string_view label);

/// As "f2", "truth table" or a line number do.
bool namesFunction(std::string_view label);

}  // namespace bentscope
