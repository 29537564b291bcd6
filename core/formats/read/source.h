#pragma once

#include <string>

#include "core/formats/read/reading.h"
#include "core/support/scanning.h"

namespace bentscope {

/// A file being read: its text, the options, and what has come of it so far.
/// A place is given as a view into `text`.
class Source {
public:
    Source(std::string decoded, const ReadOptions& given)
        : text(std::move(decoded)), options(given) {}
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    ~Source() = default;

    [[noreturn]] void fail(std::size_t offset, std::string_view cause) const;
    [[noreturn]] void fail(std::string_view place, std::string_view cause) const {
        fail(offsetOf(place), cause);
    }
    void warn(std::string warning) { reading.warnings.push_back(std::move(warning)); }
    /// Reports a line that looks like data and is not read.
    void skip(std::string_view place, std::string_view why);

    /// Checks the limits and -n for a function of this size. Call it before making the table.
    void reserve(std::string_view place, int n);
    /// The n of a table with this many values.
    int variablesFor(std::string_view place, std::size_t values) const;
    /// Fails if no function was read.
    void finish();

    std::size_t offsetOf(std::string_view place) const {
        return static_cast<std::size_t>(place.data() - text.data());
    }

    std::string text;
    const ReadOptions& options;
    Reading reading;
    /// The input says which variable is which, so the variable order is not open.
    bool namesVariables = false;
    bool isOurOwn = false;

private:
    std::string placeText(std::size_t offset) const;

    std::size_t skipped_ = 0;
    std::size_t reservedFunctions_ = 0;
    std::uint64_t reservedRows_ = 0;
};

}  // namespace bentscope
