#include "core/formats/read/variable_columns.h"

#include <numeric>

#include "core/support/scanning.h"

namespace bentscope {

std::optional<int> variableNumber(std::string_view name) {
    name = trimmed(name, "$ ");
    const std::string_view digits = startsAs(name, "x") ? trimmed(name.substr(1), "_{}[] ") : "";
    return isDecimal(digits) ? numberIn(digits) : std::nullopt;
}

std::vector<int> variablePositions(std::span<const std::string_view> columnNames) {
    std::vector<int> positions;
    for (const std::string_view name : columnNames)
        positions.push_back(variableNumber(name).value_or(-1));
    if (positions.empty()) return {};
    if (std::ranges::min(positions) == 1)
        for (int& position : positions) --position;
    std::vector<int> expected(positions.size());
    std::iota(expected.begin(), expected.end(), 0);
    return std::ranges::is_permutation(positions, expected) ? positions : std::vector<int>();
}

}  // namespace bentscope
