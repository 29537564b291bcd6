#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace bentscope {

/// The number of a name such as x3, X_3 or x[3].
std::optional<int> variableNumber(std::string_view name);

/// For names that are x1..xn or x0..x(n-1) in any order: the variable, from 0, that each stands
/// for. Otherwise empty.
std::vector<int> variablePositions(std::span<const std::string_view> columnNames);

}  // namespace bentscope
