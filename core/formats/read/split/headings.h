#pragma once

#include "core/formats/read/phases.h"

namespace bentscope::read {

/// What titles, comments and declarations say of the lines below them. `end` is where a line ends.
class Context {
public:
    Context(Source& source, std::span<const Aside> asides) : source_(source), asides_(asides) {}

    /// A line without data. `label` is the role of a label that it ends with.
    void takeTitle(std::string_view line, const char* end, Role label, const Declaration* declared);
    /// The cells of a line with data.
    void applyTo(Run cells, const char* end);

private:
    Aside takeAsides(const char* end);
    /// "n = 4" adds nothing to a ring of four variables.
    const Declaration* orRing(const Declaration* declared) const;

    Source& source_;
    std::span<const Aside> asides_;
    const Declaration* inForce_ = nullptr;
    Role title_ = Role::None;
    /// The title heads columns of numbers, as "gen evals max" does.
    bool headsNumbers_ = false;
};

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
