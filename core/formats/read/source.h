#pragma once

#include "core/formats/read/cell.h"
#include "core/formats/read/reading.h"
#include "core/support/decode.h"

namespace bentscope::read {

/// Stands where markup was erased. It parts words, but has no width.
inline constexpr char kErased = '\r';

inline constexpr std::string_view kMatchAdvice = "‹match› reads only what a pattern picks";
inline constexpr std::string_view kHexInGroups =
    "read the hex words of a line as groups of one table; if they are the words of an S-box, "
    "‹format sbox› decides, and commas would part functions";
inline constexpr std::string_view kLeftOver =
    " is left over beside a formula: join them with an operator, or part them with a comma";
inline constexpr std::string_view kDecimalHasNoSize =
    "a decimal number does not show how many variables there are; ‹n› decides";

/// An error that an option may cure. Only those that do are advised.
class Undecided : public Error {
public:
    using Error::Error;
};

/// A file being read: its text, the options, and the account of what has come of each line.
/// A place is given as a view into `text`.
class Source {
public:
    Source(std::string decoded, const ReadOptions& given);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    template <class Failure = Error>
    [[noreturn]] void fail(std::string_view place, std::string_view cause) const {
        throw Failure(placeOf(place), std::string(cause));
    }
    /// Says each thing once.
    void warn(std::string_view warning);

    void note(std::string_view place, Fate fate);
    /// Warns of something that looks like data and is not read. `why` must be a literal.
    void skip(std::string_view place, std::string_view why);
    /// Overwrites a place, but not its line ends.
    void erase(std::string_view place, char filler = kErased);
    /// Keeps a declaration for cells to point at. A repeated one is kept once.
    const Declaration* keep(Declaration declaration);

    /// Checks the limits and -n for more functions of this size. Call it before making tables.
    void reserve(std::string_view place, int n, std::size_t count = 1);
    [[noreturn]] void failPastLimit(std::string_view place) const;
    /// The n of a table with this many values.
    int variablesFor(std::string_view place, std::size_t values) const;
    /// Puts a table that is spelled in the usual order into the order that the options give.
    TruthTable ordered(TruthTable f, std::optional<BitOrder> usual);

    /// Closes the account. Fails if no function was read.
    Reading finish();

    bool hasSkipped() const { return !skips_.empty(); }
    const std::vector<Fate>& fates() const { return fates_; }
    std::size_t offsetOf(std::string_view place) const {
        return static_cast<std::size_t>(place.data() - text.data());
    }
    /// With its typeset signs and its markup.
    std::string_view asWritten(std::string_view place) const;
    /// The other way round.
    std::string_view asTyped(Extent written) const;
    /// The start of a place, in quotation marks.
    std::string quoted(std::string_view place) const;

    const ReadOptions& options;
    Reading reading;
    /// What the phases read: typeset signs are plain, and markup is erased.
    std::string text;
    /// The input says which variable is which, or which end is f(0).
    bool namesVariables = false;
    bool statesBitOrder = false;

private:
    std::size_t lineOf(std::size_t offset) const;
    std::size_t writtenOffset(std::size_t offset) const;
    Place placeOf(std::string_view place) const;

    std::vector<Shift> shifts_;
    std::vector<std::uint32_t> lineStarts_{0};
    mutable std::size_t lastLine_ = 0;
    std::vector<Fate> fates_;
    std::map<std::size_t, std::string_view> whySkipped_;
    std::vector<Error> skips_;
    std::deque<Declaration> declarations_;
    std::size_t reservedFunctions_ = 0;
    std::uint64_t reservedRows_ = 0;
};

}  // namespace bentscope::read
