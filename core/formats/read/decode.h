#pragma once

#include <string>
#include <string_view>

namespace bentscope {

/// Any file as UTF-8 with "\n" line ends. UTF-16 and UTF-32 are known by their mark or their
/// zero bytes, and whatever is not UTF-8 is taken for Windows-1252.
std::string decode(std::string_view bytes);

/// Typeset signs, subscripts and letters as their ASCII equivalents. Columns stay as they are.
std::string toTypewriter(std::string_view utf8Text);

}  // namespace bentscope
