#include "core/formats/read/source.h"

#include "core/support/text.h"

namespace bentscope {
namespace {

constexpr std::size_t kSkipsNamed = 12;

}  // namespace

std::string Source::placeText(std::size_t offset) const {
    const std::string_view before = std::string_view(text).substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    const auto characters =
        std::ranges::count_if(line, [](unsigned char byte) { return (byte & 0xc0) != 0x80; });
    return fmt::format("line {}, column {}", std::ranges::count(before, '\n') + 1, characters + 1);
}

void Source::fail(std::size_t offset, std::string_view cause) const {
    throw Error("{}: {}", placeText(offset), cause);
}

void Source::skip(std::string_view place, std::string_view why) {
    if (++skipped_ > kSkipsNamed) return;
    std::string_view rest = place;
    warn(fmt::format("{}: skipped \"{}\": {}", placeText(offsetOf(place)),
                     shortened(takeLine(rest), 40), why));
}

void Source::reserve(std::string_view place, int n) {
    if (n < 1 || n > kMaxVariables)
        fail(place, fmt::format("a function can have 1 to {} variables, not {}", kMaxVariables, n));
    if (options.n.value_or(n) != n)
        fail(place, fmt::format("this function has {}, but -n says {}", counted(n, "variable"),
                                *options.n));
    reservedRows_ += rowCount(n);
    if (++reservedFunctions_ > kMaxFunctionsRead || reservedRows_ > kMaxRowsRead)
        fail(place, fmt::format("a file can hold up to {} functions and {} MB of truth tables",
                                grouped(kMaxFunctionsRead), kMaxRowsRead >> 23));
}

int Source::variablesFor(std::string_view place, std::size_t values) const {
    if (values < 2 || !std::has_single_bit(values))
        fail(place, fmt::format("this gives {}, and a truth table has 2, 4, 8, 16 or another power "
                                "of two. If the lines are arranged otherwise, --layout decides",
                                counted(values, "value")));
    return std::countr_zero(values);
}

void Source::finish() {
    if (skipped_ > kSkipsNamed)
        warn(fmt::format("skipped {} that look like data",
                         counted(skipped_ - kSkipsNamed, "more line")));
    if (!reading.entries.empty()) return;
    if (!reading.warnings.empty())
        throw Error("no function was found; {}", reading.warnings.front());
    fail(0,
         "no function was found. Expected hex (7888), bits (0001), signs (+++-), a formula (x1*x2 "
         "+ x3), a tree, JSON, CSV or PLA");
}

}  // namespace bentscope
