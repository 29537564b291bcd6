#include "core/formats/read/value_table.h"

#include "core/formats/read/value_token.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

std::string_view alphabetOf(Notation notation) {
    if (notation == Notation::Hex) return "0123456789abcdefABCDEF";
    return notation == Notation::Bits ? "01" : "+-1";
}

TruthTable tableOfHex(Source& source, std::string_view place, std::string_view digits,
                      std::optional<int> stated) {
    if (!stated && !std::has_single_bit(digits.size()))
        source.fail(place,
                    fmt::format("{} hex digits are not a whole truth table, which has 1, 2, 4, 8 "
                                "or another power of two. If leading zeros are missing, give -n; "
                                "if the lines are wrapped, --layout joined",
                                digits.size()));
    const int n = stated.value_or(2 + std::countr_zero(digits.size()));
    source.reserve(place, n);
    try {
        return TruthTable::fromHex(n, digits);
    } catch (const Error& error) {
        source.fail(place, error.what());
    }
}

}  // namespace

void requireNotation(const Source& source, const ValueRow& row, Notation notation) {
    const bool wordOfOnes = notation == Notation::Signs && !row.hasSigns && row.longestToken > 1;
    if (row.misfit.empty() && consistsOf(row.digits, alphabetOf(notation)) && !wordOfOnes &&
        (notation == Notation::Hex || !row.hasMarkedHex))
        return;
    std::string_view rest = row.text;
    std::string_view token = takeToken(rest, kValueSeparators);
    while (!rest.empty() && consistsOf(classifyValue(token).digits, alphabetOf(notation)))
        token = takeToken(rest, kValueSeparators);
    const ValueKind kind = classifyValue(token).kind;
    if (notation == Notation::Hex && kind == ValueKind::OtherNumber &&
        token.find_first_of("eE") != kNowhere)
        source.fail(token, fmt::format("\"{}\" is a number, not hex: a spreadsheet may have "
                                       "rewritten it. Keep hex as text, with 0x in front",
                                       shortened(token, 20)));
    const std::size_t slip = token.find_first_not_of(
        alphabetOf(notation), notation == Notation::Hex && startsAs(token, "0x") ? 2 : 0);
    source.fail(
        token.substr(slip == kNowhere || kind == ValueKind::OtherNumber ? 0 : slip),
        fmt::format("\"{}\" does not belong in {}. If the notation is another, --format decides",
                    shortened(token, 20), nameOf(notation)));
}

void addFunction(Source& source, std::string_view place, std::string_view digits, Notation notation,
                 std::optional<int> n, std::string name) {
    source.reading.bitOrder = notation == Notation::Hex ? BitOrder::F0Last : BitOrder::F0First;
    if (notation == Notation::Hex)
        return source.reading.entries.push_back(
            {tableOfHex(source, place, digits, source.options.n ? source.options.n : n),
             std::move(name)});
    const int size = source.variablesFor(place, digits.size());
    source.reserve(place, size);
    const char one = notation == Notation::Bits ? '1' : '-';
    source.reading.entries.push_back(
        {TruthTable::from(size, [&](Row x) { return digits[x] == one; }), std::move(name)});
}

}  // namespace bentscope
