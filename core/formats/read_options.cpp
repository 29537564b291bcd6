#include "core/formats/read_options.h"

#include "core/support/typed.h"

namespace bentscope {
namespace {

template <class T>
ReadOptionRow optionFor(std::optional<T> ReadOptions::* member, ReadOptionRow row) {
    row.isSwitch = std::is_same_v<T, bool>;
    row.isNumber = std::is_integral_v<T> && !row.isSwitch;
    if constexpr (NamedEnum<T>) row.choices = choicesOf<T>();
    row.read = [member](ReadOptions& options, std::string_view text, std::string_view name) {
        options.*member = parseTyped<T>(text, name);
    };
    return row;
}

/// Some notations are only written.
ReadOptionRow formatOption(ReadOptionRow row) {
    row.choices = choicesOf<Notation>(canRead);
    row.read = [](ReadOptions& options, std::string_view text, std::string_view name) {
        options.notation = parseName<Notation>(text, name, canRead);
    };
    return row;
}

}  // namespace

const std::vector<ReadOptionRow>& readOptionTable() {
    static const std::vector<ReadOptionRow> kTable{
        formatOption(
            {"format", "Format", "The notation of the input (default: detected)", "detect"}),
        optionFor(
            &ReadOptions::n,
            {"n", "n", "The number of variables, where the input does not show it", "detect"}),
        optionFor(&ReadOptions::bitOrder,
                  {"bit_order", "Bit order",
                   "Where f(0) is (default: last in hex, first in bits and signs)", "usual"}),
        optionFor(&ReadOptions::variableOrder,
                  {"variable_order", "Variable order",
                   "Whether x1 is the lowest (default) or highest bit of a row", "usual"}),
        optionFor(&ReadOptions::layout,
                  {"layout", "Layout", "A function a row, a function a column, or all lines as one",
                   "detect"}),
        optionFor(&ReadOptions::column,
                  {"column", "Column",
                   "Where several columns hold functions: a heading, a number from 1, or all", ""}),
        optionFor(&ReadOptions::match,
                  {"match", "Match",
                   "A regular expression: each match, or its first group, is one function",
                   "a pattern that picks the functions, such as 0x[0-9a-f]+"}),
        optionFor(&ReadOptions::modulus,
                  {"modulus", "Modulus",
                   "Of a trace formula's field, such as t^4+t+1 (default: the Conway polynomial)",
                   "Conway"}),
        optionFor(&ReadOptions::basis,
                  {"basis", "Basis", "Of that field (default self-dual; polynomial is SageMath's)",
                   "usual"}),
        optionFor(
            &ReadOptions::components,
            {"components", "Components", "Read every non-zero sum of an S-box's output bits", ""}),
    };
    return kTable;
}

}  // namespace bentscope
