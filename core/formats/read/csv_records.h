#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bentscope {

/// The fields of one record, as views into the text, without their outer quotes and spaces.
using Record = std::vector<std::string_view>;

/// Removes the next record from `text`. A quoted field may hold line ends. With a space as the
/// delimiter, any run of blanks and bars parts the fields.
Record takeRecord(std::string_view& text, char delimiter);

/// A field as the text that it stands for: doubled quotes undone, and a guard against formulas
/// dropped.
std::string fieldText(std::string_view field);

}  // namespace bentscope
