#pragma once

#include <span>
#include <vector>

#include "core/formats/read/line_shape.h"
#include "core/formats/read/source.h"

namespace bentscope {

/// A line of data without its label and comment, or several lines if it plainly runs on.
struct DataLine {
    std::string_view text;
    Shape shape = Shape::Values;
    std::string name{};
    /// From "n = 4" on a line above, a comment on this line, or a label such as f(x1,...,x4).
    std::optional<int> n{};
    /// The size was stated on the line itself, so the line is a whole function.
    bool sized = false;
    /// Counts the titles above the line.
    int section = 0;

    /// It might be a remark, such as "Generated: 2024" or a rule of dashes.
    bool weak = false;
};

/// Blanks out comments and decoration in the source's text, and returns what is left as data.
std::vector<DataLine> findData(Source& source);

}  // namespace bentscope
