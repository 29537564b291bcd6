#pragma once

#include <string_view>

#include "core/support/scanning.h"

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

/// Four digits that are likelier a year than a function, where they stand among words.
constexpr bool isYear(std::string_view word) {
    return word.size() == 4 && isDecimal(word) &&
           (word.starts_with("19") || word.starts_with("20"));
}

/// What a line, without its label and comment, appears to be. A line with a slip in it keeps
/// the shape that it was meant to have, so that the slip is reported and not taken for a title.
Shape shapeOf(std::string_view text);

}  // namespace bentscope
