#pragma once

#include <string_view>

namespace bentscope {

enum class Shape {
    Prose,
    /// Prose with something in it that looks like a function.
    Doubtful,
    /// Hex, bits, signs or other numbers, or only brackets.
    Values,
    Polynomial,
    Tree,
};

constexpr bool isData(Shape shape) {
    return shape != Shape::Prose && shape != Shape::Doubtful;
}

/// What a line, without its label and comment, appears to be. A line with a slip in it keeps
/// the shape that it was meant to have, so that the slip is reported and not taken for a title.
Shape shapeOf(std::string_view text);

}  // namespace bentscope
