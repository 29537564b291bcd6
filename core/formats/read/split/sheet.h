#pragma once

#include "core/formats/read/cell.h"

namespace bentscope::read {

/// A table with headings: CSV, or the rows of a LaTeX, Markdown or plain-text table.
struct Sheet {
    char delimiter = ',';
    std::vector<std::string_view> headings;
    std::vector<Role> roles;

    /// Whether these fields are one of its rows, and not a line of another kind.
    bool holds(const std::vector<std::string_view>& fields) const;
};

/// Takes the headings that `text` starts with, if they name something and the next row has them.
std::optional<Sheet> takeHeadings(std::string_view& text);

}  // namespace bentscope::read
